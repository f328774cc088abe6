// Quantities along one axis: a line plot per unit.

/** Quantities that share a unit, in the order of their first appearance. */
function byUnit(quantities) {
  const units = [...new Set(quantities.map((quantity) => quantity.unit))];
  return units.map((unit) => quantities.filter((quantity) => quantity.unit === unit));
}

/** Dashed lines at the marks. Marks too near each other for two labels share one. */
function markLines(theme, marks, unitsPerPixel) {
  const places = [];
  for (const { label, at } of [...marks].sort((a, b) => a.at - b.at)) {
    const last = places.at(-1);
    const crowded = last && at - last.at < 13 * unitsPerPixel;
    if (crowded) last.labels.push(label);
    else places.push({ at, labels: [label] });
  }
  const labelAt = (at) => places.find((place) => place.at === at)?.labels.join(", ") ?? "";
  return {
    silent: true, symbol: "none", precision: -1,
    lineStyle: { color: theme.edge, type: "dashed" },
    label: { position: "insideEndBottom", color: theme.muted, fontSize: 11, textBorderWidth: 0 },
    data: [...new Set(marks.map((mark) => mark.at))].map((at) =>
      ({ xAxis: at, label: { formatter: () => shortened(labelAt(at), 44) } })),
  };
}

function curvesOptions(theme, width, { axis, marks }, quantities) {
  const { legend, height } = legendOf(theme, quantities.map((quantity) => quantity.name), width);
  const several = quantities.length > 1;
  const x = { name: withUnit(axis), range: roundRange(extent(axis.values), 8) };
  const y = {
    name: several ? quantities[0].unit : withUnit(quantities[0]),
    range: roundRange(extent(quantities.flatMap((quantity) => quantity.values))),
  };
  const describe = (hits) => [
    `${axis.name} ${rounded(hits[0].value[0])} ${axis.unit}`,
    hits.map(({ seriesName, value }) => [withUnit(quantities[seriesName]), rounded(value[1], 5)]),
  ];
  const lines = quantities.map((quantity, index) => ({
    type: "line", name: String(index), symbol: "none", color: seriesColour(theme, index),
    lineStyle: { width: 2, type: seriesDash(index) },
    data: axis.values.map((at, k) => [at, finiteOrGap(quantity.values[k])]),
  }));
  const unitsPerPixel = (x.range.max - x.range.min) / (width - 90);
  return {
    ...plane(theme, x, y, several ? { top: height } : {}),
    legend: { ...legend, show: several },
    tooltip: tooltipOf(theme, "axis", describe),
    series: [...lines, { type: "line", data: [], markLine: markLines(theme, marks, unitsPerPixel) }],
  };
}

function curvesFigures(curves) {
  return byUnit(curves.quantities).map((quantities) => new Figure({
    title: shortened(quantities.map((quantity) => quantity.name).join(", "), 90),
    hint: `The numbers are in ${curves.name}.csv.`,
    build: (theme, width) => curvesOptions(theme, width, curves, quantities),
  }));
}

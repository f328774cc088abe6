// An indicator over evaluations: the runs' median, in a band between their quartiles.
// A curve's point is [evaluations, lower quartile, median, upper quartile].

function bandSeries(name, curve, colour) {
  const finite = curve.filter((point) => point.every(Number.isFinite));
  const outline = [...finite.map(([at, low]) => [at, low]), ...finite.map(([at, , , high]) => [at, high]).reverse()];
  return {
    type: "custom", name, silent: true, clip: true, color: colour, tooltip: { show: false },
    data: outline.slice(0, 1),
    renderItem: (_, api) => ({
      type: "polygon", shape: { points: outline.map((point) => api.coord(point)) },
      style: { fill: colour, opacity: 0.15 },
    }),
  };
}

function convergenceOptions(theme, width, problem, from) {
  const selectors = problem.selectors.filter((selector) => selector.curve.length > 0);
  const [, last] = extent(selectors.flatMap(({ curve }) => curve.map(([at]) => at)));
  const curves = selectors.map(({ curve }) => curve.filter(([at]) => at >= from * last));
  const points = curves.flat();
  const { legend, height } = legendOf(theme, selectors.map((selector) => selector.label), width);
  const x = { name: "evaluations", range: roundRange([from * last, last], width < 500 ? 3 : 5) };
  const y = { name: problem.curveIndicator.title, range: roundRange(extent(points.flatMap((point) => point.slice(1)))) };
  const colours = selectors.map(({ label }) => seriesColour(theme, lookOf(label)));
  const lines = selectors.map(({ label }, index) => ({
    type: "line", name: String(index), color: colours[index],
    symbol: seriesSymbol(lookOf(label)), symbolSize: 6, showSymbol: curves[index].length <= 12,
    lineStyle: { width: 2, type: seriesDash(lookOf(label)) },
    data: curves[index].map(([at, , median]) => [at, finiteOrGap(median)]),
  }));
  const describe = (hits) => [
    counted(hits[0].value[0], "evaluation"),
    hits.map(({ seriesName, value }) => [shortened(selectors[seriesName].label), rounded(value[1], 5)]),
  ];
  return {
    ...plane(theme, x, y, { top: height, right: 26 }),
    legend,
    tooltip: tooltipOf(theme, "axis", describe),
    series: [...lines, ...curves.map((curve, index) => bandSeries(String(index), curve, colours[index]))],
  };
}

function convergenceFigure(problem) {
  if (problem.selectors.every((selector) => selector.curve.length === 0)) return null;
  // The first generations are so far off that they flatten the rest.
  const starts = [0, 0.25, 0.5];
  let from = 0;
  const figure = new Figure({
    title: "Convergence",
    fileName: `${problem.label} convergence`,
    controls: chooser("show", ["whole run", "last three quarters", "second half"], 0, (index) => {
      from = starts[index];
      figure.redraw();
    }),
    hint: `The runs' median, between their quartiles; ${direction(problem.curveIndicator)}.`,
    build: (theme, width) => convergenceOptions(theme, width, problem, from),
  });
  return figure;
}

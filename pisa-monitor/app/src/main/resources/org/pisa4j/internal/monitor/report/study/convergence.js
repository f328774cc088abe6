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

/** The place among a problem's curves of the indicator on show; the first if that has none. */
const curvePlace = (problem) => Math.max(0, problem.curveIndicators.findIndex(({ key }) => key === indicator().key));

function convergenceOptions(theme, width, problem, from) {
  const place = curvePlace(problem);
  const selectors = problem.selectors.map(({ label, curves }) => ({ label, curve: curves[place] })).filter(({ curve }) => curve.length > 0);
  const [, last] = extent(selectors.flatMap(({ curve }) => curve.map(([at]) => at)));
  const curves = selectors.map(({ curve }) => curve.filter(([at]) => at >= from * last));
  const points = curves.flat();
  const { legend, height } = legendOf(theme, selectors.map((selector) => selector.label), width);
  const x = { name: "evaluations", range: roundRange([from * last, last], width < 500 ? 3 : 5) };
  const y = { name: problem.curveIndicators[place].title, range: roundRange(extent(points.flatMap((point) => point.slice(1)))) };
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
  if (problem.selectors.every((selector) => selector.curves[0].length === 0)) return null;
  // The first generations are so far off that they flatten the rest.
  const starts = [0, 0.25, 0.5];
  let from = 0;
  const figure = new Figure({
    title: "Convergence",
    fileName: `${problem.label} convergence`,
    controls: chooser(`${problem.label} convergence`, "show", ["whole run", "last three quarters", "second half"], 0, (index) => {
      from = starts[index];
      figure.redraw();
    }),
    build: (theme, width) => convergenceOptions(theme, width, problem, from),
  });
  const update = () => {
    const drawn = problem.curveIndicators[curvePlace(problem)];
    figure.hint.textContent = (drawn.key === indicator().key ? "" : `There is no curve of ${indicator().title}. `) +
      `The runs' median ${drawn.title}, between their quartiles; ${direction(drawn)}.`;
    figure.redraw();
  };
  indicatorListeners.push(update);
  update();
  return figure;
}

// Where one selector's runs attain more often than another's, in two objectives.
// A cell is [x0, y0, x1, y1, share]; a positive share favours the first selector.

const DIFFERENCE_LEVELS = 5;

/** One path per shade, since neighbouring rectangles would show seams. */
function differenceShapes(api, cells, colourOf) {
  const paths = new Map();
  for (const [x0, y0, x1, y1, share] of cells) {
    const level = Math.sign(share) * Math.ceil(Math.abs(share) * DIFFERENCE_LEVELS - 1e-9);
    const [[left, top], [right, bottom]] = [api.coord([x0, y0]), api.coord([x1, y1])]
      .map((pixel) => pixel.map((at) => at.toFixed(2)));
    paths.set(level, `${paths.get(level) ?? ""}M${left} ${top}H${right}V${bottom}H${left}Z`);
  }
  const children = [...paths].map(([level, pathData]) =>
    ({ type: "path", shape: { pathData }, style: { fill: colourOf(level) } }));
  return { type: "group", children };
}

function differenceOptions(theme, width, problem, { first, second, cells }) {
  const corners = [...problem.reference.points, ...cells.flatMap(([x0, y0, x1, y1]) => [[x0, y0], [x1, y1]])];
  const [x, y] = problem.objectives.map((objective, k) => {
    const [min, max] = extent(corners.map((corner) => corner[k]));
    return { name: objectiveTitle(objective), range: roundRange([min, max], 6) };
  });
  // Blue and orange whoever is compared: not every two series colours make a safe pair of ramps.
  const sides = [theme.series[0], theme.series[1]];
  const colourOf = (level) => echarts.color.modifyAlpha(sides[level > 0 ? 0 : 1], Math.abs(level) / DIFFERENCE_LEVELS);
  const { legend, height } = legendOf(theme, [first, second].map((label) => `${label} ahead`), width);
  return {
    ...plane(theme, x, y, { top: height }),
    legend: { ...legend, icon: "rect", selectedMode: false },
    series: [
      ...sides.map((color, side) => ({ type: "scatter", name: String(side), color, data: [] })),
      { ...dotSeries(problem.reference.points, theme.muted, 1.5), silent: true, progressive: 0 },
      { type: "custom", silent: true, z: 3, data: [0], renderItem: (_, api) => differenceShapes(api, cells, colourOf) },
    ],
  };
}

function differenceFigure(problem) {
  if (problem.differences.length === 0) return null;
  let [shown] = problem.differences;
  const hint = () => (shown.cells.length === 0
    ? "At this resolution the two attain every point equally often."
    : "Shaded where one selector's runs attain a point more often, darker with each further 20% of the runs.");
  const names = problem.differences.map(({ first, second }) => `${first} and ${second}`);
  const pairs = chooser(`${problem.label} pair`, "pair", names, 0, (index) => {
    shown = problem.differences[index];
    figure.hint.textContent = hint();
    figure.redraw();
  });
  const figure = new Figure({
    title: "Attainment differences",
    fileName: `${problem.label} attainment differences`,
    controls: names.length > 1 && pairs,
    hint: hint(),
    height: (width) => Math.round(Math.min(460, Math.max(320, 0.65 * width))),
    build: (theme, width) => differenceOptions(theme, width, problem, shown),
  });
  return figure;
}

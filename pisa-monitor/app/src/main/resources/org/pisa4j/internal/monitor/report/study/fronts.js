// A panel per selector, with its front over the reference front. All panels share their ranges.
// A view gives a panel its axes, and turns a set of points into a series.

const PANEL_WIDTH = 250;
const PANEL_HEIGHT = 280;
const TITLE_HEIGHT = 34;
const KEY_LINE = 16;
const MOST_POLYLINES = 300;

function panelColumns(count, width) {
  const rows = Math.ceil(count / Math.max(1, Math.floor(width / PANEL_WIDTH)));
  return Math.ceil(count / rows);
}

function dotSeries(points, colour, size) {
  return { type: "scatter", large: points.length > 400, largeThreshold: 1, symbolSize: size, color: colour, data: points };
}

/** The edge of what points attain. They come in order from the best value of the first objective. */
function stairSeries(points, colour, width, type) {
  return { type: "line", step: "end", symbol: "none", color: colour, lineStyle: { width, type }, data: points };
}

/** Short tags for the objectives' axes: their names where all fit, and else numbers, which the key explains. */
function axisTags(objectives, room) {
  const fit = objectives.every(({ name }) => textWidth(name, 11) <= room);
  return objectives.map(({ name }, k) => (fit ? shortened(name) : String(k + 1)));
}

function planeView(theme, objectives, ranges) {
  const [x, y] = objectives.map((objective, k) => ({ name: objectiveTitle(objective), range: ranges[k], room: 180 }));
  return { axes: plane(theme, x, y, { right: 16 }), guides: [], series: dotSeries };
}

/** An orthographic view of the unit cube, from the side of the worst values. */
function cubeView(theme, objectives, ranges, turn) {
  const [sin, cos] = [Math.sin(turn), Math.cos(turn)];
  const project = ([a, b, c]) =>
    [(b - 0.5) * cos - (a - 0.5) * sin, 0.92 * (c - 0.5) - 0.39 * ((a - 0.5) * cos + (b - 0.5) * sin)];
  const ends = ranges.map(({ min, max }, k) => (objectives[k].maximised ? [max, min] : [min, max]));
  const inCube = (point) => point.map((value, k) => (value - ends[k][0]) / (ends[k][1] - ends[k][0]));
  const tags = axisTags(objectives, 70);
  const guides = tags.map((tag, k) => {
    const tip = project([0, 1, 2].map((axis) => Number(axis === k)));
    const label = { show: true, position: k === 2 ? "top" : "bottom", color: theme.muted, fontSize: 11, formatter: () => tag };
    return {
      type: "line", symbolSize: 1, z: 1, color: theme.edge, lineStyle: { width: 1 },
      data: [project([0, 0, 0]), { value: tip, label }],
    };
  });
  const hidden = (min, max) => ({ type: "value", show: false, min, max });
  return {
    axes: { grid: { left: 34, right: 34, top: 12, bottom: 4 }, xAxis: hidden(-0.75, 0.75), yAxis: hidden(-0.75, 0.8) },
    aspect: 1,
    tags,
    spans: ends.map(([near, far]) => `${tickText(near)} at the corner, ${tickText(far)} at the tip`),
    guides,
    series: (points, colour, size) => dotSeries(points.map((point) => project(inCube(point))), colour, size),
  };
}

/** A line per point across the objectives, each scaled to its range. */
function polylineView(theme, objectives, ranges) {
  const count = objectives.length;
  const axes = plane(theme,
    { name: "", range: { min: 0, max: count - 1, interval: 1 } },
    { name: "share of range", range: roundRange([0, 1]) },
    { right: 22, bottom: 28 });
  const tags = axisTags(objectives, Math.min(40, 170 / count));
  axes.xAxis.axisLabel.formatter = (k) => tags[k];
  const series = (points, colour) => {
    const stride = Math.ceil(points.length / MOST_POLYLINES);
    const lines = points.filter((_, index) => index % stride === 0).map((point) =>
      [...point.map((value, k) => [k, shareOf(value, [ranges[k].min, ranges[k].max])]), [0, null]]);
    return { type: "line", symbol: "none", color: colour, lineStyle: { width: 0.7, opacity: 0.6 }, data: lines.flat() };
  };
  return { axes, tags, spans: ranges.map(({ min, max }) => `${tickText(min)} to ${tickText(max)}`), guides: [], series };
}

function panelSeries(theme, view, problem, selector, showSurfaces) {
  const colour = seriesColour(theme, lookOf(selector.label));
  const { best, median, worst } = selector.surfaces;
  const own = () => {
    if (!showSurfaces) return [view.series(selector.front.points, colour, 5)];
    if (problem.objectives.length > 2) return [view.series(median?.points ?? [], colour, 3)];
    return [[best, 1, [4, 2]], [median, 2, "solid"], [worst, 1, [1, 2]]]
      .map(([surface, width, dash]) => stairSeries(surface?.points ?? [], colour, width, dash));
  };
  const reference = view.series(problem.reference.points, problem.objectives.length > 2 ? theme.faded : theme.edge, 3);
  return [...view.guides, reference, ...own().map((series) => ({ ...series, z: 4 }))];
}

function drawnSets(problem, showSurfaces) {
  const own = (selector) => (showSurfaces ? Object.values(selector.surfaces) : [selector.front]);
  return [problem.reference, ...problem.selectors.flatMap(own)];
}

function frontOptions(theme, width, problem, { showSurfaces, turn }) {
  const { objectives, selectors } = problem;
  const points = drawnSets(problem, showSurfaces).flatMap((set) => set.points);
  const ranges = objectives.map((_, k) => roundRange(extent(points.map((point) => point[k])), 4));
  const view = ({ 2: planeView, 3: cubeView }[objectives.length] ?? polylineView)(theme, objectives, ranges, (turn * Math.PI) / 180);
  const across = panelColumns(selectors.length, width);
  const options = { title: [], grid: [], xAxis: [], yAxis: [], series: [] };
  selectors.forEach((selector, panel) => {
    const margins = view.axes.grid;
    const height = PANEL_HEIGHT - TITLE_HEIGHT - margins.top - margins.bottom;
    const room = width / across - margins.left - margins.right;
    const plotWidth = Math.min(room, height * (view.aspect ?? 1.8));
    const left = (panel % across) * (width / across) + margins.left + (room - plotWidth) / 2;
    const top = Math.floor(panel / across) * PANEL_HEIGHT + TITLE_HEIGHT;
    const run = selector.medianRun === null ? ", no runs" : showSurfaces ? "" : `, run ${selector.medianRun}`;
    options.title.push({
      text: wrapped(selector.label + run, plotWidth + 2 * margins.right, 2, 12, 600),
      left: left + plotWidth / 2, top: top - 4, textAlign: "center", textVerticalAlign: "bottom",
      textStyle: { color: theme.ink, fontSize: 12, fontWeight: 600, lineHeight: LINE }, padding: 0,
    });
    options.grid.push({ left, top: top + margins.top, width: plotWidth, height });
    options.xAxis.push({ ...view.axes.xAxis, gridIndex: panel });
    options.yAxis.push({ ...view.axes.yAxis, gridIndex: panel });
    options.series.push(...panelSeries(theme, view, problem, selector, showSurfaces).map((series) =>
      ({ ...series, xAxisIndex: panel, yAxisIndex: panel, silent: true, progressive: 0 })));
  });
  options.graphic = (view.tags ?? []).map((tag, k) => {
    const [start, end] = [tag === objectives[k].name ? "" : `${tag} = `, `: ${view.spans[k]}`];
    const name = wrapped(objectiveTitle(objectives[k]), Math.max(60, width - textWidth(start + end, 11)), 1, 11);
    return {
      type: "text", left: 0, bottom: KEY_LINE * (objectives.length - 1 - k) + 2, silent: true,
      style: { text: start + name + end, fill: theme.muted, font: `11px ${FONT}` },
    };
  });
  return options;
}

function frontHint(problem, showSurfaces) {
  const count = problem.objectives.length;
  const most = count > 3 ? MOST_POLYLINES : Infinity;
  const thinned = drawnSets(problem, showSurfaces).some((set) => set.total > Math.min(most, set.points.length));
  const surfaces = count === 2
    ? "What at least one run attains (dashed), half of the runs (solid), and all of them (dotted)."
    : "The corners of what half of the runs attain.";
  return [
    showSurfaces ? surfaces : `Each selector's median run by ${data.standings[0].indicator.title}.`,
    problem.trueFront ? "The true front is grey." : "The best points of all runs are grey.",
    thinned ? "Large sets are thinned for drawing." : "",
  ].join(" ");
}

function frontFigure(problem) {
  const count = problem.objectives.length;
  if (count < 2 || problem.reference.total === 0) return null;
  const turnKey = `${problem.label} turn`;
  const shown = { showSurfaces: false, turn: memory.get(turnKey) ?? 45 };
  const change = (changes) => {
    Object.assign(shown, changes);
    figure.hint.textContent = frontHint(problem, shown.showSurfaces);
    figure.redraw();
  };
  const slider = el("input", {
    type: "range", min: -135, max: 225, value: shown.turn,
    oninput: () => {
      remember(turnKey, slider.valueAsNumber);
      change({ turn: slider.valueAsNumber });
    },
  });
  const panels = problem.selectors.length;
  const figure = new Figure({
    title: "Fronts",
    fileName: `${problem.label} fronts`,
    controls: [
      count === 3 && el("label", {}, "turn", slider),
      count <= 3 && chooser(`${problem.label} fronts`, "show", ["median run", "attainment"], 0, (index) => change({ showSurfaces: index === 1 })),
    ],
    hint: frontHint(problem, false),
    height: (width) => PANEL_HEIGHT * Math.ceil(panels / panelColumns(panels, width)) + (count > 2 ? KEY_LINE * count + 4 : 0),
    build: (theme, width) => frontOptions(theme, width, problem, shown),
  });
  figure.node.classList.add("wide");
  return figure;
}

// A scatter plot of any two columns, coloured by a third. Dragging a box filters both columns.

const MANY_POINTS = 1500;
const MOST_POINTS = 4000;
const STAR = "path://M0,-10L2.9,-4L9.5,-3.1L4.8,1.5L5.9,8.1L0,5L-5.9,8.1L-4.8,1.5L-9.5,-3.1L-2.9,-4Z";
const CROSS = "path://M-5,-3L-3,-5L0,-2L3,-5L5,-3L2,0L5,3L3,5L0,2L-3,5L-5,3L-2,0Z";
const STANDING_SYMBOLS = { [INFEASIBLE]: "triangle", [FAILED]: CROSS, [UNUSABLE]: "rect" };

/** A series of designs on two columns. Those that lack a value there are left out. */
function designPoints(designs, x, y, style) {
  const data = designs.map((design) => [plotted(design, x), plotted(design, y), design]);
  return {
    type: "scatter", progressive: 0, emphasis: { scale: false }, large: designs.length > MANY_POINTS, largeThreshold: 1,
    ...style, data: data.filter((point) => !point.includes(null)),
  };
}

function scatterSeries(theme, { x, y, colour }) {
  const crowded = selection.shown.length > MANY_POINTS;
  const sizeOf = (standing) => {
    if (standing === RESULT) return run.designs.counts[RESULT] > MANY_POINTS ? 4 : 8;
    return (crowded ? 4 : 5) + (STANDING_SYMBOLS[standing] ? 2 : 0);
  };
  const cloud = ({ designs, colour: color, standing }) => {
    const result = standing === RESULT;
    // The result stands out from the rest by an outline, which a large series cannot have.
    const large = result ? sizeOf(RESULT) === 4 : crowded;
    return designPoints(designs, x, y, {
      large, symbol: STANDING_SYMBOLS[standing] ?? "circle", symbolSize: sizeOf(standing), z: result ? 3 : 2,
      itemStyle: { color, opacity: result ? 0.95 : 0.55, borderColor: theme.card, borderWidth: result && !large ? 0.7 : 0 },
    });
  };
  const marker = (designs, symbol, symbolSize, color, borderColor) => designPoints(designs, x, y, {
    symbol, symbolSize, z: 5, itemStyle: { color, borderColor, borderWidth: 1.5, opacity: 1 },
  });
  const marked = (balanced) => [...selection.marks].flatMap(([mark, design]) => ((mark === BALANCED) === balanced ? design : []));
  return [
    designPoints(evenlyThinned(selection.outside, MOST_POINTS), x, y, {
      silent: true, symbolSize: crowded ? 4 : 7, itemStyle: { color: theme.faded, opacity: 0.9 },
      markArea: filteredArea(theme, x, y), markLine: limitLines(theme, x, y),
    }),
    ...layered(theme, colour, MOST_POINTS).map(cloud),
    marker(marked(false), "diamond", 15, "transparent", theme.mark),
    marker(marked(true), STAR, 18, theme.mark, theme.card),
    marker(selection.focus === null ? [] : [selection.focus], "circle", 24, "transparent", theme.ink),
  ];
}

function filteredArea(theme, x, y) {
  if (!selection.filters.has(x) && !selection.filters.has(y)) return undefined;
  const [across, up] = [x, y].map((column) =>
    filteredStretches(column, selection.filters.get(column) ?? [-Infinity, Infinity], axisRange(column)));
  return {
    silent: true,
    itemStyle: { color: theme.accent, opacity: 0.08 },
    data: across.flatMap((xs) => up.map((ys) => [0, 1].map((end) => ({ coord: [xs[end], ys[end]] })))),
  };
}

function limitLines(theme, x, y) {
  return {
    silent: true, symbol: "none", precision: -1, label: { show: false },
    lineStyle: { color: theme.mark, type: "dashed" },
    data: [["xAxis", x], ["yAxis", y]].flatMap(([axis, column]) => (column.role === "constraint" ? { [axis]: column.limit } : [])),
  };
}

/** A list that sets one of a chart's columns. */
function columnChooser(chartName, axes, key, choices, onChoose) {
  return chooser(`${chartName} ${key}`, key, choices.map((column) => column?.name ?? "none"), choices.indexOf(axes[key]), (index) => {
    axes[key] = choices[index];
    onChoose();
  });
}

function scatterHint({ x, y }, canDrag) {
  const absent = selection.inside.filter((design) => plotted(design, x) === null || plotted(design, y) === null).length;
  return [
    selection.marks.size > 0 && (objectives.length > 1 ? "★ balanced, " : "") + "◇ best in an objective.",
    canDrag && "Drag a box to filter.",
    absent > 0 && `Not drawn, for lack of a value on these axes: ${whole(absent)}.`,
    selection.byStanding.some((designs) => designs.length > MOST_POINTS) &&
      `At most ${whole(MOST_POINTS)} of each kind are drawn; filters act on all.`,
  ].filter(Boolean).join(" ");
}

function designTooltip(theme, told) {
  return tooltipOf(theme, "item", ({ value: [, , design] }) => [
    designTitle(design),
    [...new Set([...told, ...withRole("failure")])].filter((column) => cellOf(design, column) !== null)
      .map((column) => [shortened(withUnit(column)), shortened(column.format(valueOf(design, column)), 28)]),
  ]);
}

function scatterOptions(theme, width, axes) {
  const { x, y, colour } = axes;
  const axis = (column) => ({ name: column.title, range: axisRange(column) });
  const told = [x, y, colour ?? x, ...objectives.slice(0, 8)];
  return {
    ...plane(theme, axis(x), axis(y), { top: colour ? 32 : 16 }),
    graphic: colour ? [shadeKey(theme, colour, width)] : [],
    tooltip: designTooltip(theme, told),
    toolbox: { show: false },
    brush: {
      xAxisIndex: 0, yAxisIndex: 0, seriesIndex: [], transformable: false,
      brushStyle: { color: echarts.color.modifyAlpha(theme.accent, 0.12), borderColor: theme.accent },
    },
    series: scatterSeries(theme, axes),
  };
}

/** `axes` holds the x, y and colour columns, and follows the user's choice; colour may be undefined. */
function scatterFigure(axes, place) {
  const control = (key, choices) => columnChooser(`scatter ${place}`, axes, key, choices, () => update());
  // A finger that drags must scroll the page.
  const canDrag = !matchMedia("(pointer: coarse)").matches;
  const figure = new Figure({
    title: "Scatter",
    controls: [control("x", columns), control("y", columns), control("colour", [undefined, ...columns])],
    build: (theme, width) => scatterOptions(theme, width, axes),
    ready: (chart) => {
      chart.on("click", ({ value }) => selection.pick(value[2]));
      chart.on("brushEnd", ({ areas: [area] }) => {
        if (!area?.coordRange) return;
        selection.filter([axes.x, axes.y].map((column, k) =>
          [column, draggedFilter(column, area.coordRange[k])]));
      });
    },
    drawn: (chart) => canDrag && chart.dispatchAction({
      type: "takeGlobalCursor", key: "brush", brushOption: { brushType: "rect" },
    }),
  });
  figure.node.classList.add("scatter");
  const update = () => {
    figure.hint.textContent = scatterHint(axes, canDrag);
    figure.redraw();
  };
  selection.listeners.push(update);
  return figure;
}

/** Two plots: the objectives against each other while there are enough, then variables. */
function firstScatterAxes() {
  const [f1, f2, f3, f4] = objectives;
  const [x1 = f1, x2 = x1] = variables;
  if (run.designs.counts[RESULT] === 0) return [{ x: f1, y: f2 ?? x1 }, { x: x1, y: x2 }];
  if (!f2) return [{ x: x1, y: f1 }, { x: x1, y: x2, colour: f1 }];
  if (!f3) return [{ x: f1, y: f2 }, { x: x1, y: f1, colour: f2 }];
  return [{ x: f1, y: f2, colour: f3 }, f4 ? { x: f3, y: f4, colour: f1 } : { x: f1, y: f3, colour: f2 }];
}

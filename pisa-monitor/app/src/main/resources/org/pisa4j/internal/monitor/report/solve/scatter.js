// A scatter plot of any two columns, coloured by a third. Dragging a box filters both columns.

const SHADES = 16;
const MANY_POINTS = 1500;
const STAR = "path://M0,-10L2.9,-4L9.5,-3.1L4.8,1.5L5.9,8.1L0,5L-5.9,8.1L-4.8,1.5L-9.5,-3.1L-2.9,-4Z";

/**
 * Splits designs into shades of a column's ramp. A series of one colour is drawn as one path,
 * which keeps 10,000 points quick.
 */
function shaded(theme, designs, column) {
  if (!column) return [{ colour: theme.accent, designs }];
  const shades = Array.from({ length: SHADES }, (_, shade) =>
    ({ colour: rampColour(theme.ramp, shade / (SHADES - 1)), designs: [] }));
  for (const design of designs) {
    const shade = Math.round(shareOf(valueOf(design, column), column.span) * (SHADES - 1));
    shades[shade].designs.push(design);
  }
  return shades.filter((shade) => shade.designs.length > 0);
}

function scatterSeries(theme, { x, y, colour }) {
  const large = data.rows.length > MANY_POINTS;
  const points = (designs, style) => ({
    type: "scatter", progressive: 0, symbolSize: large ? 4 : 8, emphasis: { scale: false }, ...style,
    data: designs.map((design) => [valueOf(design, x), valueOf(design, y), design]),
  });
  const cloud = (designs, color, silent) =>
    points(designs, { large, largeThreshold: 1, silent, itemStyle: { color, opacity: 0.9 } });
  const marker = (designs, symbol, symbolSize, color, borderColor) => points(designs, {
    symbol, symbolSize, z: 5, itemStyle: { color, borderColor, borderWidth: 1.5, opacity: 1 },
  });
  const marked = (marks) => marks.flatMap((mark) => selection.marks.get(mark) ?? []);
  return [
    { ...cloud(selection.outside, theme.faded, true), markArea: filteredArea(theme, x, y) },
    ...shaded(theme, selection.inside, colour).map((shade) => cloud(shade.designs, shade.colour)),
    marker(marked(BEST), "diamond", 15, "transparent", theme.mark),
    marker(marked([BALANCED]), STAR, 18, theme.mark, theme.card),
    marker(selection.focus === null ? [] : [selection.focus], "circle", 24, "transparent", theme.ink),
  ];
}

function filteredArea(theme, x, y) {
  if (!selection.ranges.has(x) && !selection.ranges.has(y)) return undefined;
  const ends = (column) => {
    const { min, max } = roundRange(column.span);
    return (selection.ranges.get(column) ?? [min, max]).map((end) => Math.min(max, Math.max(min, end)));
  };
  return {
    silent: true,
    itemStyle: { color: theme.accent, opacity: 0.08 },
    data: [[0, 1].map((end) => ({ coord: [ends(x)[end], ends(y)[end]] }))],
  };
}

function scatterOptions(theme, axes) {
  const { x, y, colour } = axes;
  const axis = (column) => ({ name: column.title, range: roundRange(column.span) });
  const told = [...new Set([x, y, colour ?? x, ...objectives.slice(0, 8)])];
  const describe = ({ value: [, , design] }) => [
    designTitle(design),
    told.map((column) => [shortened(withUnit(column)), column.format(valueOf(design, column))]),
  ];
  return {
    ...plane(theme, axis(x), axis(y), { top: colour ? 32 : 16 }),
    graphic: colour ? [colourKey(theme, theme.ramp, withUnit(colour), colour.span)] : [],
    tooltip: tooltipOf(theme, "item", describe),
    toolbox: { show: false },
    brush: {
      xAxisIndex: 0, yAxisIndex: 0, seriesIndex: [], transformable: false,
      brushStyle: { color: echarts.color.modifyAlpha(theme.accent, 0.12), borderColor: theme.accent },
    },
    series: scatterSeries(theme, axes),
  };
}

/** `axes` holds the first x, y and colour columns; colour may be undefined. */
function scatterFigure(axes) {
  const names = columns.map((column) => column.name);
  const control = (label, key, choices, choiceNames) =>
    chooser(label, choiceNames, choices.indexOf(axes[key]), (index) => {
      axes[key] = choices[index];
      figure.redraw();
    });
  // A finger that drags must scroll the page.
  const canDrag = !matchMedia("(pointer: coarse)").matches;
  const figure = new Figure({
    title: "Scatter",
    controls: [
      control("x", "x", columns, names),
      control("y", "y", columns, names),
      control("colour", "colour", [undefined, ...columns], ["none", ...names]),
    ],
    hint: (objectives.length > 1 ? "★ balanced, " : "") + "◇ best in an objective." +
      (canDrag ? " Drag a box to filter." : ""),
    build: (theme) => scatterOptions(theme, axes),
    ready: (chart) => {
      chart.on("click", ({ value }) => selection.pick(value[2]));
      chart.on("brushEnd", ({ areas: [area] }) => {
        if (!area?.coordRange) return;
        selection.filter([axes.x, axes.y].map((column, k) =>
          [column, draggedRange(column, area.coordRange[k])]));
      });
    },
    drawn: (chart) => canDrag && chart.dispatchAction({
      type: "takeGlobalCursor", key: "brush", brushOption: { brushType: "rect" },
    }),
  });
  figure.node.classList.add("scatter");
  selection.listeners.push(() => figure.redraw());
  return figure;
}

/** Two plots: the objectives against each other while there are enough, then variables. */
function firstScatterAxes() {
  const [f1, f2, f3, f4] = objectives;
  const [x1 = f1, x2 = x1] = variables;
  if (!f2) return [{ x: x1, y: f1 }, { x: x1, y: x2, colour: f1 }];
  if (!f3) return [{ x: f1, y: f2 }, { x: x1, y: f1, colour: f2 }];
  return [{ x: f1, y: f2, colour: f3 }, f4 ? { x: f3, y: f4, colour: f1 } : { x: f1, y: f3, colour: f2 }];
}

// Parallel coordinates: a line per design. Dragging along an axis filters its column.

const FIRST_AXES = 16;
const AXIS_SPACING = 52;
const FEWEST_FIRST_AXES = 6;
const CARD_EDGES = 34;
// More lines than this paint the plot solid and make each redrawing slow.
const MOST_LINES = 300;

/** A variable runs from bound to bound. */
function parallelRange(column) {
  const [min, max] = column.shown;
  const range = axisRange(column, column.shown, 4);
  return column.bounds && !column.names && min < max ? { ...range, min, max, interval: (max - min) / 2 } : range;
}

function parallelAxis(theme, column, dim, spacing) {
  const { label, ...range } = parallelRange(column);
  const style = axisStyle(theme, label && ((place) => shortened(label(place), Math.max(7, Math.floor(spacing / 7)))));
  const letters = Math.max(6, Math.floor(spacing / 7));
  const detail = [column.unit, column.sense].filter(Boolean).join(", ");
  return {
    ...style, ...range, dim, id: String(dim), realtime: false,
    name: `${shortened(column.name, letters)}\n${shortened(detail, letters + 1) || " "}`,
    nameGap: 12,
    nameTextStyle: { color: theme.ink, fontSize: 11, lineHeight: 14, fontWeight: column.role === "objective" ? 600 : 400 },
    axisLine: { lineStyle: { color: theme.muted } },
    axisLabel: {
      ...style.axisLabel, color: theme.ink, fontSize: 10, margin: 3, padding: [1, 2], borderRadius: 2,
      backgroundColor: echarts.color.modifyAlpha(theme.card, 0.75),
    },
    areaSelectStyle: { width: 16, color: theme.accent, borderColor: theme.accent, opacity: 0.35 },
  };
}

function parallelOptions(theme, width, shown, colour) {
  // ECharts would dim lines by its own axis brushes, which know nothing of the other filters.
  const lines = (designs, color, lineWidth, opacity, silent = false) => ({
    type: "parallel", progressive: 0, silent, activeOpacity: opacity, inactiveOpacity: opacity,
    lineStyle: { color, width: lineWidth, opacity },
    emphasis: { lineStyle: { width: 3, opacity: 1 } },
    data: designs.map((design) => ({ design, value: shown.map((column) => plotted(design, column)) })),
  });
  const opacity = (standing) => (standing === RESULT ? (selection.inside.length > 200 ? 0.4 : 0.55) : 0.16);
  const focus = selection.focus === null ? [] : [selection.focus];
  const spacing = (width - 80) / Math.max(1, shown.length - 1);
  return {
    parallel: { left: 34, right: 46, top: 70, bottom: 12 },
    parallelAxis: shown.map((column, dim) => parallelAxis(theme, column, dim, Math.min(spacing, 84))),
    graphic: [shadeKey(theme, colour, width)],
    series: [
      lines(evenlyThinned(selection.outside, MOST_LINES), theme.faded, 1, 0.4, true),
      ...layered(theme, colour, MOST_LINES).map((layer) => lines(layer.designs, layer.colour, 1, opacity(layer.standing))),
      { ...lines(focus, theme.card, 6, 0.9, true), z: 3 },
      { ...lines(focus, theme.mark, 2.5, 1, true), z: 4 },
    ],
  };
}

/** Check boxes that add axes to a set and take them away, down to two. */
function axisPicker(chosen, onChange) {
  const box = (column) => el("label", {}, el("input", {
    type: "checkbox", checked: chosen.has(column),
    onchange: ({ target }) => {
      target.checked ||= chosen.size <= 2;
      if (target.checked) chosen.add(column);
      else chosen.delete(column);
      onChange();
    },
  }), shortened(column.name));
  return el("details", { id: "axes" },
    el("summary", {}, "Choose axes"), el("div", { className: "bar" }, columns.map(box)));
}

/** As many as fit a card of that width. Violations and causes of failure are drawn only on request. */
function firstParallelAxes(width) {
  const drawn = columns.filter(({ role }) => role !== "violation" && role !== "failure");
  const fitting = Math.max(FEWEST_FIRST_AXES, Math.floor((width - CARD_EDGES) / AXIS_SPACING));
  return { chosen: new Set(drawn.slice(0, Math.min(FIRST_AXES, fitting))), colour: objectives[0] };
}

/** `axes` holds the `chosen` columns and the `colour`, and follows the user's choice. */
function parallelFigure(axes) {
  const { chosen } = axes;
  const shown = () => columns.filter((column) => chosen.has(column));
  const figure = new Figure({
    title: "Parallel coordinates",
    controls: columnChooser(axes, "colour", columns, () => figure.redraw()),
    build: (theme, width) => parallelOptions(theme, width, shown(), axes.colour),
    ready: (chart) => {
      chart.on("click", (line) => line.data && selection.pick(line.data.design));
      chart.on("axisareaselected", ({ parallelAxisId, intervals }) => {
        const column = shown()[parallelAxisId];
        selection.filter([[column, intervals.length ? draggedFilter(column, intervals.at(-1)) : null]]);
      });
    },
    drawn: (chart) => {
      const batch = shown().flatMap((column, dim) => (selection.filters.has(column) ? {
        parallelAxisId: String(dim),
        intervals: filteredStretches(column, selection.filters.get(column), parallelRange(column)),
      } : []));
      if (batch.length) chart.dispatchAction({ type: "axisAreaSelect", batch }, { silent: true });
    },
  });
  const update = () => {
    figure.area.style.minWidth = `${AXIS_SPACING * chosen.size}px`;
    figure.hint.textContent = [
      "Drag along an axis to filter. The thick line is the design in focus.",
      chosen.size < columns.length ? `${chosen.size} of ${whole(columns.length)} columns are drawn.` : "",
      selection.byStanding.some((designs) => designs.length > MOST_LINES)
        ? `At most ${MOST_LINES} designs of each kind are drawn; filters act on all.` : "",
    ].join(" ");
    figure.redraw();
  };
  figure.node.classList.add("parallel");
  figure.node.append(axisPicker(chosen, update));
  selection.listeners.push(update);
  return figure;
}

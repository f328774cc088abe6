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

const nameWeight = (column) => (column.role === "objective" ? 600 : 400);

/** The margins, and each axis's name in lines. Names with words too long for one space take turns in two tiers. */
function parallelLayout(width, shown) {
  const texts = shown.map((column) => [column.name, [column.unit, column.sense].filter(Boolean).join(", ")]);
  const widthOf = (pieces, dim) => Math.max(...pieces.map((piece) => textWidth(piece.trimEnd(), 11, nameWeight(shown[dim]))));
  const edge = (dim) => Math.min(60, Math.max(30, widthOf(texts[dim], dim) / 2 + 2));
  const last = shown.length - 1;
  const [left, right] = [edge(0), Math.max(edge(last), Math.min(100, tickWidth(parallelRange(shown[last])) + 14))];
  const spacing = (width - left - right) / Math.max(1, last);
  const tiers = texts.some((parts, dim) => widthOf(parts.flatMap(wordsOf), dim) > spacing) ? 2 : 1;
  const names = texts.map((parts, dim) => {
    const room = Math.min(tiers > 1 ? 2 * spacing - 10 : spacing, dim === 0 ? 2 * left : dim === last ? 2 * right : 160);
    return parts.map((part) => wrapped(part, room, 4, 11, nameWeight(shown[dim])) || " ").join("\n");
  });
  const tier = LINE * Math.max(...names.map(lineCount));
  return { left, right, top: 42 + tiers * tier, spacing, names, lift: (dim) => (dim % tiers) * tier };
}

function parallelAxis(theme, column, dim, { spacing, names, lift }) {
  const { label, ...range } = parallelRange(column);
  const style = axisStyle(theme, label && ((place) => wrapped(label(place), Math.min(spacing, 100) - 14, 3, 10)));
  return {
    ...style, ...range, dim, id: String(dim), realtime: false, name: names[dim], nameGap: 12 + lift(dim),
    nameTruncate: { maxWidth: 200 },
    nameTextStyle: { color: theme.ink, fontSize: 11, lineHeight: LINE, fontWeight: nameWeight(column) },
    axisLine: { lineStyle: { color: theme.muted } },
    // The ticks begin where a filter's band ends.
    axisLabel: {
      ...style.axisLabel, color: theme.ink, fontSize: 10, lineHeight: 11, margin: 7, padding: [1, 2], borderRadius: 2,
      backgroundColor: echarts.color.modifyAlpha(theme.card, 0.75),
    },
    areaSelectStyle: { width: 12, color: theme.accent, borderColor: theme.accent, opacity: 0.35 },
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
  const layout = parallelLayout(width, shown);
  return {
    parallel: { left: layout.left, right: layout.right, top: layout.top, bottom: 12 },
    parallelAxis: shown.map((column, dim) => parallelAxis(theme, column, dim, layout)),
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
      remember("parallel axes", [...chosen].map(({ name }) => name));
      onChange();
    },
  }), shortened(column.name));
  return keptOpen(el("details", { id: "axes" },
    el("summary", {}, "Choose two or more axes"), el("div", { className: "bar" }, columns.map(box))));
}

/** Until the user chooses, as many as fit a card of that width, without violations and causes of failure. */
function firstParallelAxes(width) {
  const remembered = (memory.get("parallel axes") ?? []).flatMap((name) => columnNamed(name) ?? []);
  if (remembered.length > 1) return remembered;
  const drawn = columns.filter(({ role }) => role !== "violation" && role !== "failure");
  const fitting = Math.max(FEWEST_FIRST_AXES, Math.floor((width - CARD_EDGES) / AXIS_SPACING));
  return drawn.slice(0, Math.min(FIRST_AXES, fitting));
}

function parallelFigure(cardWidth) {
  const chosen = new Set(firstParallelAxes(cardWidth));
  const axes = { colour: objectives[0] };
  const shown = () => columns.filter((column) => chosen.has(column));
  const figure = new Figure({
    title: "Parallel coordinates",
    controls: columnChooser("parallel", axes, "colour", columns, () => figure.redraw()),
    height: (width) => parallelLayout(width, shown()).top + 210,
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
      // ECharts does not redraw the axis that an action names, and takes the first if it names none.
      if (batch.length) chart.dispatchAction({ type: "axisAreaSelect", parallelAxisId: "none", batch }, { silent: true });
      // It paints the bands of an action in an opaque colour of its own.
      chart.getZr().storage.getDisplayList(true).filter(({ name }) => name === "main")
        .forEach((band) => band.setStyle({ fill: LIGHT.accent, opacity: 0.35, lineWidth: 0 }));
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

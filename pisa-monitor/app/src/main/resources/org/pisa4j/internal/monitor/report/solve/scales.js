// Where a column's values lie along an axis: as they are, by decades, or a name at each whole number.

const placeOf = (value, column) => (column.log ? Math.log10(value) : value);
const valueAt = (place, column) => (column.log ? 10 ** place : place);

/** A design's place, or null where it has no value. */
const plotted = (design, column) => finiteOrGap(placeOf(valueOf(design, column), column));

/** The least and greatest place of some designs; in the wrong order if none has a value. */
function spanOf(designs, column) {
  let [low, high] = [Infinity, -Infinity];
  for (const design of designs) {
    const place = plotted(design, column);
    if (place === null) continue;
    if (place < low) low = place;
    if (place > high) high = place;
  }
  return [low, high];
}

/**
 * Sets each column's `span`, the places that some designs take, `shown`, those worth drawing, and
 * `shades`, those of the designs that are coloured.
 */
function fitScales(designs) {
  const best = designs.filter((design) => standings[design] <= NONDOMINATED);
  for (const column of columns) {
    const [low, high] = spanOf(designs, column);
    column.shades = extent(best.length > 0 && best.length < designs.length ? spanOf(best, column) : [low, high]);
    // A variable is shown within its bounds and a constraint with its limit, so that pressing on them stands out.
    const ends = (column.bounds ?? [column.limit]).map((end) => placeOf(end, column));
    column.shown = column.names ? [0, Math.max(0, column.names.length - 1)] : extent([low, high, ...ends]);
    column.span = low <= high && !column.names ? [low, high] : column.shown;
    if (column.role === "constraint") column.span = column.shown;
  }
}

/** The ends, ticks and tick labels of an axis that holds some places. */
function axisRange(column, span = column.span, ticks = 5) {
  if (column.names) {
    const interval = Math.ceil(column.names.length / 30);
    return { min: -1, max: column.names.length, interval, label: (place) => shortened(column.names[place] ?? "", 24) };
  }
  const range = roundRange(span, ticks);
  if (!column.log) return range;
  const label = (place) => rounded(10 ** place, span[1] - span[0] > 0.1 ? 3 : 6);
  if (span[1] - span[0] < 1) return { ...range, label };
  const interval = Math.ceil(range.interval);
  const [min, max] = [Math.floor(span[0] / interval + 1e-9), Math.ceil(span[1] / interval - 1e-9)];
  return { min: min * interval, max: max * interval, interval, label };
}

/** The filter for a drag between two places, without the digits that only the pixel grid gave it. */
function draggedFilter(column, places) {
  const [low, high] = extent(places);
  if (column.names) return new Set(column.names.filter((_, place) => place >= low && place <= high));
  const { interval } = roundRange(column.span);
  const snapped = (place, round) => {
    const value = valueAt(place, column);
    const step = 10 ** Math.floor(Math.log10((column.log ? value * Math.min(1, interval) : interval) / 20));
    return Number((round(value / step) * step).toPrecision(15));
  };
  return [snapped(low, Math.floor), snapped(high, Math.ceil)];
}

/** The stretches of an axis that a filter lets through. */
function filteredStretches(column, filter, { min, max }) {
  if (filter instanceof Set) {
    return column.names.flatMap((name, place) => (filter.has(name) ? [[place - 0.3, place + 0.3]] : []));
  }
  const place = (end) => (column.log && end <= 0 ? min : placeOf(end, column));
  return [filter.map((end) => Math.min(max, Math.max(min, place(end))))];
}

const SHADES = 16;

/** Without the colour of infeasible designs. */
const nameColours = (theme) => theme.series.filter((colour) => colour !== theme.infeasible);

/** Splits designs by their colour in a column. A series of one colour is drawn as one path, which is quick. */
function shaded(theme, designs, column) {
  if (!column) return [{ colour: theme.accent, designs }];
  const colours = column.names ? nameColours(theme)
    : Array.from({ length: SHADES }, (_, shade) => rampColour(theme.ramp, shade / (SHADES - 1)));
  const shades = [...colours, theme.dominated].map((colour) => ({ colour, designs: [] }));
  for (const design of designs) {
    const place = plotted(design, column);
    const shade = column.names ? place % colours.length : Math.round(Math.min(1, Math.max(0, shareOf(place, column.shades))) * (SHADES - 1));
    shades[place === null ? colours.length : shade].designs.push(design);
  }
  return shades.filter((shade) => shade.designs.length > 0);
}

/** The key to those colours, at the top right of a chart. */
function shadeKey(theme, column, width) {
  if (!column.names) {
    const span = column.shades.map((place) => valueAt(place, column));
    return colourKey(theme, width, theme.ramp, withUnit(column), span, column.log ? (end) => rounded(end, 3) : undefined);
  }
  const text = (content, x, fill) =>
    ({ type: "text", x, y: 4, silent: true, style: { text: content, fill, verticalAlign: "middle", font: `11px ${FONT}` } });
  const children = [text(shortened(column.name, 14), 0, theme.ink)];
  let x = textWidth(shortened(column.name, 14), 11) + 14;
  for (const [place, name] of column.names.entries()) {
    const label = shortened(name, 14);
    if (x + textWidth(label, 11) > width - 50 || place === nameColours(theme).length) {
      children.push(text("…", x - 4, theme.muted));
      break;
    }
    children.push({ type: "circle", silent: true, shape: { cx: x, cy: 4, r: 4 }, style: { fill: nameColours(theme)[place] } });
    children.push(text(label, x + 7, theme.muted));
    x += textWidth(label, 11) + 21;
  }
  return { type: "group", right: 22, top: 8, children };
}

/** Evenly spaced designs, if there are too many to draw. */
function evenlyThinned(designs, most) {
  if (designs.length <= most) return designs;
  return Array.from({ length: most }, (_, k) => designs[Math.floor((k * designs.length) / most)]);
}

/**
 * The selected designs in the order of drawing, the result last, as {standing, colour, designs}.
 * The non-dominated ones take the colours of a column, and so do the others when shown without them.
 */
function layered(theme, column, most) {
  const own = { [DOMINATED]: theme.dominated, [INFEASIBLE]: theme.infeasible, [FAILED]: theme.failed, [UNUSABLE]: theme.edge };
  const alone = column && !selection.standings.has(RESULT) && !selection.standings.has(NONDOMINATED);
  return [UNUSABLE, DOMINATED, INFEASIBLE, FAILED, NONDOMINATED, RESULT].flatMap((standing) => {
    const designs = evenlyThinned(selection.byStanding[standing], most);
    if (designs.length === 0) return [];
    const shades = own[standing] && !alone ? [{ colour: own[standing], designs }] : shaded(theme, designs, column);
    return shades.map((shade) => ({ ...shade, standing }));
  });
}

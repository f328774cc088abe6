// The one state that every view shows: a range per filtered column, the designs within all of
// them, and the design in focus. A design is its index in data.rows.

function describeColumn(source, index) {
  const objective = index >= data.variables.length;
  const span = extent(data.rows.map((row) => row[index]));
  const sense = objective ? (source.maximised ? "max" : "min") : "";
  return {
    ...source, index, objective, span, sense,
    // A variable is shown within its bounds, so that one that presses against them stands out.
    shown: source.bounds ?? span,
    title: withUnit(source) + (objective ? `, ${sense}` : ""),
    format: source.integer ? String : columnFormat(...span),
  };
}

const fileColumns = [...data.variables, ...data.objectives].map(describeColumn);
const variables = fileColumns.filter((column) => !column.objective);
const objectives = fileColumns.filter((column) => column.objective);
const columns = [...objectives, ...variables];
const allDesigns = data.rows.map((_, design) => design);

const valueOf = (design, column) => data.rows[design][column.index];

const selection = {
  ranges: new Map(),
  inside: allDesigns,
  outside: [],
  marks: new Map(),
  picked: null,
  listeners: [],

  /** Each change is [column, [low, high]], or [column, null] to lift that filter. */
  filter(changes) {
    for (const [column, range] of changes) {
      if (range) this.ranges.set(column, range);
      else this.ranges.delete(column);
    }
    const ranges = [...this.ranges];
    const passes = (design) => ranges.every(([column, [low, high]]) =>
      valueOf(design, column) >= low && valueOf(design, column) <= high);
    [this.inside, this.outside] = [[], []];
    for (const design of allDesigns) (passes(design) ? this.inside : this.outside).push(design);
    this.marks = markDesigns(this.inside);
    this.pick(this.picked !== null && passes(this.picked) ? this.picked : null);
  },

  pick(design) {
    this.picked = design;
    this.listeners.forEach((listener) => listener());
  },

  /** The design that the user picked, else the first marked one; null if none is selected. */
  get focus() {
    return this.picked ?? this.marks.values().next().value ?? null;
  },
};

/** A dragged range, without the digits that only the pixel grid gave it. */
function draggedRange(column, ends) {
  const { interval } = roundRange(column.span);
  const step = 10 ** Math.floor(Math.log10(interval / 20));
  const snapped = (value, round) => Number((round(value / step) * step).toPrecision(15));
  return [snapped(Math.min(...ends), Math.floor), snapped(Math.max(...ends), Math.ceil)];
}

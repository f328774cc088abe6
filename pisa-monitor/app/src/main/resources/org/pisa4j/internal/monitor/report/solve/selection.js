// The one state that every view shows: the standings on show, a filter per filtered column, the
// designs within all of them, and the design in focus. A filter is [low, high], or a Set of names.

function passes(column, filter) {
  const { values, names } = column;
  if (filter instanceof Set) return (design) => filter.has(names?.[values[design]]);
  return (design) => values[design] >= filter[0] && values[design] <= filter[1];
}

const selection = {
  chosenStandings: null,
  filters: new Map(),
  shown: [],
  inside: [],
  outside: [],
  byStanding: [],
  marks: new Map(),
  picked: null,
  /** Each is told whether the run changed, rather than the user's choice. */
  listeners: [],

  /** Until the user chooses, the non-dominated designs; failing those, what there is. */
  get standings() {
    const feasible = run.designs.counts[RESULT] > 0;
    return this.chosenStandings ?? new Set(feasible ? [RESULT, NONDOMINATED] : [INFEASIBLE, FAILED]);
  },

  /** Shows other standings; with `filters`, those in place of the present ones. */
  show(wanted, filters = this.filters) {
    [this.chosenStandings, this.filters] = [new Set(wanted), new Map(filters)];
    this.fit();
    this.filter([]);
  },

  /** Each change is [column, filter], or [column, null] to lift that filter. */
  filter(changes) {
    for (const [column, filter] of changes) {
      if (filter) this.filters.set(column, filter);
      else this.filters.delete(column);
    }
    this.apply();
    this.pick(this.inside.includes(this.picked) ? this.picked : null);
  },

  pick(design) {
    this.picked = design;
    this.listeners.forEach((listener) => listener(false));
  },

  /** Takes another edition of the run. The picked design stays in focus, also if it is now dominated. */
  load(next) {
    const cells = this.picked === null ? null : variables.map((column) => cellOf(this.picked, column));
    loadRun(next);
    const isPicked = (design) => variables.every((column, k) => cellOf(design, column) === cells[k]);
    this.picked = (cells && allDesigns.find(isPicked)) ?? null;
    this.filters = new Map([...this.filters].filter(([column]) => columns.includes(column)));
    this.fit();
    this.apply();
  },

  fit() {
    const wanted = this.standings;
    this.shown = allDesigns.filter((design) => wanted.has(standings[design]));
    fitScales(this.picked === null ? this.shown : [...this.shown, this.picked]);
  },

  apply() {
    const tests = [...this.filters].map(([column, filter]) => passes(column, filter));
    [this.inside, this.outside, this.byStanding] = [[], [], STANDINGS.map(() => [])];
    for (const design of this.shown) {
      (tests.every((test) => test(design)) ? this.inside : this.outside).push(design);
    }
    for (const design of this.inside) this.byStanding[standings[design]].push(design);
    const best = [...this.byStanding[RESULT], ...this.byStanding[NONDOMINATED]];
    this.marks = markDesigns(best.length > 0 ? best : this.byStanding[DOMINATED]);
  },

  /** The design that the user picked, else the first marked or selected one; null if none is selected. */
  get focus() {
    return this.picked ?? this.marks.values().next().value ?? this.inside[0] ?? null;
  },
};

// The one state that every view shows: the standings on show, a filter per filtered column, the
// designs within all of them, and the design in focus. A filter is [low, high], or a Set of names.

function passes(column, filter) {
  const { values, names } = column;
  if (filter instanceof Set) return (design) => filter.has(names?.[values[design]]);
  return (design) => values[design] >= filter[0] && values[design] <= filter[1];
}

const columnNamed = (name) => columns.find((column) => column.name === name);

const selection = {
  chosenStandings: null,
  filters: new Map(),
  /** The finding whose "Show" was pressed, as {key, text, standing, test}. It narrows the filters. */
  finding: null,
  shown: [],
  inside: [],
  outside: [],
  byStanding: [],
  marks: new Map(),
  /** On show whatever its standing. A filter only hides it, since "2" is typed on the way to "20". */
  picked: null,
  /** The picked design if it is selected, else the first marked or selected one; null if none is. */
  focus: null,
  /** Each is told whether the run changed, rather than the user's choice. */
  listeners: [],

  /** Until the user chooses, the non-dominated designs; failing those, what there is. */
  get standings() {
    const usual = run.designs.counts[RESULT] > 0 ? [RESULT, NONDOMINATED] : [INFEASIBLE, FAILED];
    return new Set(this.finding ? [this.finding.standing] : this.chosenStandings ?? usual);
  },

  show(wanted) {
    this.chosenStandings = wanted;
    this.showFinding(null);
  },

  showFinding(finding) {
    this.finding = finding;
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
    this.tell();
  },

  pick(design) {
    const wasExtra = this.picked !== null && !this.standings.has(standings[this.picked]);
    this.picked = this.focus = design;
    if (wasExtra) this.showFinding(this.finding);
    else this.tell();
  },

  /** It is remembered by names and values, since the next edition may have other rows and columns. */
  tell() {
    const { chosenStandings, filters, finding, picked } = this;
    remember("selection", {
      chosenStandings,
      finding: finding?.key,
      filters: [...filters].map(([{ name }, filter]) => [name, filter instanceof Set, [...filter].map(String)]),
      picked: picked === null ? null : [designNumbers[picked], variables.map((column) => cellOf(picked, column))],
    });
    this.listeners.forEach((listener) => listener(false));
  },

  /** Takes an edition of the run, and makes the user's choices in it. */
  load(next) {
    loadRun(next);
    const { chosenStandings, finding, filters = [], picked } = memory.get("selection") ?? {};
    this.chosenStandings = chosenStandings;
    this.finding = finding ? causeFinding(finding) ?? contactFinding(finding) : null;
    this.filters = new Map(filters
      .map(([name, named, filter]) => [columnNamed(name), named ? new Set(filter) : filter.map(Number)])
      .filter(([column, filter]) => column && Boolean(column.names) === filter instanceof Set));
    // A table of an earlier release has no numbers, and a design may have been told twice.
    const like = picked ? allDesigns.filter((design) => variables.every((column, k) => cellOf(design, column) === picked[1][k])) : [];
    this.picked = like.find((design) => designNumbers[design] === picked[0]) ?? like[0] ?? null;
    this.fit();
    this.apply();
  },

  fit() {
    const wanted = this.standings;
    const extra = this.finding ? null : this.picked;
    this.shown = allDesigns.filter((design) => wanted.has(standings[design]) || design === extra);
    fitScales(this.shown);
  },

  apply() {
    // Failures have no results, so a limit on one would hide all that their "Show" asks for.
    const applies = ([{ role }]) => this.finding?.standing !== FAILED || role === "variable" || role === "version";
    const tests = [...this.filters].filter(applies).map(([column, filter]) => passes(column, filter));
    if (this.finding) tests.push(this.finding.test);
    [this.inside, this.outside, this.byStanding] = [[], [], STANDINGS.map(() => [])];
    for (const design of this.shown) {
      (tests.every((test) => test(design)) ? this.inside : this.outside).push(design);
    }
    for (const design of this.inside) this.byStanding[standings[design]].push(design);
    const best = [...this.byStanding[RESULT], ...this.byStanding[NONDOMINATED]];
    this.marks = markDesigns(best.length > 0 ? best : this.byStanding[DOMINATED]);
    this.focus = this.inside.includes(this.picked) ? this.picked : this.marks.values().next().value ?? this.inside[0] ?? null;
  },
};

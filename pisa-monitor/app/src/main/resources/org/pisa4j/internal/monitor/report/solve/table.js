// The selected designs, a page at a time, with sorting and filters.

const PAGE_ROWS = 20;

/** Designs that lack the value come last, whichever way the rest run. */
function sortedDesigns(designs, { column, descending }) {
  const { values } = column;
  const sign = descending ? -1 : 1;
  const known = designs.filter((design) => !Number.isNaN(values[design]));
  return [...known.sort((a, b) => sign * (values[a] - values[b])), ...designs.filter((design) => Number.isNaN(values[design]))];
}

class DesignTable {
  /** The sorted `column`, `descending`, and the `first` row on show. */
  #order;
  #rows = [];
  #body = el("tbody");
  #headings = new Map();

  constructor() {
    const { name, descending, first = 0 } = memory.get("order") ?? {};
    const column = columnNamed(name) ?? objectives[0];
    const order = this.#order = { column, descending: column.name === name ? descending : column.maximised, first };
    const folder = (text) => Boolean(folders) && el("th", { className: "text" }, text);
    const head = el("thead", {},
      el("tr", {}, el("th", {}, "Design"), el("th"), columns.map((column) => this.#heading(column)), folder("Folder")),
      el("tr", {}, el("th"), el("th"), columns.map((column) => this.#cell("th", column, filterControl(column))), folder("")));
    refill(byId("designs"), [head, this.#body], byId("next"));
    byId("previous").onclick = () => this.#show(order.first - PAGE_ROWS);
    byId("next").onclick = () => this.#show(order.first + PAGE_ROWS);
    selection.listeners.push((refreshed) => this.#follow(refreshed));
  }

  /** The selected designs in the order shown. */
  get rows() {
    return this.#rows;
  }

  #cell(tag, column, ...children) {
    const first = column !== columns[0] && column === withRole(column.role)[0];
    return el(tag, { className: `${column.role}${first ? " first" : ""}` }, ...children);
  }

  #heading(column) {
    const sort = () => {
      const descending = column === this.#order.column ? !this.#order.descending : Boolean(column.maximised);
      Object.assign(this.#order, { column, descending });
      this.#sort();
      this.#show(0);
    };
    const detail = shortened([column.unit, column.sense].filter(Boolean).join(", "), 24);
    const heading = this.#cell("th", column,
      button(column.name, sort, { title: column.title }), el("small", {}, detail || "\u00a0"));
    this.#headings.set(column, heading);
    return heading;
  }

  #follow(refreshed) {
    byId("designs").classList.toggle("with-failed", selection.standings.has(FAILED));
    byId("designs").classList.toggle("with-infeasible", selection.standings.has(INFEASIBLE));
    this.#sort();
    const at = Math.max(0, refreshed ? Math.min(this.#order.first, this.#rows.length - 1) : this.#rows.indexOf(selection.picked));
    this.#show(at - (at % PAGE_ROWS));
  }

  #sort() {
    this.#rows = sortedDesigns(selection.inside, this.#order);
    const order = this.#order.descending ? "descending" : "ascending";
    this.#headings.forEach((heading, column) => (heading.ariaSort = column === this.#order.column ? order : null));
  }

  #show(first) {
    const page = this.#rows.slice(first, first + PAGE_ROWS);
    const { column, descending } = Object.assign(this.#order, { first });
    remember("order", { name: column.name, descending, first });
    refill(this.#body, page.map((design) => this.#row(design)), byId("next"));
    byId("page").textContent = page.length
      ? `${whole(first + 1)} to ${whole(first + page.length)} of ${whole(this.#rows.length)}` : "";
    byId("previous").ariaDisabled = first === 0;
    byId("next").ariaDisabled = first + PAGE_ROWS >= this.#rows.length;
  }

  #row(design) {
    const marks = remarks(design).join(", ");
    const properties = {
      tabIndex: 0,
      ariaCurrent: design === selection.focus,
      onclick: () => selection.pick(design),
      // A handler that returns false cancels its key, and so would keep Tab from leaving the row.
      onkeydown: (event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        selection.pick(design);
      },
    };
    const row = el("tr", properties,
      el("td", { className: "muted" }, String(designNumbers[design])),
      el("td", { className: `text marks${markNames(design).length ? " marked" : ""}`, title: marks }, marks),
      columns.map((column) => this.#cell("td", column, shortened(column.format(valueOf(design, column)), 60))),
      Boolean(folders) && el("td", { className: "text" }, cellOf(design, folders)));
    row.dataset.key = designNumbers[design];
    return row;
  }
}

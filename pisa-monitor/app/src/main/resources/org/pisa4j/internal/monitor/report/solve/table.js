// The selected designs, a page at a time, with sorting and typed limits.

const PAGE_ROWS = 20;

/** A limit as people type it, with a decimal point or comma; NaN if it is no number. */
function typedLimit(text, otherwise) {
  const bare = text.trim().replace("−", "-");
  // "1,500" is 1.5 to some and 1500 to others.
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(bare)) return NaN;
  return bare === "" ? otherwise : Number(bare.replace(",", "."));
}

class DesignTable {
  #sortedBy = objectives[0];
  #descending = objectives[0].maximised;
  #first = 0;
  #rows = [];
  #body = el("tbody");
  #headings = new Map();
  #limits = new Map();
  // While a column's limits are being typed, they are not written back.
  #typedIn = null;

  constructor() {
    const folder = (text) => data.folders.length > 0 && el("th", { className: "text" }, text);
    const head = el("thead", {},
      el("tr", {}, el("th", {}, "Design"), el("th"), columns.map((column) => this.#heading(column)), folder("Folder")),
      el("tr", {}, el("th"), el("th"), columns.map((column) => this.#limitCell(column)), folder("")));
    byId("designs").append(head, this.#body);
    byId("previous").onclick = () => this.#show(this.#first - PAGE_ROWS);
    byId("next").onclick = () => this.#show(this.#first + PAGE_ROWS);
    selection.listeners.push(() => this.#follow());
  }

  /** The selected designs in the order shown. */
  get rows() {
    return this.#rows;
  }

  #cell(tag, column, ...children) {
    return el(tag, { className: column === variables[0] ? "first-variable" : "" }, ...children);
  }

  #heading(column) {
    const sort = () => {
      this.#descending = column === this.#sortedBy ? !this.#descending : Boolean(column.maximised);
      this.#sortedBy = column;
      this.#sort();
      this.#show(0);
    };
    const detail = shortened([column.unit, column.sense].filter(Boolean).join(", "), 24);
    const heading = this.#cell("th", column,
      button(column.name, sort, { title: column.title }), el("small", {}, detail || "\u00a0"));
    this.#headings.set(column, heading);
    return heading;
  }

  #limitCell(column) {
    const oninput = () => {
      const range = inputs.map((input, end) => {
        const open = end ? Infinity : -Infinity;
        const limit = typedLimit(input.value, open);
        input.ariaInvalid = Number.isNaN(limit);
        return Number.isNaN(limit) ? open : limit;
      });
      this.#typedIn = column;
      selection.filter([[column, range.some(Number.isFinite) ? range : null]]);
      this.#typedIn = null;
    };
    const inputs = ["from", "to"].map((placeholder) =>
      el("input", { placeholder, oninput, ariaLabel: `${column.name} ${placeholder}` }));
    this.#limits.set(column, inputs);
    return this.#cell("th", column, inputs);
  }

  #follow() {
    for (const [column, inputs] of this.#limits) {
      if (column === this.#typedIn) continue;
      inputs.forEach((input, end) => {
        const limit = selection.ranges.get(column)?.[end];
        input.value = Number.isFinite(limit) ? limit : "";
        input.ariaInvalid = false;
      });
    }
    this.#sort();
    const at = Math.max(0, this.#rows.indexOf(selection.picked));
    this.#show(at - (at % PAGE_ROWS));
  }

  #sort() {
    const [column, sign] = [this.#sortedBy, this.#descending ? -1 : 1];
    this.#rows = [...selection.inside].sort((a, b) => sign * (valueOf(a, column) - valueOf(b, column)));
    const order = this.#descending ? "descending" : "ascending";
    this.#headings.forEach((heading, other) => (heading.ariaSort = other === column ? order : null));
  }

  #show(first) {
    const page = this.#rows.slice(first, first + PAGE_ROWS);
    const hadKeyboard = this.#body.contains(document.activeElement);
    this.#first = first;
    this.#body.replaceChildren(...page.map((design) => this.#row(design)));
    if (hadKeyboard) this.#body.querySelector("[aria-current=true]")?.focus({ preventScroll: true });
    byId("page").textContent = page.length
      ? `${whole(first + 1)} to ${whole(first + page.length)} of ${whole(this.#rows.length)}` : "";
    byId("previous").disabled = first === 0;
    byId("next").disabled = first + PAGE_ROWS >= this.#rows.length;
  }

  #row(design) {
    const marks = markNames(design).join(", ");
    const properties = {
      tabIndex: 0,
      ariaCurrent: design === selection.focus,
      onclick: () => selection.pick(design),
      onkeydown: ({ key }) => key === "Enter" && selection.pick(design),
    };
    return el("tr", properties,
      el("td", { className: "muted" }, String(design + 1)),
      el("td", { className: "text marks", title: marks }, marks),
      columns.map((column) => this.#cell("td", column, column.format(valueOf(design, column)))),
      data.folders.length > 0 && el("td", { className: "text" }, data.folders[design]));
  }
}

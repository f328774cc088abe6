// The bar above the charts: which designs are on show, the filters, and the download.

function filterText(column, filter) {
  const name = shortened(column.name, 24);
  if (filter instanceof Set) return `${name}: ${shortened([...filter].slice(0, 40).join(", ")) || "none"}`;
  const [low, high] = filter.map((end) => rounded(end, 7));
  if (filter[0] === -Infinity) return `${name} ≤ ${high}`;
  return filter[1] === Infinity ? `${name} ≥ ${low}` : `${low} ≤ ${name} ≤ ${high}`;
}

function standingBoxes() {
  const toggle = (standing) => ({ target }) =>
    selection.show([...STANDINGS.keys()].filter((one) => (one === standing ? target.checked : selection.standings.has(one))));
  return STANDINGS.map(({ name, about }, standing) => el("label", { title: about, className: `standing-${standing}` },
    el("input", { type: "checkbox", value: name, onchange: toggle(standing) }), el("i"), name, " ", el("b")));
}

function showToolbar() {
  const { counts } = run.designs;
  byId("standings").hidden = counts.every((count, standing) => count === 0 || standing === RESULT);
  byId("standings").querySelectorAll("label").forEach((label, standing) => {
    label.hidden = counts[standing] === 0;
    label.firstChild.checked = selection.standings.has(standing);
    label.lastChild.textContent = whole(counts[standing]);
  });
  byId("count").textContent = `${whole(selection.inside.length)} of ${counted(selection.shown.length, "design")} selected`;
  byId("filters").replaceChildren(...[...selection.filters].map(([column, filter]) =>
    button(`${filterText(column, filter)} ×`, () => selection.filter([[column, null]]),
      { className: "chip", title: "Lift this filter" })));
  byId("clear").disabled = selection.filters.size === 0;
  byId("download").disabled = selection.inside.length === 0;
}

/** With the columns of the run's table; a violation or a failure only where some design has one. */
function downloadDesigns(designs) {
  const wanted = fileColumns.filter((column) =>
    !["violation", "failure"].includes(column.role) || designs.some((design) => cellOf(design, column)));
  downloadCsv("selection", [
    wanted.map((column) => column.name),
    ...designs.map((design) => wanted.map((column) => cellOf(design, column))),
  ]);
}

/** A button that selects some designs and scrolls to the charts. */
function showButton(wanted, filters) {
  return button("Show", () => {
    selection.show(wanted, filters);
    byId("explorer").scrollIntoView();
  }, { className: "chip", title: "Select these designs in the charts and the table" });
}

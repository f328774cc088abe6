// The bar above the charts: which designs are on show, the filters, and the download.

function filterText(column, filter) {
  const name = shortened(column.name);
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
  const { inside, shown, filters, finding, picked } = selection;
  const extra = inside.includes(picked) && !selection.standings.has(standings[picked]);
  byId("count").textContent = `${whole(inside.length)} of ${counted(shown.length, "design")} selected` +
    (extra ? `, with the picked one, which is ${STANDINGS[standings[picked]].name}` : "");
  const chip = (text, lift) => button(`${text} ×`, lift, { className: "chip", title: "Lift this filter" });
  refill(byId("filters"), [
    ...[...filters].map(([column, filter]) => chip(filterText(column, filter), () => selection.filter([[column, null]]))),
    ...(finding ? [chip(finding.text, () => selection.showFinding(null))] : []),
  ], byId("clear"));
  byId("clear").ariaDisabled = filters.size === 0 && typedLimits.size === 0 && !finding;
  byId("download").ariaDisabled = inside.length === 0;
}

function clearFilters() {
  typedLimits.clear();
  selection.filters.clear();
  selection.showFinding(null);
}

/** With the columns of the run's table; a violation or a failure only where some design has one. */
function downloadDesigns(designs) {
  const wanted = fileColumns.filter((column) =>
    !["violation", "failure"].includes(column.role) || designs.some((design) => cellOf(design, column)));
  let { numberName } = run.designs;
  while (fileColumns.some(({ name }) => name === numberName)) numberName += "_";
  downloadCsv("selection", [
    [...wanted.map((column) => column.name), numberName],
    ...designs.map((design) => [...wanted.map((column) => cellOf(design, column)), designNumbers[design]]),
  ]);
}

/** A button that selects a finding's designs, and takes the reader to the charts. */
function showButton(finding) {
  return button("Show", () => {
    selection.showFinding(finding);
    byId("explorer").scrollIntoView();
    byId("count").focus({ preventScroll: true });
  }, { className: "chip", ariaLabel: `Show ${finding.text}`, title: "Select these designs in the charts and the table" });
}

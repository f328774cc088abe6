// The side panel: the design in focus, and buttons for the marked ones.

const PANEL_GROUPS = [["Objectives", "objective"], ["Variables", "variable"], ["Constraints", "constraint"], ["Outputs", "output"]];
const PANEL_NOTES = [["Failure", "failure"], ["Version of the model", "version"], ["Folder", "folder"]];

function track(design, column) {
  const at = (tag, place) => {
    const node = el(tag);
    node.style.left = `${100 * Math.min(1, Math.max(0, shareOf(place, column.shown)))}%`;
    return node;
  };
  return el("div", { className: "track" }, column.role === "constraint" && at("u", column.limit), at("i", plotted(design, column)));
}

function reading(design, column) {
  const value = valueOf(design, column);
  const ends = column.shown.map((end) => rounded(valueAt(end, column))).join(" to ");
  return el("div", { className: "reading", title: column.names ? "" : `${value}, in a range of ${ends}` },
    el("span", {}, column.name, el("span", { className: "muted" }, column.sense && ` ${column.sense}`)),
    el("span", {}, el("b", {}, column.format(value)), Boolean(column.unit) && ` ${shortened(column.unit, 12)}`),
    !column.names && track(design, column));
}

function designValues(design) {
  const known = (role) => withRole(role).filter((column) => cellOf(design, column) !== null);
  const group = (show) => ([title, role]) =>
    known(role).length > 0 && el("div", {}, el("h4", {}, title), known(role).map(show));
  const balanced = design === selection.marks.get(BALANCED);
  const hint = [
    standings[design] !== RESULT && `Not in the result: ${standings[design] === NONDOMINATED ? "non-dominated, but not chosen" : STANDINGS[standings[design]].name}.`,
    balanced && "Of the selected designs, this one's weakest objective is nearest to its best value.",
  ].filter(Boolean).join(" ");
  return el("div", {},
    hint !== "" && el("p", { className: "hint" }, hint),
    el("div", { className: "groups" },
      PANEL_GROUPS.map(group((column) => reading(design, column))),
      PANEL_NOTES.map(group((column) => el("p", {}, cellOf(design, column))))));
}

function showDesign() {
  const design = selection.focus;
  byId("design-title").textContent = design === null ? "No design is selected" : `Design ${designNumbers[design]}`;
  refill(byId("marks"), [...selection.marks].map(([mark, marked]) =>
    button(shortened(mark, 60), () => selection.pick(marked), { className: "chip", ariaPressed: marked === design })));
  byId("design-values").replaceChildren(design === null ? "" : designValues(design));
}

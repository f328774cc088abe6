// The side panel: the design in focus, and buttons for the marked ones.

function reading(design, column) {
  const value = valueOf(design, column);
  const dot = el("i");
  dot.style.left = `${100 * shareOf(value, column.shown)}%`;
  const ends = column.shown.map((end) => rounded(end)).join(" to ");
  return el("div", { className: "reading", title: `${value}, in a range of ${ends}` },
    el("span", {}, column.name, el("span", { className: "muted" }, column.sense && ` ${column.sense}`)),
    el("span", {}, el("b", {}, column.format(value)), column.unit && ` ${shortened(column.unit, 12)}`),
    el("div", { className: "track" }, dot));
}

function showDesign() {
  const design = selection.focus;
  byId("design-title").textContent = design === null ? "No design passes the filters" : `Design ${design + 1}`;
  byId("marks").replaceChildren(...[...selection.marks].map(([mark, marked]) =>
    button(shortened(mark.name, 30), () => selection.pick(marked),
      { className: "chip", ariaPressed: marked === design })));
  const group = (title, members) =>
    members.length > 0 && [el("h4", {}, title), members.map((column) => reading(design, column))];
  byId("design-values").replaceChildren(design === null ? "" : el("div", {},
    design === selection.marks.get(BALANCED) && el("p", { className: "hint" },
      "Of the selected designs, this one's weakest objective is nearest to its best value."),
    group("Objectives", objectives),
    group("Variables", variables),
    Boolean(data.folders[design]) && [el("h4", {}, "Folder"), el("p", {}, data.folders[design])]));
}

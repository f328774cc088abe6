// Puts the page together.

function showProgress({ evaluations, budget, finished, failed, leastViolation, notices }) {
  byId("summary").textContent =
    `${counted(data.rows.length, "design")} from ${data.selector} after ${counted(evaluations, "evaluation")}`;
  if (!finished) {
    notice(`This run had not finished: ${whole(evaluations)} of ${whole(budget)} evaluations were done. ` +
      "Reload the page for its latest result.");
  }
  if (failed > 0) notice(`${counted(failed, "evaluation")} failed, and had no part in the result.`);
  notices.forEach((text) => notice(text));
  if (leastViolation !== null) {
    notice(`No design met the constraints. The least violation was ${rounded(leastViolation)}.`);
  } else if (data.rows.length === 0) {
    notice("There is no design to show.");
  }
}

function filterText(column, [low, high]) {
  const name = shortened(column.name, 24);
  if (low === -Infinity) return `${name} ≤ ${high}`;
  return high === Infinity ? `${name} ≥ ${low}` : `${low} ≤ ${name} ≤ ${high}`;
}

function showFilters() {
  byId("count").textContent = `${whole(selection.inside.length)} of ${counted(data.rows.length, "design")} selected`;
  byId("filters").replaceChildren(...[...selection.ranges].map(([column, range]) =>
    button(`${filterText(column, range)} ×`, () => selection.filter([[column, null]]),
      { className: "chip", title: "Lift this filter" })));
  byId("clear").disabled = selection.ranges.size === 0;
  byId("download").disabled = selection.inside.length === 0;
}

function downloadDesigns(designs) {
  const folder = (cell) => (data.folders.length > 0 ? [cell] : []);
  downloadCsv("selection", [
    [...fileColumns.map((column) => column.name), ...folder("folder")],
    ...designs.map((design) => [...data.rows[design], ...folder(data.folders[design])]),
  ]);
}

function showExplorer() {
  const table = new DesignTable();
  const scatters = firstScatterAxes().map((axes) => scatterFigure(axes).node);
  byId("plots").append(el("div", { className: "pair" }, scatters));
  if (columns.length > 1) byId("plots").append(parallelFigure().node);
  byId("clear").onclick = () => selection.filter(columns.map((column) => [column, null]));
  byId("download").onclick = () => downloadDesigns(table.rows);
  byId("explorer").hidden = false;
  selection.listeners.push(showFilters, showDesign);
  selection.filter([]);
}

showProgress(data.progress);
byId("settings").append(facts(data.settings));
if (data.rows.length > 0) showExplorer();

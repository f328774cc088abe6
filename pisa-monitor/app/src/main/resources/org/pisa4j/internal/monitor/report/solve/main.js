// Puts the page together, at first and for each newer edition of the run.

function showProgress({ evaluations, budget, finished, failed, leastViolation, notices }) {
  const { counts } = run.designs;
  const total = counts.reduce((sum, count) => sum + count);
  byId("summary").textContent = `${counted(counts[RESULT], "design")} from ${run.selector} after ${counted(evaluations, "evaluation")}`;
  byId("notices").replaceChildren();
  if (!finished) {
    notice(`This run has not finished: ${whole(evaluations)} of ${whole(budget)} evaluations are done. ` +
      "While it goes on, this page keeps itself current.");
  }
  if (failed > 0 && counts[FAILED] === 0) notice(`${counted(failed, "evaluation")} failed, and had no part in the result.`);
  notices.forEach((text) => notice(text));
  if (allDesigns.length < total) {
    notice(`The charts and the table hold ${whole(allDesigns.length)} of the ${whole(total)} designs: all that are ` +
      "non-dominated, and evenly spaced ones of the rest. evaluations.csv has them all.");
  }
  if (leastViolation !== null) {
    notice(`No design met the constraints. The least violation was ${rounded(leastViolation)}.`);
  } else if (total === 0) {
    notice("There is no design to show.");
  }
}

function showAnswers({ growth, causes, contacts, fits }) {
  const answer = (question, section, [verdict, detail]) => el("div", { className: "card" },
    el("h3", {}, byId(section)?.hidden === false ? el("a", { href: `#${section}` }, question) : question),
    el("p", {}, el("b", {}, verdict)), el("p", { className: "muted" }, detail));
  const holding = answer("What holds me back?", "contacts", contactsAnswer(contacts));
  const unkept = [run.progress.journalled ? "This run has no whole evaluations.csv." : "A quick problem keeps only its result.",
    "So there is no curve of progress, no other designs, no values of constraints and no effects of variables."];
  byId("answers").replaceChildren(...(growth ? [
    answer("Should I pay for more?", "growth", growthAnswer(growth)),
    answer("What else was tried?", causes.length > 0 ? "failures" : "explorer", triedAnswer(causes)),
    holding,
    answer("What matters?", "effects", effectsAnswer(fits)),
  ] : [holding, answer("What else was tried?", "", unkept)]));
}

/** What the user chose in the charts and the table. It outlives them when the run's columns change. */
let views;
let builtFor = "";

/** Each choice whose column is gone returns to its first value. */
function keptViews() {
  const first = {
    scatters: firstScatterAxes(),
    parallel: firstParallelAxes(byId("plots").clientWidth),
    order: { column: objectives[0], descending: objectives[0].maximised, first: 0 },
  };
  if (!views) return first;
  const kept = (old, otherwise, wanted) => (wanted.every((column) => !column || columns.includes(column)) ? old : otherwise);
  return {
    scatters: views.scatters.map((axes, k) => kept(axes, first.scatters[k], Object.values(axes))),
    parallel: kept(views.parallel, first.parallel, [...views.parallel.chosen, views.parallel.colour]),
    order: kept(views.order, first.order, [views.order.column]),
  };
}

function buildExplorer() {
  views = keptViews();
  selection.listeners = [showToolbar, showDesign];
  const table = new DesignTable(views.order);
  byId("plots").replaceChildren(el("div", { className: "pair" }, views.scatters.map((axes) => scatterFigure(axes).node)));
  if (columns.length > 1) byId("plots").append(parallelFigure(views.parallel).node);
  byId("download").onclick = () => downloadDesigns(table.rows);
}

function showRun(next) {
  selection.load(next);
  showProgress(run.progress);
  byId("explorer").hidden = allDesigns.length === 0;
  const shape = JSON.stringify([Boolean(folders), columns.map(({ role, name, names }) => [role, name, role !== "failure" && names])]);
  if (allDesigns.length > 0 && shape !== builtFor) {
    builtFor = shape;
    buildExplorer();
  }
  selection.listeners.forEach((listener) => listener(true));
  [showGrowth, showContacts, showFailures, showEffects].forEach((show) => show());
  byId("answers").hidden = allDesigns.length === 0;
  showAnswers(run.findings);
  byId("settings-values").replaceChildren(facts(run.settings));
}

byId("standings").append(...standingBoxes());
byId("clear").onclick = () => selection.filter(columns.map((column) => [column, null]));
showRun(data);
followRun(showRun);

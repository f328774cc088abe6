// Puts the page together, at first and for each newer edition of the run.

const liveNotice = el("p", { className: "notice" });

/** `state` is one of those that refresh.js tells apart. */
function showState(state) {
  const { evaluations, budget, finished } = run.progress;
  const done = `${whole(evaluations)} of ${whole(budget)} evaluations`;
  liveNotice.hidden = finished;
  const text = finished ? "" : {
    running: `This run has not finished: ${done} are done. While it goes on, this page keeps itself current.`,
    stopped: `This run is not running: it stopped after ${done}. If it goes on, this page follows.`,
    silent: `This run seems to have stopped after ${done}: it no longer renews this file. If it goes on, this page follows.`,
  }[state];
  if (liveNotice.textContent !== text) liveNotice.textContent = text;
}

function showProgress({ evaluations, failed, leastViolation, notices }) {
  const { counts } = run.designs;
  const total = counts.reduce((sum, count) => sum + count);
  byId("summary").textContent = `${counted(counts[RESULT], "design")} from ${run.selector} after ${counted(evaluations, "evaluation")}`;
  byId("notices").replaceChildren(liveNotice);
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
  refill(byId("answers"), growth ? [
    answer("Should I pay for more?", "growth", growthAnswer(growth)),
    answer("What else was tried?", causes.length > 0 ? "failures" : "explorer", triedAnswer(causes)),
    holding,
    answer("What matters?", "effects", effectsAnswer(fits)),
  ] : [holding, answer("What else was tried?", "", unkept)]);
}

let builtFor = "";

/** Again whenever the run's columns change. Each part recalls what the user chose in it. */
function buildExplorer() {
  selection.listeners = [showDesign];
  const table = new DesignTable();
  selection.listeners.push(showToolbar, showLimitFaults);
  const scatters = el("div", { className: "pair" }, firstScatterAxes().map((axes, place) => scatterFigure(axes, place).node));
  refill(byId("plots"), columns.length > 1 ? [scatters, parallelFigure(byId("plots").clientWidth).node] : [scatters]);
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
byId("clear").onclick = clearFilters;
showRun(data);
followRun(showRun, showState);

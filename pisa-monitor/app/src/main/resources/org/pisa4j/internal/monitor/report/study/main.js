// Puts the page together.

const paragraphs = (texts) => texts.map((text) => el("p", {}, text));

function problemSection(problem, index) {
  const card = (name, describe) => tableCard(`${problem.label} ${name}`, () => describe(problem));
  const tables = [card("figures", figuresTable), card("tests", testsTable), card("pairs", pairMeansTable)];
  const [boxes, convergence, fronts, differences] =
    [boxFigure, convergenceFigure, frontFigure, differenceFigure].map((make) => make(problem)?.node);
  return el("section", { id: `problem-${index + 1}` },
    el("h2", {}, problem.label),
    el("p", { className: "about muted" }, problem.frame),
    problem.notes.map((note) => el("p", { className: "notice" }, note)),
    el("div", { className: "pair" },
      [boxes, convergence ?? differences, fronts, convergence && differences].filter(Boolean), tables));
}

function showSummary() {
  const samples = data.problems.flatMap((problem) => problem.scores[0].samples);
  const [fewest, most] = extent(samples.map((sample) => sample.values.length));
  const runs = (fewest < most ? `${fewest} to ` : "") + counted(most, "run");
  byId("summary").textContent =
    `${counted(data.selectors.length, "selector")} on ${counted(data.problems.length, "problem")}, ${runs} each`;
}

showSummary();
byId("verdict").append(...paragraphs(data.verdict));
byId("method").append(...paragraphs(data.method));
byId("navigation").append(
  chooser("indicator", "Indicator", data.standings.map((standings) => standings.indicator.title), 0, showIndicator),
  el("span", { className: "links" }, data.problems.map((problem, index) =>
    el("a", { href: `#problem-${index + 1}` }, shortened(problem.label, 60)))));
byId("medians").append(tableCard("medians", mediansTable));
if (shownRanks()) byId("medians").after(rankFigure().node);
byId("problems").append(...data.problems.map(problemSection));

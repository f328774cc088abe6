// The table of medians over all problems, and each problem's table of figures.

/** One problem's cells in the order of data.selectors; null where a selector has no runs. */
function medianCells(problem) {
  const scores = scoresOf(problem);
  const format = scoreFormat(scores);
  const samples = scores.samples.filter((sample) => sample.values.length > 0);
  const best = (indicator().maximised ? Math.max : Math.min)(...samples.map((sample) => sample.median));
  const allEqual = samples.every((sample) => sample.median === best);
  return data.selectors.map((label) => {
    const sample = samples.find((other) => other.selector === label);
    return sample === undefined ? null : {
      sample, text: format(sample.median), best: sample.median === best && !allEqual, estimated: scores.estimated,
    };
  });
}

function medianNode(cell) {
  if (cell === null) return el("td", {}, MISSING, el("small", {}, "no runs"));
  const { tally } = cell.sample;
  return el("td", { className: cell.best ? "best" : "" },
    (cell.estimated ? "≈ " : "") + cell.text,
    el("small", {}, wasTested(tally) ? tallyText(tally) : "not tested"));
}

function medianLatex(cell) {
  if (cell === null) return "--";
  const number = (cell.estimated ? "$\\approx$" : "") + latexNumber(cell.text);
  const { tally } = cell.sample;
  return (cell.best ? latexBold(number) : number) + (wasTested(tally) ? ` (${tallyText(tally)})` : "");
}

function medianCsv(rows) {
  const records = rows.flatMap(({ label, cells }) => cells.filter(Boolean).map(({ sample, estimated }) => {
    const { wins, ties, losses, untested } = sample.tally;
    return [label, sample.selector, indicator().key, sample.median, wins, ties, losses, untested, String(estimated)];
  }));
  return [["problem", "selector", "indicator", "median", "wins", "ties", "losses", "untested", "estimated"], ...records];
}

function mediansTable() {
  const standings = data.standings[shownIndicator];
  const rows = data.problems.map((problem) => ({ label: problem.label, cells: medianCells(problem) }));
  const totals = [
    ["Wins/ties/losses", ...standings.rows.map(({ tally }) => (wasTested(tally) ? tallyText(tally) : MISSING))],
    ["Mean rank", ...standings.rows.map(({ meanRank }) => meanRank?.toFixed(2) ?? MISSING)],
  ];
  const estimated = data.problems.some((problem) => scoresOf(problem).estimated);
  const untested = standings.rows.reduce((sum, { tally }) => sum + tally.untested, 0) / 2;
  return {
    title: `Median ${indicator().title} (${direction(indicator())})`,
    table: table(
      [labelCell("Problem", "row"), ...data.selectors.map((label) => selectorCell(label, "col"))],
      rows.map(({ label, cells }) => [labelCell(label, "row"), ...cells.map(medianNode)]),
      totals.map(([label, ...cells]) => [labelCell(label, "row"), ...cells.map((text) => el("td", {}, text))])),
    hint: [
      "The best median is shaded. Under each are its wins/ties/losses against the other selectors.",
      untested > 0 && `There are too few runs to test ${counted(untested, "pair")}.`,
      standings.omnibus && omnibusText("Over the problems, Friedman's test", standings.omnibus),
      estimated && "Values marked ≈ are Monte Carlo estimates.",
    ],
    key: [
      "The best median is bold. In brackets are the wins/ties/losses against the other selectors, where tested:",
      `${testText()}.`,
      estimated && "Values marked $\\approx$ are Monte Carlo estimates.",
      rows.some(({ cells }) => cells.includes(null)) && "A dash stands for no runs.",
    ],
    csv: medianCsv(rows),
    latex: [
      [["Problem", ...data.selectors].map(latexText)],
      rows.map(({ label, cells }) => [latexText(label), ...cells.map(medianLatex)]),
      totals.map((row) => row.map((text) => (text === MISSING ? "--" : text))),
    ],
  };
}

function figuresTable(problem) {
  const scores = scoresOf(problem);
  const format = scoreFormat(scores);
  const [best, worst] = indicator().maximised ? ["max", "min"] : ["min", "max"];
  const briefly = (value) => rounded(value, 2);
  const columns = [
    ["runs", (sample) => sample.values.length, String],
    ["median", (sample) => sample.median, format],
    ["IQR", (sample) => (sample.median === null ? null : sample.upperQuartile - sample.lowerQuartile), briefly],
    ["best", (sample) => sample[best], format],
    ["worst", (sample) => sample[worst], format],
    ["mean", (sample) => sample.mean, format],
    ["SD", (sample) => sample.deviation, briefly],
  ];
  const names = columns.map(([name]) => name);
  const values = scores.samples.map((sample) => columns.map(([, value]) => value(sample)));
  const texts = values.map((row) => row.map((value, column) => columns[column][2](value)));
  const labelled = (rows, label, cell) =>
    rows.map((row, index) => [label(scores.samples[index].selector), ...row.map(cell)]);
  return {
    title: `${capitalised(indicator().title)} in figures${scores.estimated ? " (estimated)" : ""}`,
    table: table(
      [labelCell("Selector", "row"), ...names.map((name) => labelCell(name, "col"))],
      labelled(texts, (label) => selectorCell(label, "row"), (text) => el("td", {}, text))),
    key: [`On ${latexText(problem.label)}; ${direction(indicator())}. IQR is the interquartile range, and SD the standard deviation.`],
    csv: [["selector", ...names], ...labelled(values, String, (value) => (Number.isNaN(value) ? null : value))],
    latex: [[["Selector", ...names]], labelled(texts, latexText, latexNumber)],
  };
}

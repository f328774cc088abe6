// Each selector against each other one, on one problem.

const OUTCOMES = {
  win: { text: "▲ better", latex: "$+$", reversed: "loss" },
  tie: { text: "tie", latex: "$=$", reversed: "tie" },
  loss: { text: "▼ worse", latex: "$-$", reversed: "win" },
  "too-few-runs": { text: "too few runs", latex: "too few runs", reversed: "too-few-runs" },
};

const OMNIBUS_TITLES = { "kruskal-wallis": "The Kruskal-Wallis test", friedman: "Friedman's test" };

/** The comparison of two selectors from the first one's side; undefined for one with itself. */
function comparisonOf({ comparisons }, first, second) {
  const find = (a, b) => comparisons.find((pair) => pair.first === a && pair.second === b);
  const reverse = find(second, first);
  return find(first, second) ?? (reverse && {
    ...reverse, first, second,
    outcome: OUTCOMES[reverse.outcome].reversed,
    effect: reverse.effect === null ? null : 1 - reverse.effect,
  });
}

function comparisonNode(pair) {
  if (!pair) return el("td");
  const tested = pair.outcome !== "too-few-runs";
  const details = [tested && pair.holmP !== null && pText(pair.holmP), pair.effect !== null && `A = ${pair.effect.toFixed(2)}`];
  return el("td", { className: pair.outcome }, OUTCOMES[pair.outcome].text,
    details.filter(Boolean).map((text) => el("small", {}, text)));
}

function comparisonLatex(pair) {
  if (!pair) return "";
  const hasP = pair.outcome !== "too-few-runs" && pair.holmP !== null;
  return OUTCOMES[pair.outcome].latex + (hasP ? ` (${latexNumber(pNumber(pair.holmP))})` : "");
}

/** A table with a row and a column per selector, whose cells are made from `cells[row][column]`. */
function squareTable(labels, cells, node, latex) {
  return {
    table: table(
      [el("th"), ...labels.map((label) => labelCell(label, "col"))],
      cells.map((row, index) => [selectorCell(labels[index], "row"), ...row.map(node)])),
    latex: [
      [["", ...labels].map(latexText)],
      cells.map((row, index) => [latexText(labels[index]), ...row.map(latex)]),
    ],
  };
}

function testsTable(problem) {
  const scores = scoresOf(problem);
  if (scores.comparisons.length === 0) return null;
  const labels = scores.samples.map((sample) => sample.selector);
  const cells = labels.map((first) => labels.map((second) => comparisonOf(scores, first, second)));
  return {
    title: `Row against column in ${indicator().title}: ${testTitle()}`,
    ...squareTable(labels, cells, comparisonNode, comparisonLatex),
    hint: [
      scores.comparisons.some((pair) => pair.holmP !== null) && "p is corrected by Holm's method.",
      "A is the chance that a run of the row beats a run of the column.",
      scores.omnibus && omnibusText(OMNIBUS_TITLES[scores.omnibus.test], scores.omnibus),
    ],
    key: [
      `On ${latexText(problem.label)}, the row is better ($+$), worse ($-$) or not shown to differ ($=$): ${testText()}.`,
      scores.comparisons.some((pair) => pair.holmP !== null) && "In brackets is the corrected $p$.",
    ],
    csv: [
      ["first", "second", "outcome", "p", "holm_p", "effect"],
      ...scores.comparisons.map((pair) => [pair.first, pair.second, pair.outcome, pair.p, pair.holmP, pair.effect]),
    ],
  };
}

/** For an indicator that measures one run against another. */
function pairMeansTable(problem) {
  const { samples, pairTable } = scoresOf(problem);
  if (pairTable.length === 0) return null;
  const labels = samples.map((sample) => sample.selector);
  return {
    title: `Row against column: mean ${indicator().title}`,
    ...squareTable(labels, pairTable, (mean) => el("td", {}, rounded(mean)), (mean) => latexNumber(rounded(mean))),
    hint: ["Each is the mean over all pairs of runs."],
    key: [`Each is the mean over all pairs of runs on ${latexText(problem.label)}.`],
    csv: [["selector", ...labels], ...pairTable.map((row, index) => [labels[index], ...row])],
  };
}

// A card that holds a table of the indicator on show, and exports it as CSV and LaTeX.

/** A number as `rounded` or `toPrecision` wrote it, for LaTeX. */
function latexNumber(text) {
  if (text === MISSING) return "--";
  return `$${text.replace("∞", "\\infty").replace(/e\+?(-?\d+)$/, "\\times10^{$1}")}$`;
}

const sentences = (parts = []) => parts.filter(Boolean).join(" ");

const latexBold = (text) => `{\\bfseries\\boldmath ${text}}`;

const tallyText = ({ wins, ties, losses }) => `${wins}/${ties}/${losses}`;

const wasTested = ({ wins, ties, losses }) => wins + ties + losses > 0;

function labelCell(label, scope, ...before) {
  return el("th", { scope, className: scope === "row" ? "text" : "" },
    before, el("span", { className: "label" }, label));
}

function selectorCell(label, scope) {
  const swatch = el("span", { className: "swatch" });
  swatch.style.background = seriesColour(pageTheme, lookOf(label));
  return labelCell(label, scope, swatch);
}

function table(head, body, foot = []) {
  const rows = (tag, cells) => el(tag, {}, cells.map((row) => el("tr", {}, row)));
  return el("table", {}, rows("thead", [head]), rows("tbody", body), rows("tfoot", foot));
}

/**
 * `describe` returns {title, table, hint, csv, latex, key}: csv is rows of values, latex is blocks
 * of rows whose first cell is a label, and key explains their marks in LaTeX. It returns null if the
 * indicator has no such table.
 */
function tableCard(fileName, describe) {
  const card = el("section", { className: "card" });
  const show = () => {
    const view = describe();
    card.hidden = view === null;
    if (view === null) return;
    const name = `${fileName} ${indicator().key}`;
    card.replaceChildren(
      el("div", { className: "bar" },
        el("h3", { className: "grow" }, view.title),
        button("CSV", () => downloadCsv(name, view.csv)),
        button("LaTeX", () => downloadLatex(name, view.latex, `${latexText(view.title)}. ${sentences(view.key)}`))),
      el("div", { className: "scroll" }, view.table),
      el("p", { className: "hint" }, sentences(view.hint)));
  };
  indicatorListeners.push(show);
  themeListeners.push(show);
  show();
  // Half of the page is too narrow for a table of many selectors.
  new ResizeObserver(() => {
    const holder = card.querySelector(".scroll");
    if (holder && holder.scrollWidth > holder.clientWidth) requestAnimationFrame(() => card.classList.add("wide"));
  }).observe(card);
  return card;
}

/** With the digits that keep it on its side of the level. */
function pNumber(p) {
  return rounded(p, [2, 3, 4, 5].find((digits) => (Number(rounded(p, digits)) <= data.alpha) === (p <= data.alpha)) ?? 6);
}

const pText = (p) => (p < Math.min(0.001, data.alpha) ? `p < ${Math.min(0.001, data.alpha)}` : `p = ${pNumber(p)}`);

function omnibusText(test, { p }) {
  return `${test} of whether all are alike gives ${pText(p)}, so ${p <= data.alpha ? "some differ" : "their order may be chance"}.`;
}

/** A pairwise indicator may have another test than the study's. */
const testTitle = () => data.standings[shownIndicator].test;

/** For a key in LaTeX. Stochastic dominance has no p-values, and so no level. */
function testText() {
  const corrected = data.problems.some((problem) => scoresOf(problem).comparisons.some((pair) => pair.holmP !== null));
  return latexText(testTitle()) + (corrected ? ` at the level ${data.alpha}, with Holm's correction` : "");
}

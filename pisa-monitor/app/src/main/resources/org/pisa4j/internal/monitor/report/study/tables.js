// A card that holds a table of the indicator on show, and exports it as CSV and LaTeX.

/** A number as `rounded` or `toPrecision` wrote it, for LaTeX. */
function latexNumber(text) {
  if (text === MISSING) return "--";
  return `$${text.replace("∞", "\\infty").replace(/e\+?(-?\d+)$/, "\\times10^{$1}")}$`;
}

const latexBold = (text) => `{\\bfseries\\boldmath ${text}}`;

const tallyText = ({ wins, ties, losses }) => `${wins}/${ties}/${losses}`;

const wasTested = ({ wins, ties, losses }) => wins + ties + losses > 0;

function labelCell(label, scope, ...before) {
  return el("th", { scope, className: scope === "row" ? "text" : "" },
    before, el("span", { className: "label", title: label }, label));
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
 * `describe` returns {title, table, hint, csv, latex}: csv is rows of values, and latex is blocks
 * of rows whose first cell is a label. It returns null if the indicator has no such table.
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
        button("LaTeX", () => downloadLatex(name, view.latex))),
      el("div", { className: "scroll" }, view.table),
      el("p", { className: "hint" }, (view.hint ?? []).filter(Boolean).join(" ")));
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

function pText(p) {
  return p < 0.001 ? "p < 0.001" : `p = ${rounded(p, 2)}`;
}

const estimateHint = (estimated) => estimated && "Values marked ≈ are Monte Carlo estimates.";

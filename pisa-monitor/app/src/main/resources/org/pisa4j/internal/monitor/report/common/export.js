// Downloads. A label stays text in a spreadsheet, in LaTeX and in a file's name.

function download(name, ending, type, text) {
  const stem = name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
  const href = URL.createObjectURL(new Blob([text], { type: `${type};charset=utf-8` }));
  el("a", { href, download: `${[...stem].slice(0, 60).join("") || "export"}.${ending}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Follows CsvText on the Java side, so that a download has the header of front.csv. */
function csvCell(value) {
  if (typeof value !== "string") return value === null ? "" : String(value);
  const text = /^\s*[=+\-@]/.test(value) ? "'" + value : value;
  return /[,;"\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Cells are strings, numbers or null. */
function downloadCsv(name, rows) {
  const text = rows.map((row) => row.map(csvCell).join(",") + "\n").join("");
  // Without a byte-order mark, Excel reads UTF-8 as the local code page.
  download(name, "csv", "text/csv", /[^\0-\x7f]/.test(text) ? "\ufeff" + text : text);
}

const LATEX_COMMANDS = {
  "\\": "\\textbackslash{}", "~": "\\textasciitilde{}", "^": "\\textasciicircum{}",
  "<": "\\textless{}", ">": "\\textgreater{}", "|": "\\textbar{}", "Δ": "$\\Delta$",
};

function latexText(text) {
  return text
    .replace(/[\u0000-\u001f]/g, " ")
    // A bracket or star that starts a row would be an argument of the line break before it.
    .replace(/[\\~^<>|Δ&%$#_{}[\]*]/g, (sign) =>
      LATEX_COMMANDS[sign] ?? ("[]*".includes(sign) ? `{${sign}}` : "\\" + sign));
}

/** A tabular that needs no package, above its key. All is LaTeX already; each block of rows ends in a rule. */
function downloadLatex(name, blocks, key) {
  const alignment = blocks[0][0].map((_, column) => (column === 0 ? "l" : "r")).join("");
  const lines = blocks.flatMap((rows) => [...rows.map((row) => row.join(" & ") + " \\\\"), "\\hline"]);
  const text = [`\\begin{tabular}{${alignment}}`, "\\hline", ...lines, "\\end{tabular}", `\\par\\smallskip{\\footnotesize ${key}\\par}`, ""];
  download(name, "tex", "application/x-tex", text.join("\n"));
}

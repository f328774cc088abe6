// What matters? Each variable's effect on each objective.

// Below this a share is within the error of most fits.
const LEAST_SHARE = 0.01;

// A share this near the largest is named beside it, since a fit cannot rank the two.
const NEAR_LEADER = 0.9;

const qualityText = (quality) => (quality < 0 ? "R²\u00a0<\u00a00" : `R²\u00a0${(Math.floor(100 * quality + 1e-3) / 100).toFixed(2)}`);

function fitText({ verdict, quality, log }) {
  return {
    good: qualityText(quality) + (log ? ", of its logarithm" : ""),
    poor: `poor fit, ${qualityText(quality)}`,
    correlated: "variables moved together",
    few: `needs ${run.findings.fewestForFit} designs`,
    constant: "never changed",
    large: "too many variables",
  }[verdict];
}

function effectsAnswer(fits) {
  const leaders = fits.flatMap(({ effects }, k) => {
    const most = Math.max(...effects.map(({ share }) => share));
    const names = variables.filter((_, v) => effects[v]?.share >= NEAR_LEADER * most).map(({ name }) => shortened(name));
    const named = names.length > 3 ? `${names.length} variables alike` : names.join(" and ");
    return effects.length > 0 ? `${named} for ${shortened(objectives[k].name)}` : [];
  });
  const poor = objectives.filter((_, k) => ["poor", "correlated"].includes(fits[k].verdict)).map(({ name }) => shortened(name));
  const listed = (names) => names.slice(0, 5).join(", ") + (names.length > 5 ? ", …" : "");
  const reasons = {
    few: `A fit needs ${run.findings.fewestForFit} designs with an answer.`,
    large: "There are too many variables and objectives for a fit.",
  };
  return [
    leaders.length > 0 ? `${listed(leaders)}.` : "These designs do not tell.",
    reasons[fits[0].verdict] ?? (poor.length > 0 ? `No fit is good enough for ${listed(poor)}.` : leaders.length > 0 ? "Each has the largest effect on its objective, among the designs tried." : ""),
  ];
}

/** The course in words, and whether the designs bear out its sketch. */
function courseOf({ share, curve, choices, turn }, column) {
  const [low, high] = extent(curve);
  // The mean course is flat if the variable pushes now one way and now the other.
  if (high - low < 0.5 * Math.sqrt(share)) return ["depends on others", true];
  if (column.names) {
    const highest = choices.filter((_, k) => shareOf(curve[k], [low, high]) >= NEAR_LEADER).map((place) => shortened(column.names[place], 30));
    return [`highest: ${highest.length > 3 ? `${highest.length} alike` : highest.join(" or ")}`, true];
  }
  const change = (curve.at(-1) - curve[0]) / (high - low);
  const way = change > 0 ? "rises" : "falls";
  if (Math.abs(change) > 0.75) return [turn === "none" ? way : `mostly ${way}`, turn !== "none" || Math.abs(change) > 0.95];
  if (turn !== "none") return [`${turn} inside`, true];
  return [Math.abs(change) > 0.5 ? `${way} overall` : "no clear course", false];
}

/** A small picture of the course: a line, or a bar for each choice. `scale` is the widest of its column. */
function courseSketch({ curve, choices }, scale) {
  const shape = (tag, attributes, ...children) => {
    const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
    Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
    node.append(...children);
    return node;
  };
  const [low, high] = extent(curve);
  const heights = curve.map((value) => 10 - (16 * (value - (low + high) / 2)) / scale);
  const step = 40 / Math.max(1, curve.length - (choices.length > 0 ? 0 : 1));
  const path = heights.map((y, k) => (choices.length > 0 ? `M${3 + k * step},${y}h${0.7 * step}` : `${k ? "L" : "M"}${2 + k * step},${y}`));
  return shape("svg", { viewBox: "0 0 44 20", "aria-hidden": true }, shape("path", { d: path.join("") }));
}

function effectCell({ effects }, v) {
  const effect = effects[v];
  if (!effect) return el("td");
  if (effect.share < LEAST_SHARE) return el("td", { className: "text muted" }, el("span", { className: "figure" }, "<\u00a01\u00a0%"));
  const scale = Math.max(1, ...effects.map(({ curve }) => extent(curve)).map(([low, high]) => high - low));
  const [course, sound] = courseOf(effect, variables[v]);
  const cell = shareCell(effect.share,
    el("b", { className: "figure" }, `${Math.round(100 * effect.share)}\u00a0%`),
    courseSketch(sound ? effect : { ...effect, curve: [] }, scale), el("span", { className: "course" }, course));
  cell.classList.add("text");
  return cell;
}

function showEffects() {
  const { fits = [], goodFit } = run.findings;
  byId("effects").hidden = !fits.some(({ verdict }) => ["good", "poor", "correlated"].includes(verdict));
  if (byId("effects").hidden) return;
  const headings = objectives.map(({ name }, k) =>
    [[shortened(name, 60), el("small", { className: fits[k].verdict }, fitText(fits[k]))], "text"]);
  const rows = variables.map(({ name }, v) =>
    [el("th", { className: "text" }, shortened(name, 60)), ...fits.map((fit) => effectCell(fit, v))]);
  byId("effects-table").replaceChildren(findingTable([["Variable", "text"], ...headings], fits.some(({ effects }) => effects.length > 0) ? rows : []));
  byId("effects-hint").textContent =
    "A figure is the share of the objective's variance that the variable has a part in, alone or with others, so a column may add up to more than 100\u00a0%. The " +
    "sketch is the objective's course as the variable grows, unless it has a turn that the designs do not show. Both come from a fit to " +
    `${whole(fits[0].designs)} of the designs tried, and hold only where those lie. R² is the share of the variance that the fit ` +
    `predicts for designs it has not seen. Below ${goodFit} no figure is given.`;
}

// What all parts of a study's page share: the indicator on show, and each selector's look.

const indicatorListeners = [];
let shownIndicator = 0;

function showIndicator(index) {
  shownIndicator = index;
  indicatorListeners.forEach((listener) => listener());
}

const indicator = () => data.standings[shownIndicator].indicator;
const scoresOf = (problem) => problem.scores[shownIndicator];

const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const direction = ({ maximised }) => (maximised ? "higher is better" : "lower is better");

/** A selector keeps its colour, symbol and dash on every problem. */
const lookOf = (label) => data.selectors.indexOf(label);

const objectiveTitle = (objective) => withUnit(objective) + (objective.maximised ? ", max" : "");

/** A formatter with the digits that tell a problem's medians apart. */
function scoreFormat(scores) {
  const [low, high] = extent(scores.samples.map((sample) => sample.median));
  if (scores.samples.every((sample) => sample.values.every(Number.isInteger))) return (value) => rounded(value, 6);
  const close = high > low && low > 0 ? Math.ceil(Math.log10(high / (high - low))) : 0;
  const digits = Math.min(8, Math.max(4, close + 2));
  return (value) => (value >= 1e-4 && value < 10 ** digits - 1 ? value.toPrecision(digits) : rounded(value, digits));
}

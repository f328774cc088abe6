// The run on show. A design is its index in each column's values. A value is a number, the place of
// a name in a column that has names, or NaN where there is none.

const STANDINGS = [
  { name: "result", about: "The designs of front.csv" },
  { name: "other non-dominated", about: "Feasible and dominated by none, but not chosen for front.csv" },
  { name: "dominated", about: "Another feasible design is better in one objective and worse in none" },
  { name: "infeasible", about: "They break a constraint" },
  { name: "failed", about: "The evaluation gave no answer" },
  { name: "unusable", about: "Out of bounds or lacking a value, since the problem was edited" },
];
const [RESULT, NONDOMINATED, DOMINATED, INFEASIBLE, FAILED, UNUSABLE] = STANDINGS.keys();
const RELATIONS = { "<=": "≤", ">=": "≥", "=": "=" };

let run, standings, designNumbers, allDesigns;
/** As the run's table has them, and those that can be drawn, in the order of the page. */
let fileColumns = [];
let columns, objectives, variables, folders;

const withRole = (role) => fileColumns.filter((column) => column.role === role);
const valueOf = (design, column) => column.values[design];
const designsThatAre = (standing) => allDesigns.filter((design) => standings[design] === standing);

/** A value as the run's table has it. */
function cellOf(design, column) {
  const value = valueOf(design, column);
  return Number.isNaN(value) ? null : column.names ? column.names[value] : value;
}

function unpacked(text) {
  if (Uint8Array.fromBase64) return new Float64Array(Uint8Array.fromBase64(text).buffer);
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = letters.charCodeAt(at);
  return new Float64Array(bytes.buffer);
}

function formatOf({ names, integer, log, values }, typical) {
  if (names) return (value) => names[value] ?? MISSING;
  if (log) return (value) => rounded(value);
  if (integer || values.every((value) => Number.isInteger(value) && Math.abs(value) < 1e9 || Number.isNaN(value))) {
    return (value) => (Number.isNaN(value) ? MISSING : String(value));
  }
  return columnFormat(...extent(typical.map((design) => values[design])));
}

function describeColumn(source, typical) {
  const { role, maximised, relation, limit } = source;
  const values = unpacked(source.values);
  const demand = role === "constraint" ? `${RELATIONS[relation]} ${rounded(limit, 6)}` : "";
  const sense = role === "objective" ? (maximised ? "max" : "min") : demand;
  return {
    ...source, values, sense,
    title: withUnit(source) + (sense && `, ${sense}`),
    format: formatOf({ ...source, values }, role === "violation" ? allDesigns : typical),
  };
}

/** A column that was there before stays the same object, so that filters and axes hold on to it. */
function loadRun(next) {
  run = next;
  standings = unpacked(run.designs.standings);
  designNumbers = unpacked(run.designs.numbers);
  allDesigns = Array.from(standings.keys());
  const result = designsThatAre(RESULT);
  const earlier = new Map(fileColumns.map((column) => [`${column.role} ${column.name}`, column]));
  fileColumns = run.designs.columns.map((source) => Object.assign(
    earlier.get(`${source.role} ${source.name}`) ?? {}, describeColumn(source, result.length ? result : allDesigns)));
  [objectives, variables, [folders]] = ["objective", "variable", "folder"].map(withRole);
  const { counts } = run.designs;
  columns = ["objective", "variable", "constraint", "output", "version",
    counts[INFEASIBLE] > 0 && "violation", counts[FAILED] > 0 && "failure"].flatMap(withRole);
}

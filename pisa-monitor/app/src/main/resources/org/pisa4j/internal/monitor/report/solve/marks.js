// The designs worth a first look: a balanced compromise, and the best in each objective.

const BALANCED = "Balanced";

/** Maps each mark's name to its design among those given. */
function markDesigns(designs) {
  const marks = new Map();
  if (designs.length === 0) return marks;
  const spans = objectives.map((column) => extent(designs.map((design) => valueOf(design, column))));
  // 0 at an objective's best value among these designs, and 1 at its worst.
  const regrets = designs.map((design) => objectives.map((column, k) => {
    const [low, high] = spans[k];
    const share = shareOf(valueOf(design, column), spans[k]);
    return column.maximised && high > low ? 1 - share : share;
  }));
  const sums = regrets.map((regret) => regret.reduce((sum, term) => sum + term));
  const least = (score) => {
    const scores = regrets.map(score);
    const beats = (a, b) => scores[a] < scores[b] || (scores[a] === scores[b] && sums[a] < sums[b]);
    return designs[scores.reduce((best, _, at) => (beats(at, best) ? at : best), 0)];
  };
  if (objectives.length > 1) marks.set(BALANCED, least((regret) => Math.max(...regret)));
  objectives.forEach(({ name }, k) => marks.set(`Best ${name}`, least((regret) => regret[k])));
  return marks;
}

function markNames(design) {
  return [...selection.marks].filter(([, marked]) => marked === design).map(([mark]) => mark);
}

/** Its marks, or else its standing, unless it is simply one of the result. */
function remarks(design) {
  const names = markNames(design);
  const standing = standings[design] === NONDOMINATED ? "non-dominated" : STANDINGS[standings[design]].name;
  return names.length > 0 || standings[design] === RESULT ? names : [standing];
}

function designTitle(design) {
  const names = remarks(design);
  return `Design ${designNumbers[design]}` + (names.length ? `: ${names.join(", ")}` : "");
}

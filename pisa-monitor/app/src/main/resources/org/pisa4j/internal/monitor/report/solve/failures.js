// What else was tried? The failures by cause, and where in the space they lie.

function regionText({ sides }) {
  return sides.map(([at, relation, value]) => {
    const { name, names } = fileColumns[at];
    return `${shortened(name, 30)} ${names ? `is ${shortened(names[value], 30)}` : `${RELATIONS[relation]}\u00a0${rounded(value)}`}`;
  }).join(" and ");
}

function triedAnswer(causes) {
  const { counts } = run.designs;
  const others = [[NONDOMINATED, "more non-dominated"], [DOMINATED], [INFEASIBLE], [FAILED]].filter(([standing]) => counts[standing] > 0)
    .map(([standing, name = STANDINGS[standing].name]) => `${whole(counts[standing])} ${name}`);
  const [first] = causes;
  const where = first?.region ? ` ${whole(first.region.hits)} of these ${whole(first.designs)} lie where ${regionText(first.region)}.` : "";
  const title = shortened(first?.title ?? "", 90);
  return [
    others.length > 0 ? `${others.join(", ")}.` : "Nothing but the result.",
    first ? `${causes.length > 1 ? "Most frequent cause" : "Cause"}: ${title}${/[.…]$/.test(title) ? "" : "."}${where}`
      : run.progress.failed > 0 ? "" : "No evaluation failed.",
  ];
}

/** The designs that share a cause with one message in this edition of the run; null if none has it. */
function causeFinding(key) {
  const [failure] = withRole("failure");
  const cause = run.findings.causes?.find(({ texts }) => texts.some((text) => failure.names[text] === key.message));
  if (!cause) return null;
  const own = new Set(cause.texts);
  return { key, text: `failed: ${shortened(cause.title)}`, standing: FAILED, test: (design) => own.has(valueOf(design, failure)) };
}

function causeRow(cause, index) {
  const [failure] = withRole("failure");
  const { region, designs } = cause;
  const where = region ? [regionText(region), el("small", {},
    `${whole(region.hits)} of ${counted(region.designs, "design")} there failed so, and ${whole(designs - region.hits)} of ${whole(region.elsewhere)} elsewhere`)]
    : el("span", { className: "muted" }, "No region stands out");
  const swatch = el("span", { className: "swatch" });
  swatch.style.background = causeColour(pageTheme, index);
  return [
    el("td", { className: "text wrap", title: cause.title }, swatch, shortened(cause.title, 200)),
    el("td", {}, whole(designs)),
    el("td", { className: "text wrap" }, where),
    el("td", {}, showButton(causeFinding({ message: failure.names[cause.texts[0]] }))),
  ];
}

const causeColour = (theme, index) => (index === 0 ? theme.failed : seriesColour(theme, index - 1));

function failureOptions(theme, { x, y }) {
  const [failure] = withRole("failure");
  const failed = designsThatAre(FAILED);
  const answered = allDesigns.filter((design) => standings[design] < FAILED);
  const axis = (column) => ({ name: column.title, range: axisRange(column, column.shown) });
  const ofCause = ({ texts }, index) => {
    const own = new Set(texts);
    const designs = evenlyThinned(failed.filter((design) => own.has(valueOf(design, failure))), MOST_POINTS);
    return designPoints(designs, x, y, {
      symbol: CROSS, symbolSize: failed.length > MANY_POINTS ? 5 : 8, itemStyle: { color: causeColour(theme, index), opacity: 0.85 },
    });
  };
  return {
    ...plane(theme, axis(x), axis(y)),
    tooltip: designTooltip(theme, [x, y]),
    series: [
      designPoints(evenlyThinned(answered, MOST_POINTS), x, y, { silent: true, symbolSize: 4, itemStyle: { color: theme.edge, opacity: 0.55 } }),
      ...run.findings.causes.map(ofCause),
    ],
  };
}

let failureFigure;

/** It starts on the variables that set the failures apart. */
function newFailureFigure(causes) {
  const telling = causes.flatMap((cause) => cause.region?.sides ?? []).map(([at]) => fileColumns[at]);
  const [x, y = x] = new Set([...telling, ...variables]);
  const axes = { x, y };
  const figure = new Figure({
    title: "Where they lie",
    controls: ["x", "y"].map((key) => columnChooser("failures", axes, key, variables, () => figure.redraw())),
    hint: "Crosses are failures, in the colour of their cause. Grey dots are designs that gave an answer.",
    build: (theme) => failureOptions(theme, axes),
  });
  byId("failures").append(figure.node);
  themeListeners.push(showFailures);
  return figure;
}

function showFailures() {
  const { causes = [] } = run.findings;
  byId("failures").hidden = causes.length === 0;
  if (causes.length === 0) return;
  refill(byId("causes"), [findingTable([["Cause", "text"], ["Designs"], ["Where they gather", "text"], [""]], causes.map(causeRow))]);
  failureFigure ??= newFailureFigure(causes);
  failureFigure.redraw();
}

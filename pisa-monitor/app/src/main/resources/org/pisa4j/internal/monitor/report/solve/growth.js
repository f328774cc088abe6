// Should I pay for more? The hypervolume against evaluations.

function percent(share) {
  return share > 0 && share < 1e-4 ? "under 0.01\u00a0%" : `${rounded(100 * share, 2)}\u00a0%`;
}

function growthAnswer({ curve, trend, recent, gain, gainBefore }) {
  if (curve.length === 0) return ["No design is feasible yet.", "Without one there is no hypervolume to follow."];
  if (trend === "unknown") return ["It is too early to tell.", "There are too few evaluations to show a trend."];
  const verdicts = {
    rising: "The hypervolume still rises.", slow: "The hypervolume rises only slowly.", level: "The hypervolume has levelled off.",
  };
  const added = (share) => (share > 0 ? percent(share) : "nothing");
  return [verdicts[trend], `The last ${whole(recent)} evaluations added ${added(gain)}, and the ${whole(recent)} before them ${added(gainBefore)}.`];
}

/** A line where each later leg begins, with a label if there is room before the next. */
function legLines(theme, legs, range, width) {
  let end = 0;
  const starts = legs.map((designs) => (end += designs) - designs);
  const room = (leg) => (((starts[leg + 1] ?? Infinity) - starts[leg]) / (range.max - range.min)) * (width - 90);
  return {
    silent: true, symbol: "none", lineStyle: { color: theme.muted, type: "dashed", opacity: 0.7 },
    label: { position: "insideStartBottom", color: theme.muted, fontSize: 11, textBorderWidth: 0 },
    data: starts.flatMap((start, leg) => (leg === 0 ? [] : { xAxis: start, label: { formatter: () => (room(leg) > 14 ? `leg ${leg + 1}` : "") } })),
  };
}

function growthOptions(theme, width, from) {
  const { curve, legs, recent } = run.findings.growth;
  const last = curve.at(-1)?.[0] ?? 1;
  const points = curve.filter(([at]) => at >= from * last).map(([at, share]) => [at, 100 * share]);
  const x = { name: "evaluations", range: roundRange([from * last, Math.max(last, 5)], width < 500 ? 3 : 5) };
  const y = { name: "% of the final hypervolume", range: roundRange([Math.min(points[0]?.[1] ?? 0, 99.9), 100]) };
  return {
    ...plane(theme, x, y, { right: 26 }),
    tooltip: tooltipOf(theme, "axis", ([{ value }]) => [counted(value[0], "evaluation"), [["hypervolume", `${rounded(value[1], 5)} %`]]]),
    series: [{
      type: "line", symbol: "none", step: last <= 100 && "end", color: theme.accent, lineStyle: { width: 2 }, data: points,
      markLine: legLines(theme, legs, x.range, width),
      markArea: { silent: true, itemStyle: { color: theme.accent, opacity: 0.08 }, data: [[{ xAxis: last - recent }, { xAxis: last }]] },
    }],
  };
}

let growthFigure;

function showGrowth() {
  const { growth } = run.findings;
  byId("growth").hidden = !(growth?.curve.length > 0);
  if (byId("growth").hidden) return;
  if (!growthFigure) {
    let from = 0;
    growthFigure = new Figure({
      title: "Hypervolume against evaluations",
      controls: chooser("growth", "show", ["whole run", "second half"], 0, (index) => {
        from = index / 2;
        growthFigure.redraw();
      }),
      build: (theme, width) => growthOptions(theme, width, from),
    });
    byId("growth").append(growthFigure.node);
  }
  growthFigure.hint.textContent = [
    "The hypervolume is the part of objective space that the feasible designs dominate, up to a little beyond the result.",
    growth.estimated && "It is estimated.",
    "The last fifth is shaded.",
    run.progress.finished && run.progress.evaluations > growth.curve.at(-1)[0] && "A design that was asked for twice counts once here.",
    growth.legs.length > 0 && "A dashed line marks where the run went on in a new leg.",
    "A level curve does not prove that nothing better exists.",
  ].filter(Boolean).join(" ");
  growthFigure.redraw();
}

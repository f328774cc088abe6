// The critical-difference diagram: mean ranks on one axis, with a bar across selectors that the
// tests cannot tell apart.

const RANK_AXIS_Y = 92;
const BAR_GAP = 9;
const LABEL_GAP = 28;

const shownRanks = () => data.standings[shownIndicator].ranks;
const firstLabelY = ({ groups }) => RANK_AXIS_Y + 28 + BAR_GAP * groups.length;

function rankOptions(theme, width, ranks) {
  const { order, groups, criticalDifference } = ranks;
  const count = order.length;
  const labels = order.map(({ selector, meanRank }) =>
    wrapped(`${selector} (${meanRank.toFixed(2)})`, Math.max(90, width / 3 - 24), 2));
  const margin = Math.max((width - 640) / 2, ...labels.map((label) => textWidth(label) + 24));
  // With few problems the critical difference is longer than the axis.
  const scale = (width - 2 * margin) / Math.max(count - 1, criticalDifference);
  const x = (rank) => margin + (rank - 1) * scale;
  const path = (points, stroke, lineWidth = 1) =>
    ({ type: "polyline", silent: true, shape: { points }, style: { stroke, lineWidth, lineCap: "round" } });
  const text = (content, left, y, align, fill) => ({
    type: "text", x: left, y, silent: true,
    style: { text: content, fill, align, verticalAlign: "middle", lineHeight: LINE, font: `12px ${FONT}` },
  });
  const end = x(1 + criticalDifference);
  const yardstick = [
    text(wrapped(`Mean rank by ${indicator().title}; 1 is best`, width, 2), width / 2, 14, "center", theme.ink),
    text(`critical difference ${criticalDifference.toFixed(2)}`, (x(1) + end) / 2, 42, "center", theme.ink),
    path([[x(1), 51], [x(1), 59], [x(1), 55], [end, 55], [end, 51], [end, 59]], theme.ink),
  ];
  const ticks = order.flatMap((_, index) => (index % Math.ceil(20 / scale) > 0 ? [] : [
    path([[x(index + 1), RANK_AXIS_Y - 5], [x(index + 1), RANK_AXIS_Y]], theme.muted),
    text(String(index + 1), x(index + 1), RANK_AXIS_Y - 14, "center", theme.muted),
  ]));
  const leaders = order.flatMap(({ selector, meanRank }, place) => {
    const left = place < count / 2;
    const y = firstLabelY(ranks) + LABEL_GAP * (left ? place : count - 1 - place);
    const edge = left ? x(1) - 12 : x(count) + 12;
    return [
      path([[x(meanRank), RANK_AXIS_Y], [x(meanRank), y], [edge, y]], seriesColour(theme, lookOf(selector)), 1.5),
      text(labels[place], edge + (left ? -5 : 5), y, left ? "right" : "left", theme.ink),
    ];
  });
  const bars = groups.map(([first, last], row) => {
    const y = RANK_AXIS_Y + 13 + BAR_GAP * row;
    return path([[x(order[first].meanRank) - 4, y], [x(order[last].meanRank) + 4, y]], theme.ink, 4);
  });
  const axis = path([[x(1), RANK_AXIS_Y], [x(count), RANK_AXIS_Y]], theme.muted);
  return { graphic: [...yardstick, axis, ...ticks, ...leaders, ...bars] };
}

function rankHint({ indicator: { title }, ranks, omnibus }) {
  const start = `Mean rank of the median ${title} over ${counted(ranks.problems, "problem")}; 1 is best. `;
  if (!omnibus) return `${start}One bar joins all, since Friedman's test needs three problems.`;
  return `${start}${omnibusText("Friedman's test", omnibus)} ` +
    (ranks.separated ? `A bar joins selectors that Nemenyi's test cannot tell apart at the level ${data.alpha}.` : "One bar joins all.");
}

function rankFigure() {
  const figure = new Figure({
    title: "Critical-difference diagram",
    height: () => firstLabelY(shownRanks()) + LABEL_GAP * Math.ceil(data.selectors.length / 2),
    build: (theme, width) => rankOptions(theme, width, shownRanks()),
  });
  const update = () => {
    figure.hint.textContent = rankHint(data.standings[shownIndicator]);
    figure.redraw();
  };
  indicatorListeners.push(update);
  update();
  return figure;
}

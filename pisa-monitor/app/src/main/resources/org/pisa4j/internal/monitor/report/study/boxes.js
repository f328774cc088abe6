// A box plot per selector, with its runs as dots.

const GOLDEN_RATIO = 0.618034;

/** Drawn by hand, since a quartile may be infinite, and ECharts' box plot then draws nothing. */
function boxShapes(api, row, sample, range, colour) {
  const x = (value) => api.coord([Math.min(range.max, Math.max(range.min, value)), row])[0];
  const y = api.coord([range.min, row])[1];
  const half = Math.min(13, 0.32 * api.size([0, 1])[1]);
  const line = (x1, y1, x2, y2, lineWidth) =>
    ({ type: "line", shape: { x1, y1, x2, y2 }, style: { stroke: colour, lineWidth } });
  const [low, high, median] = [x(sample.lowerQuartile), x(sample.upperQuartile), x(sample.median)];
  const box = {
    type: "rect", shape: { x: low, y: y - half, width: high - low, height: 2 * half },
    style: { fill: echarts.color.modifyAlpha(colour, 0.2), stroke: colour, lineWidth: 1 },
  };
  const dots = sample.values.filter(Number.isFinite).map((value, run) => ({
    type: "circle",
    shape: { cx: x(value), cy: y + 1.4 * half * (((0.5 + run * GOLDEN_RATIO) % 1) - 0.5), r: 2 },
    style: { fill: colour, opacity: 0.7 },
  }));
  const whiskers = [line(x(sample.min), y, low, y, 1), line(high, y, x(sample.max), y, 1)];
  const middle = Number.isFinite(sample.median) ? [line(median, y - half, median, y + half, 2.5)] : [];
  return { type: "group", children: [box, ...whiskers, ...dots, ...middle] };
}

function boxOptions(theme, width, scores) {
  const { samples } = scores;
  const range = roundRange(extent(samples.flatMap((sample) => sample.values)), width < 500 ? 3 : 5);
  const labels = samples.map((sample) => wrapped(sample.selector, 0.35 * width, 2));
  const style = axisStyle(theme);
  const format = scoreFormat(scores);
  const describe = ({ seriesIndex }) => {
    const sample = samples[seriesIndex];
    const rows = { greatest: "max", "upper quartile": "upperQuartile", median: "median", "lower quartile": "lowerQuartile", least: "min" };
    return [sample.selector, Object.entries(rows).map(([name, key]) => [name, format(sample[key])])];
  };
  const name = `${indicator().title}${scores.estimated ? ", estimated" : ""} (${direction(indicator())})`;
  const left = Math.max(...labels.map((label) => textWidth(label))) + 14;
  const lines = wrapped(name, width - left);
  return {
    grid: { left, right: 26, top: 10, bottom: 31 + LINE * lineCount(lines) },
    xAxis: { ...style, ...range, type: "value", name: lines, nameLocation: "middle", nameGap: 27 },
    yAxis: {
      ...style, type: "category", inverse: true, data: labels.map((_, row) => String(row)),
      axisLabel: { color: theme.ink, interval: 0, lineHeight: LINE, formatter: (row) => labels[row] },
    },
    tooltip: tooltipOf(theme, "item", describe),
    series: samples.map((sample, row) => ({
      type: "custom",
      data: sample.values.some(Number.isFinite) ? [[range.min, row]] : [],
      renderItem: (_, api) => boxShapes(api, row, sample, range, seriesColour(theme, lookOf(sample.selector))),
    })),
  };
}

function boxFigure(problem) {
  const figure = new Figure({
    title: "Final results of all runs",
    fileName: `${problem.label} box plots`,
    height: () => Math.max(320, 60 + 28 * problem.selectors.length),
    build: (theme, width) => boxOptions(theme, width, scoresOf(problem)),
  });
  const update = () => {
    const values = scoresOf(problem).samples.flatMap((sample) => sample.values);
    const infinite = values.filter((value) => !Number.isFinite(value)).length;
    figure.hint.textContent = "A box spans the quartiles, its whiskers all runs." +
      (infinite ? ` Without a dot, for want of a finite value: ${counted(infinite, "run")}.` : "");
    figure.redraw();
  };
  indicatorListeners.push(update);
  update();
  return figure;
}

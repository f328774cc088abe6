// The parts that all charts share, as ECharts options. Labels reach ECharts only where it draws
// plain text: its formatter strings are templates, and its tooltip strings are markup.

/** A range with round ends and ticks that holds [low, high]. */
function roundRange([low, high], ticks = 5) {
  const size = Math.max(Math.abs(low), Math.abs(high));
  // ECharts cannot place ticks closer than this, so such a range is drawn as one value.
  if (high - low <= Math.max(size * 1e-12, 1e-17)) {
    const margin = size > 1e-15 ? size / 10 : 1;
    return roundRange([low - margin, high + margin], ticks);
  }
  const rough = high / ticks - low / ticks;
  const power = 10 ** Math.floor(Math.log10(rough));
  const interval = power * [1, 2, 5, 10].find((factor) => factor * power >= rough * 0.8);
  const tidy = (value) => Number(value.toPrecision(15));
  return {
    min: tidy(Math.floor(low / interval + 1e-9) * interval),
    max: tidy(Math.ceil(high / interval - 1e-9) * interval),
    interval: tidy(interval),
  };
}

// ECharts takes the width of a Chinese letter for the height of a line, which is too little without such a font.
const LINE = 13;

const tickText = (value) => rounded(value, 13);

const ruler = document.createElement("canvas").getContext("2d");

/** Of its widest line. */
function textWidth(text, size = 12, weight = 400) {
  ruler.font = `${weight} ${size}px ${FONT}`;
  return Math.ceil(Math.max(...text.split("\n").map((line) => ruler.measureText(line).width)));
}

const wordsOf = (text) => text.split(/(?<=[ _-])|(?<=[a-z])(?=[A-Z])/);
const lineCount = (text) => text.split("\n").length;

/** A label in lines of at most that width. It is shortened only if it needs more than `most` lines. */
function wrapped(label, width, most = 3, size = 12, weight = 400) {
  const fits = (text) => textWidth(text.trimEnd(), size, weight) <= width;
  for (let letters = 120; ; letters -= 4) {
    const lines = [""];
    for (const piece of wordsOf(shortened(label, letters)).flatMap((word) => (fits(word) ? word : [...word]))) {
      if (lines.at(-1) === "" || fits(lines.at(-1) + piece)) lines[lines.length - 1] += piece;
      else lines.push(piece);
    }
    if (lines.length <= most || letters === 4) return lines.join("\n");
  }
}

/** The width of the widest tick label of a range from roundRange. */
function tickWidth({ min, max, interval, label = tickText }) {
  const ticks = Array.from({ length: Math.round((max - min) / interval) + 1 }, (_, k) => min + k * interval);
  return Math.max(...ticks.map((tick) => textWidth(label(Math.abs(tick) < interval * 1e-9 ? 0 : tick), 11)));
}

function axisStyle(theme, formatter = tickText) {
  return {
    nameTextStyle: { color: theme.ink, fontSize: 12, lineHeight: LINE },
    axisLine: { show: true, onZero: false, lineStyle: { color: theme.edge } },
    axisTick: { show: false },
    axisLabel: { color: theme.muted, fontSize: 11, hideOverlap: true, formatter },
    splitLine: { lineStyle: { color: theme.rule } },
  };
}

/**
 * A grid with two value axes, each given as {name, range} and perhaps the `room` for its name. A
 * range may have its own tick `label`.
 */
function plane(theme, x, y, margins = {}) {
  const axis = ({ name, room, range: { label, ...range } }, usualRoom, nameGap) => ({
    ...axisStyle(theme, label), ...range, type: "value", name: wrapped(name, room ?? usualRoom), nameLocation: "middle", nameGap,
  });
  const gap = tickWidth(y.range) + 16;
  const [xAxis, yAxis] = [axis(x, 250, 27), axis(y, 220, gap)];
  return {
    grid: { left: gap + 5 + LINE * lineCount(yAxis.name), right: 22, top: 16, bottom: 31 + LINE * lineCount(xAxis.name), ...margins },
    xAxis,
    yAxis,
  };
}

/** A legend above the plot for series named by their index in `labels`, and the height it takes. */
function legendOf(theme, labels, width) {
  const texts = labels.map((label) => wrapped(label, width - 39, 1));
  let [rows, used] = [1, 0];
  for (const text of texts) {
    const needed = textWidth(text) + 39;
    if (used > 0 && used + needed > width) [rows, used] = [rows + 1, 0];
    used += needed;
  }
  const legend = {
    top: 6, left: 0, padding: 0, itemWidth: 22, itemHeight: 9, itemGap: 12,
    data: texts.map((_, index) => String(index)),
    formatter: (index) => texts[index],
    textStyle: { color: theme.ink, fontSize: 12 },
    inactiveColor: theme.edge,
  };
  return { legend, height: 14 + 24 * rows };
}

/** A tooltip. `describe` gets ECharts' parameters and returns [heading, pairs]. */
function tooltipOf(theme, trigger, describe) {
  return {
    trigger, confine: true, transitionDuration: 0, padding: [6, 10],
    backgroundColor: theme.card, borderColor: theme.edge, textStyle: { color: theme.ink, fontSize: 12 },
    formatter: (parameters) => {
      const [heading, pairs] = describe(parameters);
      return el("div", { className: "tip" }, el("b", {}, heading), facts(pairs));
    },
  };
}

/** A horizontal key to a colour ramp, at the top right of a chart. */
function colourKey(theme, width, ramp, name, [low, high], format = columnFormat(low, high, 3)) {
  const length = 84;
  const text = (content, x, align, fill) => ({
    type: "text", x, y: 4, silent: true,
    style: { text: content, fill, align, verticalAlign: "middle", font: `11px ${FONT}` },
  });
  const colorStops = ramp.map((color, index) => ({ offset: index / (ramp.length - 1), color }));
  const children = [
    text(wrapped(name, width - length - 50 - textWidth(format(low) + format(high), 11), 1, 11), -textWidth(format(low), 11) - 14, "right", theme.ink),
    text(format(low), -5, "right", theme.muted),
    { type: "rect", silent: true, shape: { width: length, height: 8 },
      style: { fill: { type: "linear", x: 0, y: 0, x2: 1, y2: 0, colorStops } } },
    text(format(high), length + 5, "left", theme.muted),
  ];
  return { type: "group", right: 22, top: 8, children };
}

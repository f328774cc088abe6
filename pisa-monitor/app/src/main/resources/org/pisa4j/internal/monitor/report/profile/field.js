// A quantity on an uneven grid, as a picture. ECharts' heat map needs even cells, so the picture
// is interpolated here and placed on ECharts' axes.

const PICTURE_SIZE = 512;

/** The node before a position on an axis, and the position's share of the way to the next. */
function locate(nodes, position) {
  let node = 0;
  while (node < nodes.length - 2 && nodes[node + 1] < position) node++;
  const step = nodes[node + 1] - nodes[node];
  return { node, share: step > 0 ? (position - nodes[node]) / step : 0 };
}

/** Bilinear between four nodes; null beside a node that has no value. */
function interpolate({ x, quantity: { values } }, across, up) {
  const corner = up.node * x.values.length + across.node;
  const [a, b] = [values[corner], values[corner + 1]];
  const [c, d] = [values[corner + x.values.length], values[corner + x.values.length + 1]];
  if (![a, b, c, d].every(Number.isFinite)) return null;
  return (a + (b - a) * across.share) * (1 - up.share) + (c + (d - c) * across.share) * up.share;
}

function fieldPicture(field, span) {
  const pixels = (nodes) => Array.from({ length: PICTURE_SIZE }, (_, pixel) =>
    locate(nodes, nodes[0] + ((pixel + 0.5) / PICTURE_SIZE) * (nodes.at(-1) - nodes[0])));
  const [across, down] = [pixels(field.x.values), pixels(field.y.values).reverse()];
  const colours = Array.from({ length: 256 }, (_, shade) =>
    [...echarts.color.parse(rampColour(VIRIDIS, shade / 255)).slice(0, 3), 255]);
  const image = new ImageData(PICTURE_SIZE, PICTURE_SIZE);
  down.forEach((y, row) => across.forEach((x, column) => {
    const value = interpolate(field, x, y);
    if (value === null) return;
    const shade = Math.min(255, Math.max(0, Math.round(255 * shareOf(value, span))));
    image.data.set(colours[shade], 4 * (row * PICTURE_SIZE + column));
  }));
  const canvas = el("canvas", { width: PICTURE_SIZE, height: PICTURE_SIZE });
  canvas.getContext("2d").putImageData(image, 0, 0);
  return canvas;
}

/**
 * Regions may hold each other, so each is named at its top, and below the label before it. Where
 * there is room the labels stand beside the picture, with a line to their region.
 */
function regionLabels(theme, boxes, pictureEnd, chartWidth) {
  const textOf = ({ label }) => shortened(label, 32);
  const beside = boxes.every((box) => pictureEnd + 22 + textWidth(textOf(box), 11) <= chartWidth);
  let lowest = -Infinity;
  return [...boxes].sort((a, b) => a.y - b.y).flatMap((box) => {
    const inside = [box.x + box.width / 2, box.y + Math.min(11, box.height / 2)];
    lowest = Math.max(inside[1], lowest + 17);
    const style = { text: textOf(box), font: `11px ${FONT}`, verticalAlign: "middle" };
    if (!beside) {
      const plate = { fill: "#fff", backgroundColor: "rgba(0,0,0,0.5)", padding: [2, 4], borderRadius: 3 };
      return { type: "text", x: box.x + 4, y: lowest, style: { ...style, ...plate } };
    }
    return [
      { type: "circle", shape: { cx: inside[0], cy: inside[1], r: 2 }, style: { fill: theme.muted } },
      { type: "polyline", shape: { points: [inside, [pictureEnd + 16, lowest]] }, style: { stroke: theme.muted, fill: "none" } },
      { type: "text", x: pictureEnd + 20, y: lowest, style: { ...style, fill: theme.ink } },
    ];
  });
}

function fieldShapes(theme, api, field, picture) {
  const box = ({ left, right, bottom, top }) => {
    const [[x, y], [farX, farY]] = [api.coord([left, top]), api.coord([right, bottom])];
    return { x, y, width: farX - x, height: farY - y };
  };
  const outlines = field.regions.map((region) => ({
    type: "rect", shape: box(region), style: { fill: "none", stroke: "#fff", lineWidth: 1 },
  }));
  const [[left, right], [bottom, top]] = [extent(field.x.values), extent(field.y.values)];
  const frame = box({ left, right, bottom, top });
  const labels = regionLabels(theme, field.regions.map((region) => ({ ...box(region), label: region.label })),
    frame.x + frame.width, api.getWidth());
  const image = { type: "image", style: { image: picture, ...frame } };
  return { type: "group", children: [image, ...outlines, ...labels] };
}

/** Margins that give both axes one scale, where they have one unit. */
function trueToScale(field, grid, width, height) {
  if (field.x.unit !== field.y.unit) return grid;
  const [across, up] = [field.x, field.y].map(({ values }) => values.at(-1) - values[0]);
  const room = [width - grid.left - grid.right, height - grid.top - grid.bottom];
  const scale = Math.min(room[0] / across, room[1] / up);
  const [spareX, spareY] = [(room[0] - scale * across) / 2, (room[1] - scale * up) / 2];
  return {
    left: grid.left + spareX, right: grid.right + spareX, top: grid.top + spareY, bottom: grid.bottom + spareY,
  };
}

function fieldFigure(field) {
  const span = extent(field.quantity.values);
  const picture = fieldPicture(field, span);
  const axis = (column) => {
    const [min, max] = extent(column.values);
    return { name: withUnit(column), range: { ...roundRange([min, max]), min, max } };
  };
  const hint = `The numbers are in ${field.name}.csv.`;
  const readOut = (chart, pixel) => {
    if (!chart.containPixel("grid", pixel)) return hint;
    const [x, y] = chart.convertFromPixel("grid", pixel);
    const value = interpolate(field, locate(field.x.values, x), locate(field.y.values, y));
    return [[field.quantity, value], [field.x, x], [field.y, y]]
      .map(([{ name, unit }, number]) => `${name} ${rounded(number)} ${unit}`).join(", ");
  };
  const figure = new Figure({
    title: withUnit(field.quantity),
    hint,
    build: (theme, width, height) => {
      const options = plane(theme, axis(field.x), axis(field.y), { top: 34 });
      const grid = trueToScale(field, options.grid, width, height);
      // A slender picture has room for its two ends only.
      if (width - grid.left - grid.right < 160) options.xAxis.interval = options.xAxis.max - options.xAxis.min;
      return {
        ...options,
        grid,
        graphic: [colourKey(theme, width, VIRIDIS, field.quantity.unit, span)],
        series: [{ type: "custom", silent: true, data: [0], renderItem: (_, api) => fieldShapes(theme, api, field, picture) }],
      };
    },
    ready: (chart) => chart.getZr().on("mousemove", ({ offsetX, offsetY }) => {
      figure.hint.textContent = readOut(chart, [offsetX, offsetY]);
    }),
  });
  figure.node.classList.add("field");
  return figure;
}

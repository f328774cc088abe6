// Puts the page together.

byId("summary").textContent = data.note;
const figures = [...data.curves.flatMap(curvesFigures), ...data.fields.map(fieldFigure)];
byId("plots").append(...figures.map((figure) => figure.node));

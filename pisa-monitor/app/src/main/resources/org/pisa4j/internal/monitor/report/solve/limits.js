// The filter under a heading of the table: two typed limits, or a check box for each name.

const MOST_BOXES = 50;

/** A limit as people type it, with a decimal point or comma; NaN if it is no number. */
function typedLimit(text, otherwise) {
  const bare = text.trim().replace("−", "-");
  // "1,500" is 1.5 to some and 1500 to others.
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(bare)) return NaN;
  return bare === "" ? otherwise : Number(bare.replace(",", "."));
}

function limitInputs(column) {
  // While limits are being typed, they are not written back.
  let typing = false;
  const oninput = () => {
    const range = inputs.map((input, end) => {
      const open = end ? Infinity : -Infinity;
      const limit = typedLimit(input.value, open);
      input.ariaInvalid = Number.isNaN(limit);
      return Number.isNaN(limit) ? open : limit;
    });
    typing = true;
    selection.filter([[column, range.some(Number.isFinite) ? range : null]]);
    typing = false;
  };
  const inputs = ["from", "to"].map((placeholder) =>
    el("input", { placeholder, oninput, ariaLabel: `${column.name} ${placeholder}` }));
  selection.listeners.push((refreshed) => {
    if (typing || (refreshed && inputs.includes(document.activeElement))) return;
    inputs.forEach((input, end) => {
      const limit = selection.filters.get(column)?.[end];
      input.value = Number.isFinite(limit) ? limit : "";
      input.ariaInvalid = false;
    });
  });
  return inputs;
}

function nameBoxes(column) {
  const boxes = column.names.slice(0, MOST_BOXES).map((name) => el("input", {
    type: "checkbox", value: name,
    onchange: ({ target }) => {
      const names = new Set(selection.filters.get(column) ?? column.names);
      if (target.checked) names.add(name);
      else names.delete(name);
      selection.filter([[column, column.names.every((one) => names.has(one)) ? null : names]]);
    },
  }));
  selection.listeners.push(() => boxes.forEach((box) => (box.checked = selection.filters.get(column)?.has(box.value) ?? true)));
  return el("div", { className: "names" }, boxes.map((box) => el("label", {}, shortened(box.value, 20), box)));
}

/** Failures are filtered by cause, in their own section. */
function filterControl(column) {
  if (column.role === "failure") return [];
  return column.names ? nameBoxes(column) : limitInputs(column);
}

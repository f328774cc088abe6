// The filter under a heading of the table: two typed limits, or a check box for each name.

const MOST_BOXES = 50;

/** What stands in a column's two fields, until its filter is changed in another way. */
const typedLimits = new Map();

/** A limit as people type it, with a decimal point or comma and perhaps the unit, as {value} or {fault}. */
function typedLimit(text, { unit }) {
  const typed = text.trim();
  const bare = (unit && typed.endsWith(unit) ? typed.slice(0, -unit.length) : typed).trim().replaceAll("−", "-");
  const value = Number(bare.replace(",", "."));
  if (typed === "") return {};
  if (/^[+-]?[1-9]\d{0,2},\d{3}(e|$)/i.test(bare) && Number.isFinite(value)) {
    return { fault: `“${typed}” may mean ${value} or ${Number(bare.replace(",", ""))}, so it sets no limit. Type one of these.` };
  }
  if (/^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(bare) && Number.isFinite(value)) return { value };
  return { fault: `“${shortened(typed)}” sets no limit. Type ${unit ? `a number in ${unit}` : "a plain number"}, such as 2.5.` };
}

const typedRange = (texts, column) => texts.map((text, end) => typedLimit(text, column).value ?? (end ? Infinity : -Infinity));

function limitInputs(column) {
  const oninput = () => {
    const texts = inputs.map((input) => input.value);
    const range = typedRange(texts, column);
    typedLimits.set(column, texts);
    selection.filter([[column, range.some(Number.isFinite) ? range : null]]);
  };
  const inputs = ["from", "to"].map((placeholder) =>
    el("input", { placeholder, oninput, ariaLabel: `${column.name} ${placeholder}` }));
  selection.listeners.push(() => {
    const range = selection.filters.get(column) ?? [-Infinity, Infinity];
    if (String(typedRange(typedLimits.get(column) ?? [], column)) !== String(range)) typedLimits.delete(column);
    const texts = typedLimits.get(column) ?? range.map((limit) => (Number.isFinite(limit) ? String(limit) : ""));
    inputs.forEach((input, end) => {
      if (input.value !== texts[end]) input.value = texts[end];
      input.title = typedLimit(texts[end], column).fault ?? "";
      input.ariaInvalid = input.title !== "";
    });
  });
  return inputs;
}

function showLimitFaults() {
  const faults = [...typedLimits].flatMap(([column, texts]) => {
    const [low, high] = typedRange(texts, column);
    return [...texts.map((text) => typedLimit(text, column).fault), low > high && `no value is from ${low} to ${high}.`]
      .filter(Boolean).map((fault) => `${column.name}: ${fault}`);
  }).join(" ");
  if (byId("limit-faults").textContent !== faults) byId("limit-faults").textContent = faults;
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
  return el("div", { className: "names" }, boxes.map((box) => el("label", { title: box.value }, shortened(box.value, 30), box)),
    column.names.length > MOST_BOXES && `and ${whole(column.names.length - MOST_BOXES)} more`);
}

/** Failures are filtered by cause, in their own section. */
function filterControl(column) {
  if (column.role === "failure") return [];
  return column.names ? nameBoxes(column) : limitInputs(column);
}

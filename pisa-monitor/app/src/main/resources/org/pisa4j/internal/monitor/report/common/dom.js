// Builds the page. Users' labels enter it only as text nodes and properties, never as markup.

const data = JSON.parse(document.getElementById("data").textContent);

const byId = (id) => document.getElementById(id);

/** An element with properties and children. Strings become text; null and false are left out. */
function el(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.flat(2).filter((child) => child !== null && child !== false));
  return node;
}

function button(text, onclick, properties = {}) {
  return el("button", { type: "button", onclick, ...properties }, text);
}

/** A labelled drop-down list, whose listener gets the index chosen. */
function chooser(label, names, chosen, onChoose) {
  const options = names.map((name, index) => el("option", { selected: index === chosen }, name));
  const list = el("select", { onchange: () => onChoose(list.selectedIndex) }, options);
  return el("label", {}, label, list);
}

/** A definition list of [term, value] pairs. */
function facts(pairs) {
  const items = pairs.map(([term, value]) => [el("dt", {}, term), el("dd", {}, value)]);
  return el("dl", { className: "facts" }, items);
}

function notice(text) {
  byId("notices").append(el("p", { className: "notice" }, text));
}

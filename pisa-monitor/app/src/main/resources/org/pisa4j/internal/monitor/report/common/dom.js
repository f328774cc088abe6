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

// A button that is `disabled` loses the keyboard, so ours are only marked as such.
addEventListener("click", (event) => event.target.ariaDisabled === "true" && event.stopPropagation(), true);

/** Replaces a node's children. The keyboard stays on the same control, or in its place, or goes to `otherwise`. */
function refill(node, children, otherwise) {
  const controls = () => [...node.querySelectorAll("a, button, input, select, summary, [tabindex]")];
  const nameOf = (control) => control.dataset.key ?? control.ariaLabel ?? control.textContent;
  const active = document.activeElement;
  const place = controls().indexOf(active);
  node.replaceChildren(...children);
  if (place < 0) return;
  const now = controls();
  const same = [now[place], ...now].find((control) => control && nameOf(control) === nameOf(active));
  (same ?? now[place] ?? now.at(-1) ?? otherwise)?.focus({ preventScroll: true });
}

/** A labelled drop-down list, whose listener gets the index chosen, also one remembered under `key`. */
function chooser(key, label, names, chosen, onChoose) {
  const options = names.map((name, index) => el("option", { selected: index === chosen }, name));
  const list = el("select", {
    onchange: () => {
      remember(key, [list.selectedIndex, names[list.selectedIndex]]);
      onChoose(list.selectedIndex);
    },
  }, options);
  const [place, name] = memory.get(key) ?? [];
  if (names.includes(name)) {
    list.selectedIndex = names[place] === name ? place : names.indexOf(name);
    queueMicrotask(() => onChoose(list.selectedIndex));
  }
  return el("label", {}, label, list);
}

/** Makes a details element stay as the reader left it. */
function keptOpen(details) {
  return Object.assign(details, { open: memory.get(details.id), ontoggle: () => remember(details.id, details.open) });
}

document.querySelectorAll("details").forEach(keptOpen);

/** A definition list of [term, value] pairs. */
function facts(pairs) {
  const items = pairs.map(([term, value]) => [el("dt", {}, term), el("dd", {}, value)]);
  return el("dl", { className: "facts" }, items);
}

function notice(text) {
  byId("notices").append(el("p", { className: "notice" }, text));
}

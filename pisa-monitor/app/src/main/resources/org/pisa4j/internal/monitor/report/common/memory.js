// What the reader chose, which outlives a redrawing and a reload of this tab.

const MEMORY_KEY = `pisa4j ${location.pathname}`;

/** A browser may deny storage. Choices then last until the next reload. */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

const memory = new Map(withStorage((storage) => JSON.parse(storage.getItem(MEMORY_KEY))));

function remember(key, value) {
  memory.set(key, value);
  withStorage((storage) => storage.setItem(MEMORY_KEY, JSON.stringify([...memory])));
}

// Light and dark. Series take the colours of Okabe and Ito and ordered values take viridis, both
// made for colour-blind readers. Series also differ in symbol and dash.

const FONT = getComputedStyle(document.body).fontFamily;

const VIRIDIS = ["#440154", "#482878", "#3e4989", "#31688e", "#26828e", "#1f9e89", "#35b779",
  "#6ece58", "#b5de2b", "#fde725"];

// Each theme's ramp leaves out the end of viridis that would vanish on its background.
const LIGHT = {
  name: "light", card: "#ffffff", ink: "#1b2430", muted: "#5a6675", rule: "#e9ecf0",
  edge: "#aab3bf", faded: "#d9dde3", accent: "#0072b2", mark: "#d55e00",
  dominated: "#8793a3", infeasible: "#e69f00", failed: "#c2185b",
  series: ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#333333", "#a89c00"],
  ramp: VIRIDIS.slice(0, 9),
};

const DARK = {
  name: "dark", card: "#1a212a", ink: "#e6ebf1", muted: "#9ca9b8", rule: "#27303b",
  edge: "#566575", faded: "#37424f", accent: "#56b4e9", mark: "#ff8a3d",
  dominated: "#77879b", infeasible: "#e69f00", failed: "#ff6b9d",
  series: ["#2f8fd0", "#e69f00", "#00b386", "#cc79a7", "#9ad4f5", "#e8702a", "#dddddd", "#f0e442"],
  ramp: VIRIDIS.slice(3),
};

const SYMBOLS = ["circle", "rect", "triangle", "diamond", "arrow"];
const DASHES = ["solid", [7, 3], [2, 3]];

const seriesColour = (theme, index) => theme.series[index % theme.series.length];
const seriesSymbol = (index) => SYMBOLS[index % SYMBOLS.length];
const seriesDash = (index) => DASHES[index % DASHES.length];

/** The colour at a share from 0 to 1 of a list of colours. */
const rampColour = (ramp, share) => echarts.color.lerp(share, ramp);

const themeListeners = [];
let pageTheme = LIGHT;

function useTheme(theme) {
  pageTheme = theme;
  document.documentElement.dataset.theme = theme.name;
  byId("theme").textContent = theme === DARK ? "Light" : "Dark";
  themeListeners.forEach((listener) => listener());
}

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
prefersDark.onchange = () => useTheme((memory.get("dark") ?? prefersDark.matches) ? DARK : LIGHT);
prefersDark.onchange();
byId("theme").onclick = () => {
  remember("dark", pageTheme !== DARK);
  prefersDark.onchange();
};

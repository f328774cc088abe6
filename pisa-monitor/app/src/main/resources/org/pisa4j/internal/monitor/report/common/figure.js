// A card that holds one chart. It draws once it comes near the screen, follows the theme and its
// own width, and exports itself as SVG.

class Figure {
  static #count = 0;
  #legendKey = `legend ${Figure.#count++}`;
  #build;
  #height;
  #ready;
  #drawn;
  #pending = false;
  #title;

  /**
   * @param build (theme, width, height) => ECharts options
   * @param height (width) => pixels, for a chart whose height is not the style sheet's
   * @param ready gets the ECharts instance once, to add listeners
   * @param drawn gets it after each drawing, and the copy that is exported
   */
  constructor({ title, fileName = title, controls = [], hint = "", build, height, ready, drawn }) {
    [this.#title, this.#build, this.#height, this.#ready, this.#drawn] = [title, build, height, ready, drawn];
    this.chart = null;
    this.area = el("div", { className: "chart", role: "img", ariaLabel: title });
    this.hint = el("p", { className: "hint" }, hint);
    const save = button("SVG", () => download(fileName, "svg", "image/svg+xml", this.#svg()), {
      title: "Download this chart",
    });
    const caption = el("figcaption", { className: "bar" },
      el("h3", { className: "grow" }, title), controls, save);
    this.node = el("figure", { className: "card" },
      caption, el("div", { className: "scroll" }, this.area), this.hint);

    const whenNear = (entries) => entries.some((entry) => entry.isIntersecting) && this.#start();
    new IntersectionObserver(whenNear, { rootMargin: "600px" }).observe(this.node);
    addEventListener("beforeprint", () => this.#start());
    // Before any is drawn, so that links within the page land where they should.
    queueMicrotask(() => this.#fitHeight());
  }

  /** Draws again before the next frame, however often it is asked. */
  redraw() {
    if (!this.chart || this.#pending) return;
    this.#pending = true;
    requestAnimationFrame(() => {
      this.#pending = false;
      this.#draw();
    });
  }

  #start() {
    if (this.chart) return;
    this.chart = echarts.init(this.area);
    this.chart.on("legendselectchanged", ({ selected }) => remember(this.#legendKey, selected));
    this.#ready?.(this.chart);
    this.#draw();
    themeListeners.push(() => this.redraw());
    new ResizeObserver(() => this.#resized() && this.redraw()).observe(this.area);
  }

  #resized() {
    const { clientWidth, clientHeight } = this.area;
    return clientWidth !== this.chart.getWidth() || clientHeight !== this.chart.getHeight();
  }

  #fitHeight() {
    if (this.#height) this.area.style.height = `${this.#height(this.area.clientWidth)}px`;
  }

  #draw() {
    this.#fitHeight();
    if (this.#resized()) this.chart.resize();
    this.chart.setOption(this.#options(pageTheme), { notMerge: true });
    this.#drawn?.(this.chart);
  }

  #options(theme) {
    const options = this.#build(theme, this.area.clientWidth, this.area.clientHeight);
    if (options.legend) options.legend.selected = { ...memory.get(this.#legendKey) };
    return { animation: false, textStyle: { fontFamily: FONT }, ...options };
  }

  /** Always light, for paper. Made through the DOM, since ECharts' own SVG text is not escaped. */
  #svg() {
    const holder = el("div");
    const { clientWidth: width, clientHeight: height } = this.area;
    const copy = echarts.init(holder, null, { renderer: "svg", width, height });
    const options = this.#options(LIGHT);
    const { legend } = options;
    if (legend) legend.data = legend.data.filter((name) => legend.selected[name] !== false);
    copy.setOption({ ...options, backgroundColor: LIGHT.card });
    this.#drawn?.(copy);
    copy.getZr().flush();
    const svg = holder.querySelector("svg");
    svg.removeAttribute("style");
    svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
    svg.setAttribute("aria-label", shortened(this.#title, 200));
    const text = new XMLSerializer().serializeToString(svg);
    copy.dispose();
    return text;
  }
}

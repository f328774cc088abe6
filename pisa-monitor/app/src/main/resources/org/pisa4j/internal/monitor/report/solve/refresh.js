// Follows a run that has not finished, through the frame that common/handover.js describes.

const REFRESH_MILLIS = 2000;
// A frame that finds no page never answers.
const ANSWER_MILLIS = 30_000;
// A run renews its file's time every second, but for the while that it takes to write a large page.
const SILENT_MILLIS = 30_000;

/**
 * `show` gets each newer edition's data, though never in the middle of a drag or a click.
 * `showState` gets "running", "stopped", or "silent" for a run that ended without saying so.
 */
function followRun(show, showState) {
  let [shown, frame, timer, waiting, pressed] = [edition, null, 0, null, false];
  let [written, alive] = [document.lastModified, false];
  const state = () => {
    if (!alive && !run.progress.running) return "stopped";
    return alive || Date.now() - Date.parse(written) < SILENT_MILLIS ? "running" : "silent";
  };
  const ask = () => {
    frame?.remove();
    if (!document.hidden) {
      const address = Object.assign(new URL(location.href), { hash: "", search: `edition=${shown}&at=${Date.now()}` });
      frame = document.body.appendChild(el("iframe", { name: "newer edition", hidden: true, src: address }));
    }
    timer = setTimeout(ask, document.hidden ? REFRESH_MILLIS : ANSWER_MILLIS);
  };
  const goOn = () => {
    if (waiting && !pressed) {
      const next = JSON.parse(waiting);
      waiting = null;
      alive &&= next.progress.running;
      // Tables that disagree for a moment must not cost the user a column, and its filter.
      if (next.progress.finished || next.findings.growth || !run.findings.growth) show(next);
    }
    showState(state());
    if (waiting || !run.progress.finished) timer = setTimeout(waiting ? goOn : ask, waiting ? 200 : REFRESH_MILLIS);
  };
  addEventListener("message", ({ source, data: answer }) => {
    if (!frame || source !== frame.contentWindow) return;
    clearTimeout(timer);
    frame.remove();
    // A time that moves shows life, also where the run's machine has another clock.
    alive = answer.written !== written;
    [shown, waiting, written] = [answer.edition, answer.text, answer.written];
    goOn();
  });
  for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"]) {
    addEventListener(type, ({ buttons }) => (pressed = buttons > 0), true);
  }
  goOn();
}

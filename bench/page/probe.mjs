/** Runs in the page before its own script, and leaves the stopwatches in `window.probe`. */
export function installProbe() {
  const now = () => performance.timeOrigin + performance.now();

  /** Resolves in the first task after the next frame, so style, layout and paint are counted. */
  const painted = () =>
    new Promise((resolve) => {
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(now());
        port2.postMessage(null);
      });
    });

  /** Resolves to the time at which the page, once it passes the test, has been painted. */
  const paintedWhen = (passes) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!passes()) return;
        observer.disconnect();
        resolve(painted());
      });
      observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
    });

  const isDrawn = () => !document.querySelector('.canvas[aria-busy="true"]');
  const textOf = (selector) => document.querySelector(selector)?.textContent;
  const markupOf = (selector) => document.querySelector(selector)?.innerHTML;

  window.probe = {
    /** From the last byte of the graph to a painted list and main view. */
    firstView: paintedWhen(() => textOf('[role="option"]') && textOf('.stage-main, .canvas-overlay') && isDrawn()).then(
      (end) => {
        const graph = performance.getEntriesByType('resource').find(({ name }) => name.includes('/graph?'));
        return end - performance.timeOrigin - graph.responseEnd;
      },
    ),

    /** Sets `result` to the time from the next such event to the painted answer. What is at `changing` must change. */
    timeNext(type, changing) {
      const before = markupOf(changing);
      const start = new Promise((resolve) => {
        const note = (event) => resolve(performance.timeOrigin + event.timeStamp);
        window.addEventListener(type, note, { once: true, capture: true });
      });
      const end = paintedWhen(() => markupOf(changing) !== before && isDrawn());
      this.result = Promise.all([start, end]).then(([from, to]) => to - from);
    },

    /** Sets `result` to the clock time at which what is at `changing` has changed on screen. */
    awaitChange(changing) {
      const before = markupOf(changing);
      this.result = paintedWhen(() => markupOf(changing) !== before).then((end) => Date.now() - (now() - end));
    },
  };
}

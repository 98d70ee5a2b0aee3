const CONTROLS = [
  "button, a[href], input, select, textarea, summary, [contenteditable]",
  "[role=button], [role=link], [role=radio], [role=tab], [role=slider]",
  "[tabindex]:not([tabindex='-1'])",
].join();

/**
 * The figure's share of the window, the controls in view, and how far the page could scroll.
 * A control counts if any of it lies in the window, even where its column has scrolled it away.
 */
export function measure(page) {
  return page.evaluate((selector) => {
    const areaInWindow = (element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const width = Math.min(right, innerWidth) - Math.max(left, 0);
      return Math.max(0, width) * Math.max(0, Math.min(bottom, innerHeight) - Math.max(top, 0));
    };
    const isUncovered = (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    };
    const nameOf = (element) =>
      (element.ariaLabel ?? element.labels?.[0]?.textContent ?? element.textContent).trim();
    const figures = [...document.querySelectorAll("[role=figure], figure")];
    const controls = [...document.querySelectorAll(selector)].filter(
      (element) => element.checkVisibility({ visibilityProperty: true }) && areaInWindow(element),
    );
    const own = ":is(.named-controls, .dials) :is(input, select, button)";
    const { scrollWidth, scrollHeight } = document.documentElement;
    return {
      figures: figures.length,
      share: figures.length && areaInWindow(figures[0]) / (innerWidth * innerHeight),
      barsInFigure: document.querySelectorAll("[role=figure] :is(table, input, select, summary)")
        .length,
      controls: controls.map(nameOf),
      hiddenControls: [...document.querySelectorAll(own)]
        .filter((element) => element.checkVisibility() && !isUncovered(element))
        .map(nameOf),
      overflow: Math.max(scrollWidth - innerWidth, scrollHeight - innerHeight),
    };
  }, CONTROLS);
}

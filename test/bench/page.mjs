// Measures the page itself: what it downloads, how it follows a slider, and what blocks it.
import { gzipSync } from "node:zlib";
import { findExample } from "../../dist/lib/examples/table.js";
import { createLink } from "../../dist/lib/catalog/link.js";

const WARM_UP_STEPS = 25;
const MEASURED_STEPS = 30;
const FOUR_METHODS = [{ kind: "galerkin" }, { kind: "gls" }, { kind: "upwind" }];

function glazingLink(url, cells, view, changes = {}) {
  const example = findExample("double-glazing");
  const mesh = { kind: "grid", cells: [cells, cells], shape: "quad" };
  return createLink({ ...example.scenario, mesh, ...changes }, { ...example.view, ...view }, url);
}

async function withPage(browser, use) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  try {
    return await use(await context.newPage());
  } finally {
    await context.close();
  }
}

const solved = (page) =>
  page
    .getByRole("status")
    .filter({ hasText: /^Solved/ })
    .waitFor({ timeout: 120_000 });
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Each script that is asked for before the status line says "Solved", counted once. */
async function scriptBeforeFirstPicture(page, address) {
  await page.addInitScript(() => {
    new MutationObserver(() => {
      const isSolved = document.querySelector("[role=status]")?.textContent.startsWith("Solved");
      if (isSolved) window.solvedAt ??= Date.now();
    }).observe(document, { subtree: true, childList: true, characterData: true });
  });
  const requests = [];
  page.context().on("requestfinished", (request) => requests.push(request));
  await page.goto(address);
  await solved(page);
  const solvedAt = await page.evaluate(() => window.solvedAt);
  const early = requests.filter(
    (request) => request.url().endsWith(".js") && request.timing().startTime < solvedAt,
  );
  let bytes = 0;
  for (const script of new Set(early.map((request) => request.url()))) {
    bytes += gzipSync(await (await fetch(script)).arrayBuffer()).length;
  }
  return `${(bytes / 1000).toFixed(0)} kB`;
}

/** In the page: moves the slider a step at a time, and times each until the status says "Solved". */
async function timeSliderSteps(count) {
  const slider = document.querySelector('input[aria-label="Péclet number"]');
  const status = document.querySelector("[role=status]");
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set;
  const times = [];
  for (let step = 0; step < count; step++) {
    // Software rendering of the picture before would otherwise be counted against this one.
    await new Promise((resolve) => setTimeout(resolve, 400));
    const isSolved = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!status.textContent.startsWith("Solved")) return;
        observer.disconnect();
        resolve();
      });
      observer.observe(status, { subtree: true, childList: true, characterData: true });
    });
    const start = performance.now();
    setValue.call(slider, String(2 + 0.05 * (step % 20)));
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await isSolved;
    times.push(performance.now() - start);
  }
  return times;
}

async function sliderStep(page, address) {
  await page.goto(address);
  await solved(page);
  const times = await page.evaluate(timeSliderSteps, WARM_UP_STEPS + MEASURED_STEPS);
  return `${median(times.slice(WARM_UP_STEPS)).toFixed(1)} ms`;
}

/** The longest that a timer on the main thread is kept waiting while a large problem is solved. */
async function longestBlock(page, url) {
  await page.goto(glazingLink(url, 32, { mode: "map" }));
  await solved(page);
  await page.locator(".js-plotly-plot").waitFor();
  const { hash } = new URL(glazingLink(url, 700, { mode: "map" }));
  const { longest, elapsed } = await page.evaluate(async (large) => {
    const status = document.querySelector("[role=status]");
    const start = performance.now();
    let worst = 0;
    location.hash = large;
    for (;;) {
      const before = performance.now();
      await new Promise((resolve) => setTimeout(resolve, 5));
      // The last wait holds the drawing of the result, which is not part of the solve.
      if (status.textContent.includes("491,401"))
        return { longest: worst, elapsed: before - start };
      worst = Math.max(worst, performance.now() - before);
    }
  }, hash);
  return `${longest.toFixed(0)} ms, in a solve of ${(elapsed / 1000).toFixed(1)} s`;
}

export async function benchPage({ browser, url, report }) {
  const measure = async (name, target, use) => report(name, await withPage(browser, use), target);
  const room = findExample("room");
  await measure("Gzipped script before the first picture", "500 kB", (page) =>
    scriptBeforeFirstPicture(page, url),
  );
  await measure("The same for a link to a drawn room", "500 kB", (page) =>
    scriptBeforeFirstPicture(page, createLink(room.scenario, room.view, url)),
  );
  await measure("Page: slider step to new surface, 64 × 64", "30 ms", (page) =>
    sliderStep(page, glazingLink(url, 64, { mode: "surface" })),
  );
  await measure("Page: slider step, four linear methods on 32 × 32", "30 ms", (page) =>
    sliderStep(page, glazingLink(url, 32, { mode: "compare", compare: FOUR_METHODS })),
  );
  await measure("Page: longest wait of the main thread, 700 × 700", "no solve", (page) =>
    longestBlock(page, url),
  );
}

import { test as base, expect as baseExpect } from "@playwright/test";
import { findExample } from "../../src/examples/table.ts";
import { createLink, readLink } from "../../src/catalog/link.ts";

/** Playwright's own ends at the first error, such as that of reading a curve that is not drawn yet. */
function poll(read, options?) {
  return baseExpect.poll(async () => {
    let value;
    await baseExpect(async () => void (value = await read())).toPass({ timeout: 20_000 });
    return value;
  }, options);
}

export const expect = new Proxy(baseExpect, {
  get: (target, key) => (key === "poll" ? poll : target[key]),
});

/** Leaves a test to `npm run test:slow`. */
export const SLOW = { tag: "@slow" };

export const test = base.extend({
  /** Fails a test whose page throws, or asks another host for anything. */
  page: async ({ page, context, baseURL }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    context.on("request", (request) => {
      const url = request.url();
      if (/^http/.test(url) && !url.startsWith(baseURL)) faults.push(url);
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** A link to an example, with changes. The map is the view unless another is asked for: it is quickest. */
export function linkTo(id, { view = {}, problem = {}, ...changes } = {}) {
  const example = findExample(id);
  const scenario = {
    ...example.scenario,
    ...changes,
    problem: { ...example.scenario.problem, ...problem },
  };
  return createLink(scenario, { ...example.view, mode: "map", ...view }, "./");
}

export const statusOf = (page) => page.getByRole("status");
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const field = (page, name) => page.getByRole("textbox", { name, exact: true });
export const slider = (page, name) => page.getByRole("slider", { name, exact: true });

export async function solved(page) {
  await expect(statusOf(page)).toHaveText(/^Solved/);
  await expect(page.locator(".surface-sketch")).toHaveCount(0);
}

export async function openExample(page, id, changes?) {
  await page.goto(linkTo(id, changes));
  await solved(page);
}

export function numberIn(text) {
  return parseFloat(text.replaceAll("−", "-").replace("<", ""));
}

/** A number of the findings, such as "Maximum", once the picture is current. */
export async function readout(page, name) {
  await solved(page);
  return numberIn(await page.getByTestId(name).innerText());
}

export async function sharedLink(page) {
  if (await button(page, "Stop presenting").isVisible()) await fromMenu(page, "Share");
  else await button(page, "Share").click();
  const link = await field(page, "Link").inputValue();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog", { name: "Share" })).toBeHidden();
  return link;
}

export async function sharedState(page) {
  return readLink(await sharedLink(page));
}

/** The traces that Plotly has drawn in the chart of this title. A chart lags behind "Solved": poll. */
export async function curvesOf(page, title) {
  const plot = page.getByRole("region", { name: title, exact: true }).locator(".js-plotly-plot");
  await expect(plot).toBeVisible();
  return plot.evaluate(({ data }) => data.map(({ name, x, y }) => ({ name, x, y })));
}

const MAIN_FOLDS = ["Domain", "Wind", "Boundary", "Mesh", "Control"];

export async function openFold(page, title) {
  const setup = page.locator("#setup");
  const titles = MAIN_FOLDS.includes(title) ? [title] : ["More settings", title];
  for (const fold of titles.map((name) => button(setup, name)))
    if ((await fold.getAttribute("aria-expanded")) === "false") await fold.click();
}

export const kindOfProblem = (page) => page.getByRole("combobox", { name: "Kind of problem" });

export async function chooseKind(page, label) {
  await kindOfProblem(page).selectOption({ label });
  await expect(kindOfProblem(page)).toHaveValue(label.toLowerCase());
}

export const methodList = (page) => page.getByRole("combobox", { name: "Method", exact: true });

/** One of the views that share a menu, such as Inspect or Sweep. */
export async function study(page, view) {
  const studies = page.getByRole("group", { name: "Further views" });
  await studies.getByRole("button", { expanded: false }).click();
  await button(studies, view).last().click();
}

/** A command of the header's menu, such as Export. */
export async function fromMenu(page, command) {
  await button(page, "More").click();
  await button(page.getByRole("banner"), command).click();
}

export async function expectNothingToUndo(page) {
  await expect(page.getByRole("button", { name: "Undo", disabled: false })).toHaveCount(0);
}

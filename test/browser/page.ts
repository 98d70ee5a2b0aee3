import { test as base, expect } from "@playwright/test";
import { findExample } from "../../src/examples/table.ts";
import { createLink, readLink } from "../../src/catalog/link.ts";

export { expect };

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
  await button(page, "Share").click();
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

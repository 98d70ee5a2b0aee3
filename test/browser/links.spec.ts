import { readFileSync } from "node:fs";
import { readLink } from "../../src/catalog/link.ts";
import {
  button,
  expect,
  field,
  linkTo,
  openExample,
  readout,
  slider,
  solved,
  statusOf,
  SLOW,
  test,
} from "./page.ts";

const paste = (page, link) =>
  page.evaluate((hash) => (location.hash = hash), link.slice(link.indexOf("#")));

test("a 500-vertex outline loads, and so does a second link in the same tab", async ({ page }) => {
  const points = Array.from({ length: 500 }, (_, i) => {
    const angle = (2 * Math.PI * i) / 500;
    const radius = 1 + 0.15 * Math.sin(7 * angle);
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
  await openExample(page, "double-glazing", {
    domain: { kind: "shapes", shapes: [{ name: "star", kind: "polygon", points }] },
    mesh: { kind: "unstructured", size: 0.2, shape: "triangle" },
    boundary: [{ on: "all", kind: "value", value: "x" }],
  });
  await paste(page, linkTo("layer-1d"));
  await expect(statusOf(page)).toHaveText(/^Solved · 21 unknowns/);
});

test("a cut link is refused and the work is kept; one with punctuation stuck on opens", async ({
  page,
}) => {
  await openExample(page, "layer-1d");
  await field(page, "Title").fill("My work");
  await paste(page, linkTo("double-glazing").slice(0, -10));
  await expect(page.getByRole("alert")).toContainText("This link is damaged");
  await expect(field(page, "Title")).toHaveValue("My work");
  await page.reload();
  await expect(field(page, "Title")).toHaveValue("My work");

  await paste(page, `${linkTo("double-glazing")}).`);
  await expect(field(page, "Title")).toHaveValue("Double glazing");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a newer version and a mesh of a billion cells are refused", async ({ page }) => {
  await page.goto(linkTo("double-glazing", { version: 2 }));
  await expect(page.getByRole("alert")).toContainText("newer");
  await solved(page);
  await paste(page, linkTo("double-glazing", { mesh: { kind: "grid", cells: [31623, 31623] } }));
  await expect(page.getByRole("alert")).toContainText(/^Cells: .*limit/);
  await expect(statusOf(page)).not.toHaveText(/^Solved/);
});

test("half a minute of dragging writes the address under 100 times, and ends right", async ({
  page,
}) => {
  await page.clock.install();
  await openExample(page, "layer-1d");
  await page.evaluate(() => {
    window.historyWrites = 0;
    for (const method of ["replaceState", "pushState"]) {
      const write = history[method].bind(history);
      history[method] = (...args) => {
        window.historyWrites++;
        write(...args);
      };
    }
  });
  // With the clock paused, only the test moves it, so a slow machine cannot add writes.
  await page.clock.pauseAt(Date.now() + 60_000);
  for (let step = 0; step < 150; step++) {
    await slider(page, "Péclet number").fill(String(1 + (step % 4)));
    await page.clock.fastForward(200);
  }
  expect(await page.evaluate(() => window.historyWrites)).toBeLessThan(100);
  await page.clock.resume();
  await expect.poll(() => readLink(page.url()).scenario.parameters.eps.value).toBe(0.01);
  await button(page, "Undo").click();
  await expect(field(page, "Péclet number, as a number")).toHaveValue("200");
});

test("a clipboard that refuses leaves the link selectable, and nothing says Copied", async ({
  page,
}) => {
  await page.addInitScript(
    () => (navigator.clipboard.writeText = () => Promise.reject(new Error("denied"))),
  );
  await openExample(page, "layer-1d");
  await button(page, "Share").click();
  await button(page, "Copy link").click();
  await expect(page.getByRole("alert")).toContainText("copy it yourself");
  await expect(page.getByText("Copied")).toHaveCount(0);
  expect(readLink(await field(page, "Link").inputValue()).scenario.title).toBe("Layer in 1D");
});

test("markup in a title or a pinned label stays text", SLOW, async ({ page }) => {
  const markup = `<img src=x onerror="window.wasRun=1"><b>=1+1</b>`;
  const pins = [{ label: markup, iterations: [0, 1], milliseconds: [0, 1], residuals: [1, 0.1] }];
  await openExample(page, "double-glazing", {
    title: markup,
    solver: { kind: "gmres" },
    view: { pins },
  });
  await expect(field(page, "Title")).toHaveValue(markup);
  await expect(page).toHaveTitle(`${markup} · Peclet`);
  await expect(
    page.getByRole("region", { name: "Residual" }).locator(".js-plotly-plot"),
  ).toBeVisible();
  await expect(page.getByText(markup)).toBeVisible();
  await expect(page.locator('img[src="x"], b')).toHaveCount(0);
  expect(await page.evaluate(() => window.wasRun)).toBeUndefined();
});

test(
  "a scenario is saved as a file, and opens again as Windows would have saved it",
  SLOW,
  async ({ page }) => {
    await openExample(page, "skew-wind");
    const maximum = await readout(page, "Maximum");
    await button(page, "Share").click();
    await button(page, "Save").click();
    const download = page.waitForEvent("download");
    await button(page, "Save as a file").click();
    const text = readFileSync(await (await download).path(), "utf8");
    await page.keyboard.press("Escape");

    await paste(page, linkTo("layer-1d"));
    await expect(field(page, "Title")).toHaveValue("Layer in 1D");
    await button(page, "Examples").click();
    const buffer = Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
    await page
      .locator('input[type="file"]')
      .setInputFiles({ name: "skew.json", mimeType: "application/json", buffer });
    await expect(field(page, "Title")).toHaveValue("Skew wind");
    expect(await readout(page, "Maximum")).toBe(maximum);
  },
);

test(
  "a link that arrives just as the address is due to be written is opened",
  SLOW,
  async ({ page }) => {
    await openExample(page, "layer-1d");
    // The 400 ms timer of the write is held, and run between a navigation and its `hashchange`.
    await page.evaluate(() => {
      const { setTimeout } = window;
      const held = [];
      window.setTimeout = (callback, delay) =>
        delay === 400 ? held.push(callback) : setTimeout(callback, delay);
      window.heldWrites = held;
      addEventListener("popstate", () => held.splice(0).forEach((write) => write()));
    });
    const writeIsDue = () => page.waitForFunction(() => window.heldWrites.length > 0);

    await field(page, "Title").fill("My work");
    await writeIsDue();
    await paste(page, linkTo("skew-wind"));
    await expect(field(page, "Title")).toHaveValue("Skew wind");
    await writeIsDue();
    await page.goBack();
    await expect(field(page, "Title")).toHaveValue("My work");
    await writeIsDue();
    await page.goForward();
    await expect(field(page, "Title")).toHaveValue("Skew wind");
  },
);

test(
  "Back returns to the work that an example replaced, and Forward to the example",
  SLOW,
  async ({ page }) => {
    await openExample(page, "layer-1d");
    await field(page, "Title").fill("My work");
    await button(page, "Examples").click();
    await page
      .getByRole("button", { name: /^Skew wind/ })
      .first()
      .click();
    await expect.poll(() => readLink(page.url()).scenario.title).toBe("Skew wind");
    await page.goBack();
    await expect(field(page, "Title")).toHaveValue("My work");
    await page.goForward();
    await expect(field(page, "Title")).toHaveValue("Skew wind");
  },
);

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { solve } from "../../src/solve.ts";
import { exampleScenario } from "../../src/examples/table.ts";
import { HOMEWORK } from "../support/homework.ts";
import { filesIn } from "../support/host.ts";
import { test } from "./own-host.ts";
import { expect, field, SLOW, solved, statusOf } from "./page.ts";

/** A course page whose frame stands this far down. It keeps what the frame says in `heard`. */
async function openCourse(page, host, address, top = 0) {
  host.pages["/course"] = `<!doctype html><title>Course</title><input autofocus>
    <script>window.heard = []; addEventListener("message", ({ data }) => heard.push(data));</script>
    <div style="height: ${top}px"></div>
    <iframe width="700" height="450" src="./${address}"></iframe><div style="height: 3000px"></div>`;
  await page.goto("course");
  await page.waitForFunction(() => window.heard.some(({ type }) => type === "peclet:ready"));
  return page.frameLocator("iframe");
}

async function ask(page, message) {
  const id = await page.evaluate((sent) => {
    const id = `request ${(window.asked = (window.asked ?? 0) + 1)}`;
    frames[0].postMessage({ ...sent, id }, location.origin);
    return id;
  }, message);
  const answer = await page.waitForFunction((id) => window.heard.find((m) => m.id === id), id);
  return answer.jsonValue();
}

test("short addresses open, stay short, and say what they lack", async ({ page }) => {
  await page.goto("./#example=layer-1d");
  await expect(statusOf(page)).toHaveText(/^Solved · 21 unknowns/);
  await page.goto("./#example=no-such-thing");
  await expect(page.getByRole("alert")).toContainText("there is no example “no-such-thing”");
  await page.goto("./#lesson=galerkin/99");
  await expect(page.getByRole("alert")).toContainText(/has only \d+ steps/);
  await page.goto("./#lesson=galerkin/3&present");
  await expect(page.locator("html")).toHaveAttribute("data-frame", "present");
  await expect(page.getByText(/3 of \d/)).toBeVisible();
});

test("a host page sets parameters and reads results, also of a frame out of view", async ({
  page,
  host,
}) => {
  const frame = await openCourse(page, host, "#example=outflow-layer&embed", 3000);
  await expect(frame.locator(".not-started")).toBeAttached();

  const probes = [[0.5, 0]];
  const answer = await ask(page, { type: "peclet:set", parameters: { eps: "0.5" }, probes });
  const scenario = exampleScenario("outflow-layer");
  scenario.parameters.eps.value = 0.5;
  const { summary } = await solve({ ...scenario, probes });
  expect(answer).toMatchObject({ type: "peclet:result", parameters: { eps: 0.5 } });
  expect(answer.summary.fields).toEqual(summary.fields);
  // The exact solution x (1 − e^((y−1)/ε)) / (1 − e^(−2/ε)), for SUPG.
  expect(answer.compared[0].fields.u.probes[0]).toBeCloseTo(0.5 / (1 + Math.exp(-2)), 8);

  for (const [message, cause] of [
    [{ type: "peclet:set", parameters: { nu: 1 } }, "this scenario has eps"],
    [{ type: "peclet:set", parameters: { eps: "<b>" } }, "give a finite number"],
    [{ type: "peclet:set", method: { kind: "magic" } }, "method.kind"],
    [{ type: "peclet:set", title: "Mine" }, "unknown key"],
    [{ type: "peclet:run" }, "no such message"],
  ]) {
    const refusal = await ask(page, message);
    expect(refusal).toMatchObject({ type: "peclet:error" });
    expect(refusal.message).toContain(cause);
  }
  expect((await ask(page, { type: "peclet:get" })).parameters).toEqual({ eps: 0.5 });
  const negative = await ask(page, { type: "peclet:set", parameters: { eps: -1 } });
  expect(negative.message).toContain("problem.diffusivity");

  await ask(page, { type: "peclet:set", parameters: { eps: 0.5 } });
  await expect(page.locator("input")).toBeFocused();
  await page.locator("iframe").scrollIntoViewIfNeeded();
  await field(frame, "Péclet number, as a number").fill("20");
  await page.waitForFunction(() => window.heard.at(-1).parameters?.eps === 0.1);
});

test(
  "a run rests while its frame is out of view, and then goes on",
  SLOW,
  async ({ page, host }) => {
    const frame = await openCourse(page, host, "#example=vortex-street");
    // The bar starts anew with each stage of the work, so only that of the time steps counts.
    const progress = () =>
      frame.locator(".status-bar").evaluate((bar) => {
        const isStepping = bar.textContent.startsWith("Stepping in time");
        return isStepping ? bar.querySelector("progress").value : NaN;
      });
    await expect.poll(progress).toBeGreaterThan(0.01);
    await page.evaluate(() => scrollTo(0, 2000));
    // What was on its way arrives, and then nothing more.
    let resting = NaN;
    await expect(async () => {
      resting = await progress();
      expect(resting).toBeLessThan(1);
      await page.waitForTimeout(1500);
      expect(await progress()).toBe(resting);
    }).toPass();
    await expect(statusOf(frame)).not.toHaveText(/^(Solved|Stopped)/);
    await page.evaluate(() => scrollTo(0, 0));
    await expect.poll(progress).toBeGreaterThan(resting);
  },
);

test("an embed stays one through an edit and a reload", SLOW, async ({ page }) => {
  await page.goto("./#example=layer-1d&embed");
  await solved(page);
  await field(page, "Péclet number, as a number").fill("10");
  await expect(page).toHaveURL(/#s=[\w-]+&embed$/);
  await page.reload();
  await expect(field(page, "Péclet number, as a number")).toHaveValue("10");
  await expect(page.getByRole("link", { name: /^Open/ })).toBeVisible();
});

test(
  "a frame keeps an edit through a reload that loses its history",
  SLOW,
  async ({ page, host }) => {
    const frame = await openCourse(page, host, "#example=layer-1d&embed");
    const peclet = field(frame, "Péclet number, as a number");
    await peclet.fill("10");
    await page.evaluate(async () => {
      const frame = document.querySelector("iframe");
      const loading = new Promise((resolve) => frame.addEventListener("load", resolve));
      frame.contentWindow.history.replaceState(null, "", "./#example=layer-1d&embed");
      frame.contentWindow.location.reload();
      await loading;
    });
    await expect(peclet).toHaveValue("10");
  },
);

test("the course page of the docs shows its frame's result", SLOW, async ({ page, host }) => {
  const [, html] = /```html\n([^`]+)/.exec(readFileSync("docs/hosting.md", "utf8"));
  host.pages["/course"] = html.replace('src="peclet/', 'src="./');
  await page.goto("course");
  // The greatest value is that of the corner (1, −1).
  await expect(page.locator("output")).toHaveText("1");
});

test.describe("a lecturer's site", () => {
  test.use({ serviceWorkers: "allow" });

  test("opens its own lesson, as corrected and offline", SLOW, async ({ page, host }, info) => {
    const [lesson, folder] = [info.outputPath("fin.md"), info.outputPath("site")];
    const publish = (text) => {
      writeFileSync(lesson, text);
      execFileSync(process.execPath, ["dist/lib/cli/main.js", "site", "--out", folder, lesson]);
    };
    publish(HOMEWORK);
    host.serve = filesIn(folder);
    await page.goto("./#lesson=fin/1");
    await expect(page.getByText(/The tip of the fin cools to/)).toBeVisible();
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    publish(HOMEWORK.replace("The tip of the fin", "The far end"));
    await page.reload();
    await expect(page.getByText(/The far end cools to/)).toBeVisible();

    host.close();
    await page.reload();
    await expect(page.getByText(/The far end cools to/)).toBeVisible();
    await page.goto("./#lesson=upwinding/2");
    await expect(page.getByText(/2 of \d/)).toBeVisible();
    await solved(page);
  });
});

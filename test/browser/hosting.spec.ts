import { SLOW } from "./page.ts";
import { readFileSync } from "node:fs";
import { coursePage } from "../support/host.ts";
import { test } from "./own-host.ts";
import {
  button,
  chooseKind,
  expect,
  field,
  fromMenu,
  linkTo,
  openExample,
  readout,
  solved,
  statusOf,
} from "./page.ts";

const COARSE = { mesh: { kind: "grid", cells: [8, 8], shape: "quad" } };

test.use({ viewport: { width: 1200, height: 700 } });

function policyOfTheDocs() {
  const [, lines] = /Content-Security-Policy:\n([^`]+)/.exec(
    readFileSync("docs/hosting.md", "utf8"),
  );
  return lines.trim().replaceAll(/\s+/g, " ");
}

async function saved(page, name) {
  const downloading = page.waitForEvent("download");
  await button(page, name).click();
  return readFileSync(await (await downloading).path());
}

async function openSandboxed(page, host, link) {
  host.pages["/course"] = coursePage([link], 'sandbox="allow-scripts"');
  await page.goto("course");
  return page.frameLocator("iframe");
}

test("under the policy of the docs nothing is blocked, and exports work", async ({
  page,
  host,
}) => {
  host.headers["Content-Security-Policy"] = policyOfTheDocs();
  const violations = [];
  page.on("console", (message) => {
    if (/Content.Security.Policy/i.test(message.text())) violations.push(message.text());
  });
  await page.exposeFunction("onViolation", (violation) => violations.push(violation));
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI }) =>
      window.onViolation(`${violatedDirective}: ${blockedURI}`),
    ),
  );
  await openExample(page, "double-glazing", { ...COARSE, view: { mode: "surface" } });
  const chart = page.locator(".js-plotly-plot").first();
  await expect(chart.locator(".ytitle")).toBeInViewport();
  await expect(chart.locator(".xtitle")).toBeInViewport();
  await expect(page.locator(".katex").first()).toBeVisible();

  await fromMenu(page, "Export");
  const png = await saved(page, "Picture: PNG");
  expect(png.subarray(1, 4).toString()).toBe("PNG");
  expect(violations).toEqual([]);
});

test(
  "under a policy that forbids workers the page says what the host must allow",
  SLOW,
  async ({ page, host }) => {
    host.headers["Content-Security-Policy"] = "worker-src 'none'";
    await page.goto(linkTo("layer-1d"));
    await expect(page.getByRole("alert")).toContainText("host must allow workers");
    await expect(statusOf(page)).toHaveText(/^Stopped/);
  },
);

test.describe("a frame that may only run scripts", () => {
  // Playwright's way of blocking them throws in such a frame.
  test.use({ serviceWorkers: "allow" });

  test("solves, also with code that is loaded on demand", SLOW, async ({ page, host }) => {
    host.headers["Access-Control-Allow-Origin"] = "*";
    const frame = await openSandboxed(page, host, linkTo("layer-1d"));
    await solved(frame);
    await field(frame, "Péclet number, as a number").fill("10");
    expect(await readout(frame, "Undershoot")).toBe(0);
    await chooseKind(frame, "Control");
    await expect(frame.getByTestId("Cost")).toBeVisible();
    await solved(frame);
  });

  test("says what it lacks if the host keeps the scripts from it", SLOW, async ({ page, host }) => {
    const frame = await openSandboxed(page, host, linkTo("layer-1d"));
    await expect(frame.getByText("allow-scripts allow-same-origin")).toBeVisible();
  });

  test("says what it lacks if it may start no worker", SLOW, async ({ page, host }) => {
    host.headers["Access-Control-Allow-Origin"] = "*";
    host.headers["Content-Security-Policy"] = policyOfTheDocs();
    const frame = await openSandboxed(page, host, linkTo("layer-1d"));
    await expect(frame.getByRole("alert")).toContainText("allow-same-origin");
    await expect(statusOf(frame)).toHaveText(/^Stopped/);
  });
});

test(
  "a CSV is marked as UTF-8, the snippet may copy, and the licenses are linked",
  SLOW,
  async ({ page }) => {
    await openExample(page, "layer-1d");
    await fromMenu(page, "Export");
    const csv = await saved(page, "Fields: CSV");
    expect([...csv.subarray(0, 4)]).toEqual([0xef, 0xbb, 0xbf, "x".charCodeAt(0)]);
    await page.keyboard.press("Escape");

    await button(page, "Share").click();
    await button(page, "Embed").click();
    await expect(field(page, "Snippet")).toHaveValue(/ allow="clipboard-write" /);
    await page.keyboard.press("Escape");

    await fromMenu(page, "Shortcuts");
    const opening = page.waitForEvent("popup");
    await page.getByRole("link", { name: "Licenses" }).click();
    await expect((await opening).locator("body")).toContainText("SIL OPEN FONT LICENSE");
  },
);

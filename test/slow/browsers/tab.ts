import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, onTestFinished } from "vitest";
import { findProgram, PROGRAMS } from "../../../scripts/browsers.mjs";
import { startHost } from "../../support/host.ts";

const WINDOW_SIZE = { width: 1300, height: 820 };
const SCREENSHOTS = "test-results/browsers";

/** A virtual screen on a free number. */
async function startDisplay() {
  const options = ["-displayfd", "1", "-screen", "0", "1400x900x24", "-nolisten", "tcp"];
  const server = spawn(findProgram(PROGRAMS.display), options, {
    stdio: ["ignore", "pipe", "ignore"],
  });
  onTestFinished(() => void server.kill());
  const [number] = await once(server.stdout, "data");
  return `:${String(number).trim()}`;
}

/** A host of the site and a tab of the browser that `open` starts. Both end with the test. */
export async function openTab(open) {
  const host = await startHost();
  onTestFinished(host.close);
  const tab = await open(await startDisplay(), WINDOW_SIZE);
  onTestFinished(tab.close);
  return { host, tab };
}

/** The site's page, with a function that runs before the app. */
export function siteThatRuns(script) {
  const page = readFileSync("dist/site/index.html", "utf8");
  return page.replace("<script", () => `<script>(${script})()</script><script`);
}

/** Asks the page until the answer is as expected. The limit only keeps a failure from hanging. */
export function eventually(tab, script, ...args) {
  return expect.poll(() => tab.evaluate(script, ...args), { timeout: 180_000, interval: 250 });
}

/**
 * Goes to the address, or reloads without one. The drivers' own commands for this wait for a
 * navigation, and the page's writes to its address bar are navigations too.
 */
export async function load(tab, address?) {
  await tab.evaluate((next) => {
    window.isLeaving = true;
    // Later, so that this call is answered first.
    setTimeout(() => (next ? location.assign(next) : location.reload()), 100);
  }, address ?? "");
  await eventually(tab, () => !window.isLeaving && document.readyState).toBe("complete");
}

/** Leaves a picture to be looked at. */
export async function saveScreenshot(tab, name) {
  mkdirSync(SCREENSHOTS, { recursive: true });
  writeFileSync(`${SCREENSHOTS}/${name}.png`, await tab.screenshot(), "base64");
}

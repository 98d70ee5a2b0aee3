import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesIn } from "../support/host.ts";
import { test } from "./own-host.ts";
import { expect, field, linkTo, openExample, SLOW, solved } from "./page.ts";

test.use({ serviceWorkers: "allow" });

/** Writes the site as a later release would be: every script has another name. */
function writeLaterRelease(folder) {
  const renamed = (text) => text.replaceAll(/(-[\w-]{8})\.js\b/g, "$1-later.js");
  const files = readdirSync("dist/site", { recursive: true }).filter((file) => file.includes("."));
  for (const file of files) {
    const bytes = readFileSync(join("dist/site", file));
    let contents = /\.(js|html)$/.test(file) ? renamed(bytes.toString()) : bytes;
    if (file === "sw.js") contents = contents.replaceAll('"revision":"', '"revision":"later-');
    const target = join(folder, renamed(file));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, contents);
  }
}

async function openAndStore(page) {
  await openExample(page, "layer-1d");
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

const updateButton = (page) => page.getByRole("button", { name: /^A new version is ready/ });
const scriptOf = (page) => page.locator("script[src]").getAttribute("src");

function earlierScripts(page) {
  return page.evaluate(async () => {
    const name = (await caches.keys()).find((each) => !each.endsWith("-lessons"));
    const requests = await (await caches.open(name)).keys();
    return requests.filter(({ url }) => /(?<!-later)\.js$/.test(url)).length;
  });
}

test(
  "an open page finds an update, and taking it leaves other tabs whole",
  SLOW,
  async ({ page, context, host }, testInfo) => {
    await openAndStore(page);
    const other = await context.newPage();
    await openAndStore(other);

    writeLaterRelease(testInfo.outputPath("site"));
    host.serve = filesIn(testInfo.outputPath("site"));
    await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
    const reloaded = page.waitForEvent("load");
    await updateButton(page).click();
    await reloaded;
    await solved(page);
    expect(await scriptOf(page)).toContain("-later.js");

    // This needs code that the tab has not run yet, and that the host no longer has.
    await other.goto(linkTo("control-room"));
    await expect(other.getByTestId("Cost")).toBeVisible();
    await solved(other);
    expect(await scriptOf(other)).not.toContain("-later.js");
    await expect(updateButton(other)).toBeVisible();

    expect(await earlierScripts(page)).toBeGreaterThan(0);
    await other.close();
    await page.close();
    host.close();
    const nextVisit = await context.newPage();
    await openExample(nextVisit, "control-room");
    await expect.poll(() => earlierScripts(nextVisit)).toBe(0);
  },
);

test(
  "an update that the browser holds back still reloads, with the work",
  SLOW,
  async ({ page, host }) => {
    await openAndStore(page);
    await field(page, "Title").fill("Unsaved thoughts");
    const { serve } = host;
    const later = `${readFileSync("dist/site/sw.js", "utf8")}\n// A later release.\n`;
    host.serve = (request, response) =>
      request.url.endsWith("/sw.js")
        ? response.writeHead(200, { "Content-Type": "text/javascript" }).end(later)
        : serve(request, response);
    await page.evaluate(async () => {
      ServiceWorker.prototype.postMessage = () => undefined;
      await (await navigator.serviceWorker.ready).update();
    });
    const reloaded = page.waitForEvent("load");
    await updateButton(page).click();
    await reloaded;
    await expect(field(page, "Title")).toHaveValue("Unsaved thoughts");
  },
);

for (const status of [200, 404]) {
  test(
    `another program on the port shows at once, if it answers ${status}`,
    SLOW,
    async ({ page, host }) => {
      await openAndStore(page);
      host.serve = (_request, response) =>
        response.writeHead(status, { "Content-Type": "text/html" }).end("<h1>Another program</h1>");
      await page.reload();
      await expect(page.getByRole("heading")).toHaveText("Another program");
      expect(await page.evaluate(() => navigator.serviceWorker.getRegistration())).toBeUndefined();
      expect(await page.evaluate(() => caches.keys())).toEqual([]);
    },
  );
}

// The tests of one worker take turns in one tab. Its profile keeps the scripts, their compiled code
// and the fonts, so a page opens at half the cost of a new context.
import { test as base, expect } from "@playwright/test";

/** A page of the site's origin that runs none of its scripts. */
const IDLE_PAGE = "icon.svg";

/** Leaves nothing that the next test could see. After a failure, Playwright starts a new worker. */
async function clear(tab, { reducedMotion }) {
  const profile = tab.context();
  for (const other of profile.pages()) if (other !== tab) await other.close();
  await tab.goto(IDLE_PAGE);
  await tab.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  const session = await profile.newCDPSession(tab);
  await session.send("Page.resetNavigationHistory");
  await session.detach();
  await profile.clearPermissions();
  await tab.emulateMedia({ colorScheme: "light", reducedMotion });
  await tab.mouse.move(0, 0);
  for (const event of ["console", "pageerror"]) tab.removeAllListeners(event);
}

export const test = base.extend({
  /** For a test that changes its context for good, as by setting the clock. */
  hasOwnContext: [false, { option: true }],

  profile: [
    async ({ playwright, launchOptions }, use, { project }) => {
      const { baseURL, serviceWorkers, reducedMotion, viewport } = project.use;
      const options = { ...launchOptions, baseURL, serviceWorkers, reducedMotion, viewport };
      const profile = await playwright.chromium.launchPersistentContext("", options);
      await use(profile);
      await profile.close();
    },
    { scope: "worker" },
  ],

  browser: [({ profile }, use) => use(profile.browser()), { scope: "worker" }],

  context: async ({ profile, hasOwnContext, hasTouch }, use, { project }) => {
    if (hasOwnContext || hasTouch) {
      const context = await profile.browser().newContext({ hasTouch });
      await use(context);
      await context.close();
    } else {
      await use(profile);
      await clear(profile.pages()[0], project.use);
    }
  },

  /** Fails a test whose page throws, or asks another host for anything. */
  page: async ({ context, viewport, baseURL }, use) => {
    const page = context.pages()[0] ?? (await context.newPage());
    await page.setViewportSize(viewport);
    const faults = [];
    const checkHost = (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(baseURL))
        faults.push(request.url());
    };
    page.on("pageerror", (error) => faults.push(error.message));
    context.on("request", checkHost);
    await use(page);
    context.off("request", checkHost);
    expect(faults).toEqual([]);
  },

  /** Use this in place of `page.addInitScript`, whose script would outlast the test. */
  addInitScript: async ({ page }, use) => {
    const scripts = [];
    await use(async (script, argument) => scripts.push(await page.addInitScript(script, argument)));
    for (const script of scripts) await script.dispose();
  },
});

import { startHost } from "../support/host.ts";
import { test as base } from "./page.ts";

/** For tests that change how the site is served. Each gets a `host` of its own. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = await startHost();
    await use(host);
    host.close();
  },
  baseURL: ({ host }, use) => use(host.address),
});

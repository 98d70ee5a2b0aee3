import { defineConfig } from "@playwright/test";
import { chromiumLaunchOptions } from "./scripts/chromium.mjs";

// The tests run against the production build, which `serve-site.ts` serves on a free port and
// names in PECLET_URL. Set that yourself to test a site that is running already.
export default defineConfig({
  testDir: "test/browser",
  globalSetup: "./test/browser/serve-site.ts",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  workers: 2,
  fullyParallel: true,
  // A list of what passed would push the failures of the stage before out of a log's last lines.
  reporter: process.env.CI ? "dot" : "list",
  use: {
    baseURL: process.env.PECLET_URL,
    // Only the tests of offline use need the whole site stored.
    serviceWorkers: "block",
    // Tracers that stand still leave the processor to the tests.
    reducedMotion: "reduce",
    viewport: { width: 1280, height: 800 },
    launchOptions: chromiumLaunchOptions(),
  },
});

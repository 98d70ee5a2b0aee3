// Finds a Chromium for the browser tests, or installs one: Debian's as root, or else Playwright's.
import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";
import { findChromium } from "./chromium.mjs";
import { run } from "./run.mjs";

if (!findChromium() && !existsSync(chromium.executablePath())) {
  if (process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
    process.env.DEBIAN_FRONTEND = "noninteractive";
    run("apt-get", "update");
    const packages = ["chromium-headless-shell", "fonts-dejavu-core"];
    run("apt-get", "install", "--yes", "--no-install-recommends", ...packages);
  } else {
    run("npx", "playwright", "install", "chromium");
  }
}

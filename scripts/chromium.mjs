import { existsSync } from "node:fs";
import { findProgram } from "./browsers.mjs";

// The headless shell comes first: with no tabs or toolbars to set up, a test costs 40% less in it.
const PROGRAM_NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];

/** The Chromium that PECLET_CHROMIUM names, or else one on the PATH. */
export function findChromium() {
  const named = process.env.PECLET_CHROMIUM;
  if (named && !existsSync(named)) throw new Error(`PECLET_CHROMIUM names no file: ${named}`);
  return named || findProgram({ names: PROGRAM_NAMES });
}

/** For Playwright, which uses its own Chromium when no path is given. */
export function chromiumLaunchOptions(...moreArgs) {
  return {
    executablePath: findChromium(),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--no-first-run",
      ...moreArgs,
    ],
  };
}

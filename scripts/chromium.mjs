import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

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
  const folders = (process.env.PATH ?? "").split(delimiter);
  return (
    named ||
    PROGRAM_NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  );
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

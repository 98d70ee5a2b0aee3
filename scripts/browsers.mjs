import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** What the journeys in Firefox and WebKit run: each program's names, and its Debian package. */
export const PROGRAMS = {
  firefox: { names: ["firefox-esr", "firefox"], debianPackage: "firefox-esr" },
  webKitDriver: { names: ["WebKitWebDriver"], debianPackage: "webkit2gtk-driver" },
  display: { names: ["Xvfb"], debianPackage: "xvfb" },
};

/** The first of the programs with these names that is on the PATH. */
export function findProgram({ names }) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

// Finds Firefox, WebKit's driver and a virtual display for the slow tests, or installs Debian's.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findProgram, PROGRAMS } from "./browsers.mjs";
import { run } from "./run.mjs";

/** The words that run a command as root without a password, or undefined if there are none. */
function rootPrefix() {
  if (process.getuid?.() === 0) return [];
  const sudo = ["sudo", "--non-interactive"];
  return spawnSync(sudo[0], [sudo[1], "true"]).status === 0 ? sudo : undefined;
}

function install(packages) {
  const asRoot = existsSync("/etc/debian_version") ? rootPrefix() : undefined;
  if (!asRoot) {
    console.error("The slow tests need Firefox, WebKitGTK's WebDriver and Xvfb. On Debian, run:");
    console.error(`  sudo apt-get install ${packages.join(" ")}`);
    process.exit(1);
  }
  const aptGet = [...asRoot, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get"];
  run(...aptGet, "update");
  run(...aptGet, "install", "--yes", "--no-install-recommends", ...packages, "fonts-dejavu-core");
}

const missing = Object.values(PROGRAMS).filter((program) => !findProgram(program));
if (missing.length > 0) install(missing.map(({ debianPackage }) => debianPackage));

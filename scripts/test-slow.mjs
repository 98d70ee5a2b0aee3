// Installs what is missing, builds, and runs the slow tests: full-size cases and other browsers.
import { run, start } from "./run.mjs";
import { reportStages, stage } from "./stages.mjs";

run("node", "scripts/ensure-packages.mjs");
// One after the other, since both may call the system's package manager.
run("node", "scripts/ensure-chromium.mjs");
run("node", "scripts/ensure-browsers.mjs");
if (await stage("Build", () => start("node", "scripts/build.mjs"))) {
  await stage("Slow tests", () => start("npx", "vitest", "run", "--project", "slow"));
  await stage("Slow browser tests", () => start("npx", "playwright", "test", "--grep", "@slow"));
}
reportStages();

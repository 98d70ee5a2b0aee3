// Installs what is missing, builds, and runs the checks and the quick tests.
import { run, runTogether, start } from "./run.mjs";
import { reportStages, stage } from "./stages.mjs";

async function buildAndTest() {
  const prepare = () =>
    runTogether(["node", "scripts/build.mjs"], ["node", "scripts/ensure-chromium.mjs"]);
  return (
    (await stage("Build and Chromium", prepare)) &&
    (await stage("Unit tests", () => start("npx", "vitest", "run", "--project", "!slow"))) &&
    (await stage("Browser tests", () =>
      start("npx", "playwright", "test", "--grep-invert", "@slow"),
    ))
  );
}

run("node", "scripts/ensure-packages.mjs");
// The checks read the module that this writes.
run("node", "scripts/build-kernels.mjs");
await Promise.all([
  buildAndTest(),
  stage("Checks, in spare time", () => start("node", "scripts/check.mjs", "--spare-time")),
]);
reportStages();

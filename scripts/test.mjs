// Installs what is missing, builds, checks and tests, and says how long each stage took.
import { run, runTogether, start } from "./run.mjs";

const times = [];

/** Resolves to whether the stage passed. */
async function stage(name, work) {
  const startTime = performance.now();
  const hasPassed = await work();
  const seconds = Math.round((performance.now() - startTime) / 1000);
  times.push(`${name}: ${hasPassed ? "" : "FAILED after "}${seconds} s`);
  console.log(times.at(-1));
  return hasPassed;
}

async function buildAndTest() {
  const prepare = () =>
    runTogether(["node", "scripts/build.mjs"], ["node", "scripts/ensure-chromium.mjs"]);
  return (
    (await stage("Build and Chromium", prepare)) &&
    (await stage("Unit tests", () => start("npx", "vitest", "run", "--project", "!slow"))) &&
    (await stage("Browser tests", () => start("npx", "playwright", "test")))
  );
}

run("node", "scripts/ensure-packages.mjs");
// The checks read the module that this writes.
run("node", "scripts/build-kernels.mjs");
const results = await Promise.all([
  buildAndTest(),
  stage("Checks, in spare time", () => start("node", "scripts/check.mjs", "--spare-time")),
]);
console.log(`\n${times.join(" · ")}\nIn all: ${Math.round(process.uptime())} s`);
if (results.includes(false)) process.exitCode = 1;

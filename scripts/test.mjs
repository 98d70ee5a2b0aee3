// Installs what is missing, builds, checks and tests, and says how long each stage took.
import { run, runTogether } from "./run.mjs";

const STAGES = {
  Packages: () => run("node", "scripts/ensure-packages.mjs"),
  "Build and Chromium": () =>
    runTogether(["node", "scripts/build.mjs"], ["node", "scripts/ensure-chromium.mjs"]),
  Checks: () => run("node", "scripts/check.mjs"),
  "Unit tests": () => run("npx", "vitest", "run"),
  "Browser tests": () => run("npx", "playwright", "test"),
};

const times = [];
for (const [name, runStage] of Object.entries(STAGES)) {
  const start = performance.now();
  await runStage();
  times.push(`${name}: ${Math.round((performance.now() - start) / 1000)} s`);
  console.log(times.at(-1));
}
console.log(`\n${times.join(" · ")}`);

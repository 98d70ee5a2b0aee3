import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { describeSummary } from "../../../src/cli/report.ts";
import { exampleScenario, solve } from "../../../src/index.ts";

// These tests run the built command, so `npm run build` must come first.
const pathTo = (file) => fileURLToPath(new URL(`../../../${file}`, import.meta.url));
const peclet = (...args) =>
  spawnSync(process.execPath, [pathTo("dist/lib/cli/main.js"), ...args], { encoding: "utf8" });

test("--check prints the library's check", async () => {
  const { summary } = await solve(exampleScenario("pulse"), { check: true });
  const { status, stdout, stderr } = peclet("solve", "example:pulse", "--check", "--json");
  expect([status, stderr, JSON.parse(stdout).check]).toEqual([0, "", summary.check]);
});

test("a reader is told each change, or why it is not known", async () => {
  const scenario = exampleScenario("pulse");
  const { summary } = await solve(scenario);
  const check = { space: 0.00412, time: null, whyNot: { time: "the run took no step" } };
  const text = describeSummary(scenario, { ...summary, check });
  expect(text).toMatch(/^Check +Half the cell size changes u by 0\.41%$/m);
  expect(text).toMatch(/^Check +Half the step: not known, because the run took no step$/m);
});

test("a repeated key is a warning of the summary, and of other commands on standard error", () => {
  const file = pathTo("test/fixtures/faults/duplicate-key.json");
  const { stdout, stderr } = peclet("solve", file, "--json");
  const [warning] = JSON.parse(stdout).warnings.filter((text) => text.includes("problem.source"));
  expect(stderr).toBe("");
  for (const args of [["link"], ["export", "--format", "json"], ["sweep"]]) {
    const other = peclet(...args, file);
    expect([other.status, other.stderr]).toEqual([0, `peclet: warning: ${warning}\n`]);
  }
});

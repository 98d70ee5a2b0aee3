import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { Pace, roughDuration } from "../../../src/cli/pace.ts";
import { SolveMeter } from "../../../src/cli/solve-meter.ts";
import { SweepMeter } from "../../../src/cli/sweep-command.ts";
import { Forecast } from "../../../src/cli/watch-work.ts";
import { roughWorkSize } from "../../../src/cost/rough-size.ts";
import { exampleIds, exampleScenario, readScenario, solve } from "../../../src/index.ts";
import { flowExample, grid } from "../../support/flow.ts";
import { scenarioWith } from "../../support/solving.ts";

// Two of these tests run the built command, so `npm run build` must come first.
const MAIN = fileURLToPath(new URL("../../../dist/lib/cli/main.js", import.meta.url));
const HOUR = 3600;
const ERASE = "\r\x1b[K";

const millionSteps = scenarioWith({ mesh: grid(500, 500), time: { end: 1, step: 1e-6 } });
const likelySeconds = (scenario, isChecked?) =>
  new SolveMeter(readScenario(scenario), isChecked).likelySeconds;

/** Runs the command until standard error shows the pattern, and then presses Ctrl-C. */
async function interrupted(nodeArgs, pattern) {
  const env = { ...process.env, TERM: "xterm" };
  const child = spawn(process.execPath, [...nodeArgs, MAIN, "solve", "-"], { env });
  const output = { stdout: "", stderr: "" };
  child.stdout.on("data", (text) => (output.stdout += text));
  child.stderr.on("data", (text) => {
    output.stderr += text;
    if (!child.killed && pattern.test(output.stderr)) child.kill("SIGINT");
  });
  child.stdin.end(JSON.stringify(millionSteps));
  const [, signal] = await once(child, "close");
  return { ...output, signal };
}

test("huge work tells a pipe how long it will take, and nothing else", async () => {
  expect(await interrupted([], /\n/)).toEqual({
    stdout: "",
    stderr: expect.stringMatching(/^peclet: this is likely to take about \d+ (hours|days) \(.*\n$/),
    signal: "SIGINT",
  });
});

test("a terminal sees the progress, and Ctrl-C erases it", async () => {
  const asTerminal = ["--import", "data:text/javascript,process.stderr.isTTY=true"];
  const { stdout, stderr, signal } = await interrupted(asTerminal, /\d+:\d\d {2}\w.* [\d.]+%/);
  expect([stdout, signal, stderr.slice(-ERASE.length)]).toEqual(["", "SIGINT", ERASE]);
});

test("work that is huge only as a whole is foreseen from the scenario", () => {
  expect(likelySeconds(millionSteps)).toBeGreaterThan(5 * HOUR);
  expect(likelySeconds(flowExample("vortex-street", { time: { end: 800 } }))).toBeGreaterThan(
    HOUR / 6,
  );
  const over = [{ vary: "peclet", from: 1, to: 100, count: 400 }];
  const large = readScenario(scenarioWith({ mesh: grid(1000, 1000) }));
  expect(new SweepMeter(large, { over, measure: "time" }).likelySeconds).toBeGreaterThan(HOUR / 2);
});

test("no example is announced, and neither is work that will be refused", () => {
  for (const id of exampleIds()) expect(likelySeconds(exampleScenario(id)), id).toBeLessThan(30);
  expect(likelySeconds({ ...millionSteps, time: { end: 2, step: 1e-6 } })).toBe(0);
  expect(likelySeconds({ ...millionSteps, mesh: grid(2000, 2000) })).toBe(0);
  expect(likelySeconds(scenarioWith({ mesh: { kind: "unstructured", size: "1+" } }))).toBe(0);
});

test.each([
  ["a wind", { ...exampleScenario("rotating-cone"), time: { end: 6, courant: 0.5 } }],
  ["a flow", flowExample("cavity", { mesh: grid(10, 10), time: { end: 40 } })],
])("the steps that %s sets are foreseen within a factor of two", async (_name, scenario) => {
  const { steps } = (await solve(scenario)).summary.time;
  expect(Math.abs(Math.log2(roughWorkSize(readScenario(scenario)).steps / steps))).toBeLessThan(1);
});

test("a pace forgets a slow start", () => {
  const pace = new Pace();
  pace.note(0, 0);
  expect(pace.secondsForAll).toBeUndefined();
  for (let second = 2; second < 20; second++) pace.note(second, (second - 1) / 100);
  expect(pace.secondsForAll).toBeCloseTo(100);
});

test("a forecast is given once, and corrected once if the pace proves it wrong", () => {
  const meter = { size: "3 points", likelySeconds: 600 };
  const forecast = new Forecast();
  expect(forecast.next(meter, 1)).toMatch(/about 10 minutes \(3 points\)/);
  expect(forecast.next({ ...meter, secondsLeft: 900 }, 20)).toBeUndefined();
  expect(forecast.next({ ...meter, secondsLeft: 2 * HOUR }, 21)).toMatch(/about 2 hours more/);
  expect(forecast.next({ ...meter, secondsLeft: 9 * HOUR }, 22)).toBeUndefined();
  expect(new Forecast().next({ ...meter, likelySeconds: 20 }, 1)).toBeUndefined();
});

test("times are rounded as one would say them", () => {
  expect([0.2, 44, 170, 54_000, 4e5].map(roughDuration)).toEqual([
    "1 second",
    "40 seconds",
    "3 minutes",
    "15 hours",
    "5 days",
  ]);
});

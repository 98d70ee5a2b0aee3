import fc from "fast-check";
import { expect, test } from "vitest";
import { exampleScenario, solve, StageCache } from "../../../src/index.ts";
import { box, grid, PLATE_WITH_HOLE, unstructured } from "../../support/meshes.ts";
import { scenarioWith, valueOn } from "../../support/solving.ts";

/** The choices for each part of a scenario. Some of their combinations are refused. */
const CHOICES = {
  meshed: [
    grid(4),
    grid(5),
    grid(4, "triangle-sw-ne"),
    { ...grid(4), domain: { kind: "rectangle", x: [0, 2], y: [0, 1] } },
    unstructured("0.3 a"),
    unstructured("0.3 a", "quad"),
    unstructured(0.3, "triangle", PLATE_WITH_HOLE),
    unstructured(0.3, "triangle", { kind: "shapes", shapes: [box("plate", [0, 1], [0, 1])] }),
  ],
  a: [1, 1.5],
  diffusivity: [0.01, "0.01 a (1 + x)", "0.02 + y t"],
  wind: [[1, 0], ["a", 0], ["a x^2", "y t"], { kind: "potential", velocity: ["a", 0] }],
  absorption: [0, "a y"],
  source: [0, "a x", "x + t", "sqrt(x - 0.5)"],
  boundary: [
    [valueOn("all", "a x")],
    [valueOn("all", 1, "x < 0.4 a")],
    [{ ...valueOn("all", "y"), part: [0, 0.45] }],
    [{ on: "all", kind: "robin", alpha: "a", value: "x" }],
    [],
  ],
  scheme: [
    { method: { kind: "supg" } },
    { method: { kind: "gls", degree: 2 } },
    { method: { kind: "lps" } },
    { method: { kind: "fic" } },
    { method: { kind: "afc" } },
    { method: { kind: "supg" }, time: { end: 0.2, step: 0.1 } },
    { method: { kind: "space-time" }, time: { end: 0.3, step: 0.1 } },
  ],
};

function scenarioOf({ meshed, a, boundary, scheme, ...problem }) {
  return scenarioWith({ ...meshed, ...scheme, parameters: { a: { value: a } }, problem, boundary });
}

function outcomeOf(scenario, options) {
  return solve(scenario, options).then(
    ({ summary, fields }) => ({ ...summary, milliseconds: undefined, u: fields.u }),
    (error) => error.message,
  );
}

test("a shared cache never changes a result, whatever was edited or stopped before", async () => {
  const edit = fc.record({
    part: fc.constantFrom(...Object.keys(CHOICES)),
    choice: fc.nat(1000),
    stopAfter: fc.option(fc.nat(8), { freq: 2 }),
  });
  const property = fc.asyncProperty(
    fc.array(edit, { minLength: 25, maxLength: 25 }),
    async (edits) => {
      const cache = new StageCache();
      const state = Object.fromEntries(
        Object.entries(CHOICES).map(([part, [first]]) => [part, first]),
      );
      for (const { part, choice, stopAfter } of edits) {
        state[part] = CHOICES[part][choice % CHOICES[part].length];
        const scenario = scenarioOf(state);
        if (stopAfter !== null) {
          const stop = new AbortController();
          let events = 0;
          const onProgress = () => events++ === stopAfter && stop.abort();
          await outcomeOf(scenario, { cache, onProgress, signal: stop.signal });
        }
        expect(await outcomeOf(scenario, { cache })).toEqual(await outcomeOf(scenario));
      }
    },
  );
  await fc.assert(property, { seed: 11, numRuns: 25, endOnFailure: true });
});

test("a signal that has already fired stops the solve before any event", async () => {
  const events = [];
  const options = { signal: AbortSignal.abort(), onProgress: (event) => events.push(event) };
  await expect(solve(scenarioWith(), options)).rejects.toMatchObject({ name: "AbortError" });
  expect(events).toEqual([]);
});

test("a signal from outside reaches a run of a million steps", async () => {
  const scenario = { ...exampleScenario("rotating-cone"), time: { end: 1, step: 1e-6 } };
  const solving = solve(scenario, { signal: AbortSignal.timeout(20) });
  await expect(solving).rejects.toMatchObject({ name: "TimeoutError" });
});

test("progress names the stages, with fractions from 0 to 1", async () => {
  const events = [];
  await solve(scenarioWith(grid(100)), { onProgress: (event) => events.push(event) });
  const stages = events.map(({ stage }) => stage);
  expect(stages).toEqual(expect.arrayContaining(["mesh", "assemble", "factor"]));
  expect(events.every(({ fraction }) => fraction >= 0 && fraction <= 1)).toBe(true);
});

test("solving leaves the caller's scenario as it was", async () => {
  const scenario = scenarioWith();
  await solve(scenario);
  expect(scenario).toEqual(scenarioWith());
});

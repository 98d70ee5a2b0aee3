import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exampleScenario, InputError, LIMITS, solve } from "../../../src/index.ts";
import { cutCircle, line, unstructured } from "../../support/meshes.ts";
import { refusalOf, scenarioWith, UNIT_INTERVAL, valueOn } from "../../support/solving.ts";

const drawn = (shapes) => unstructured(0.2, "triangle", { kind: "shapes", shapes });
const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const ring = (name, count) => ({
  name,
  kind: "polygon",
  points: many(count, (i) => [Math.cos((6 * i) / count), Math.sin((6 * i) / count)]),
});

test.each([
  ["colour", /unknown key/, { colour: 1 }],
  ["problem.difusivity", /unknown key.*diffusivity/, { problem: { difusivity: 1 } }],
  ["version", /newer/, { version: 2 }],
  ["domain", /missing/, { domain: undefined }],
  ["domain.x", /from below to/, { domain: { kind: "interval", x: [1, 0] } }],
  ["mesh.cells[0]", /whole number/, { mesh: { kind: "grid", cells: [2.5, 2] } }],
  ["mesh.cells", /\[nx, ny\]/, { mesh: { kind: "grid", cells: [4] } }],
  ["mesh.kind", /unstructured/, { domain: drawn([ring("a", 5)]).domain }],
  ["mesh.size", /positive/, unstructured("x - 0.5")],
  ["problem.diffusivity", /-1.*zero or positive/, { problem: { diffusivity: -1 } }],
  ["problem.diffusivity", /at \(/, { problem: { diffusivity: "x - 0.5" } }],
  ["problem.source", /no value at \(/, { problem: { source: "sqrt(x-0.5)" } }],
  ["problem.source", /not a known name/, { problem: { source: "2 heat" } }],
  ["problem.wind", /\[wx, wy\]/, { problem: { wind: [1] } }],
  ["problem.exact", /infinite/, { problem: { exact: "1/x" } }],
  ["problem", /no unique solution/, { problem: { diffusivity: 0 } }],
  ["boundary[0].on", /no side “east”.*right/, { boundary: [valueOn("east", 1)] }],
  ["boundary[0].value", /infinite/, { boundary: [valueOn("all", "1/x")] }],
  ["boundary[0].alpha", /missing/, { boundary: [{ on: "all", kind: "robin", value: 1 }] }],
  ["boundary[0].where", /time/, { boundary: [valueOn("all", 1, "t < 1")], time: { end: 2 } }],
  ["parameters.x", /already has a meaning/, { parameters: { x: { value: 1 } } }],
  ["method.kind", /"supg"/, { method: { kind: "SUPG" } }],
  ["method.kind", /only in 1D/, { method: { kind: "petrov-galerkin" } }],
  ["method.kind", /steady/, { method: { kind: "afc" }, time: { end: 1 } }],
  ["method.degree", /1 to 2/, { method: { kind: "supg", degree: 3 } }],
  ["time", /only one/, { time: { end: 1, step: 0.1, courant: 1 } }],
  ["time", /the limit is/, { time: { end: 1, step: 0.5 / LIMITS.timeSteps } }],
  ["probes[0]", /outside/, { probes: [[2, 2]] }],
  ["domain.shapes", /empty/, drawn([cutCircle("hole", [0, 0], 1)])],
])("a refusal names %s, the cause %s and a mend", async (key, cause, overrides) => {
  const error = await refusalOf(scenarioWith(overrides));
  expect(error.key).toBe(key);
  expect(error.message).toMatch(cause);
  expect(error.message).toMatch(/^[^\n]+: [^\n]+; [^\n]+$/);
});

describe("beyond a limit, work is refused before anything is assembled", () => {
  const onLine = { problem: { wind: [1] } };
  const parameters = Object.fromEntries(
    many(LIMITS.parameters + 1, (i) => [`p${i}`, { value: 1 }]),
  );

  test.each([
    ["mesh.cells", { mesh: { kind: "grid", cells: [31623, 31623] } }],
    ["mesh.cells", { mesh: { kind: "grid", cells: [1e300, 1e300] } }],
    ["mesh.cells", { ...line(1e9), ...onLine }],
    ["mesh.cells", { ...line(LIMITS.nodes / 2), ...onLine, method: { kind: "supg", degree: 2 } }],
    ["mesh.size", unstructured(1e-5)],
    ["mesh.size", unstructured(1e-300, "quad")],
    ["mesh.size", { ...unstructured(1e-9, "triangle", UNIT_INTERVAL), ...onLine }],
    ["domain.shapes[0].points", drawn([ring("a", LIMITS.vertices + 1)])],
    ["domain.shapes", drawn([ring("a", LIMITS.vertices), ring("b", 3)])],
    ["domain.shapes", drawn(many(LIMITS.shapes + 1, (i) => ring(`s${i}`, 3)))],
    ["boundary", { boundary: many(LIMITS.boundaryRules + 1, () => valueOn("all", 0)) }],
    ["probes", { probes: many(LIMITS.probes + 1, () => [0, 0]) }],
    ["parameters", { parameters }],
    ["problem.source", { problem: { source: "1+".repeat(LIMITS.formulaLength) } }],
  ])("%s (%#)", async (key, overrides) => {
    const stages = new Set();
    const onProgress = ({ stage }) => stages.add(stage);
    const error = await solve(scenarioWith(overrides), { onProgress }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.key).toBe(key);
    stages.delete("mesh");
    expect([...stages]).toEqual([]);
  });
});

test("a scenario with any one entry spoiled is solved with finite numbers, or refused", async () => {
  const pathsIn = (value, path = []) =>
    typeof value === "object"
      ? Object.keys(value).flatMap((key) => [
          [...path, key],
          ...pathsIn(value[key], [...path, key]),
        ])
      : [];
  const coarse = {
    "double-glazing": { mesh: { kind: "grid", cells: [4, 4] } },
    room: { mesh: { kind: "unstructured", size: 0.5 } },
    pulse: { mesh: { kind: "grid", cells: [6] } },
    "absorption-fast-1d": { method: { kind: "fic-absorption" } },
  };
  const spoilers = [undefined, null, 0, -1, 1e-300, 1e150, -1e150, NaN, "", "1/0", "t", [], {}];
  const choice = fc.tuple(fc.constantFrom(...Object.keys(coarse)), fc.nat(), fc.nat());
  const property = fc.asyncProperty(choice, async ([id, pathIndex, spoilerIndex]) => {
    const scenario = structuredClone({ ...exampleScenario(id), ...coarse[id] });
    const paths = pathsIn(scenario);
    const path = paths[pathIndex % paths.length];
    const spoiler = spoilers[spoilerIndex % spoilers.length];
    path.slice(0, -1).reduce((parent, key) => parent[key], scenario)[path.at(-1)] = spoiler;
    const label = `${id}: ${path.join(".")} = ${spoiler}`;
    const outcome = await solve(scenario).catch((thrown) => thrown);
    if (outcome instanceof InputError) return;
    expect(outcome, label).not.toBeInstanceOf(Error);
    JSON.stringify(outcome.summary, (key, value) => {
      if (typeof value === "number") expect(Number.isFinite(value), `${label}: ${key}`).toBe(true);
      return value;
    });
  });
  await fc.assert(property, { seed: 7, numRuns: 1500, endOnFailure: true });
});

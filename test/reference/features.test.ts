import { expect, test } from "vitest";
import { methodsFor, methodsOffered } from "../../src/catalog/catalog.ts";
import { readScenario } from "../../src/index.ts";
import { scenarioWith } from "../support/solving.ts";
import { CROWDS, expectSolvedOrRefused } from "./feature-problems.ts";

// The other methods and solvers are in test/slow.
test.each(CROWDS.map((features) => [features]))("SUPG takes %j at once", (features) =>
  expectSolvedOrRefused(features, { method: { kind: "supg" }, order: 2 }),
);

test("a method that refuses a feature stays in the menu, but is not chosen for the user", () => {
  const scenario = readScenario(scenarioWith({ problem: { diffusivity: "1 + u" } }));
  const usable = methodsFor(scenario);
  const refusing = methodsOffered(scenario).filter((method) => !usable.includes(method));
  expect(refusing.map(({ kind }) => kind)).toEqual(["spectral"]);
});

import { expect, test } from "vitest";
import { createLink, readLink } from "../../../src/catalog/link.ts";
import { readView } from "../../../src/catalog/read.ts";
import { findExample } from "../../../src/examples/table.ts";

const { scenario, view } = findExample("layer-1d");

test("a ghost, a range and a chart travel in a link", () => {
  const ghost = { label: "Before", scenario: findExample("pulse").scenario, moment: 0 };
  const shown = { ...view, ghost, range: [-1, 2], chart: "residual" };
  expect(readLink(createLink(scenario, shown))).toEqual({ scenario, view: shown });
});

test("a ghost's scenario gets the defaults of any other", () => {
  const written = { ...scenario, method: undefined, solver: undefined };
  const { ghost } = readView({ ghost: { label: "", scenario: written } });
  expect(ghost.scenario.method.kind).toBe("supg");
  expect(ghost.scenario.solver.kind).toBe(scenario.solver.kind);
});

test.each([
  [{ ghost: { label: "x".repeat(81), scenario } }, /view\.ghost\.label.*at most 80 characters/],
  [{ ghost: { label: "a", scenario: { ...scenario, mesh: 3 } } }, /view\.ghost\.scenario\.mesh/],
  [{ ghost: { label: "a" } }, /view\.ghost\.scenario.*missing/],
  [{ range: [1, 1] }, /view\.range.*from below to/],
])("a faulty view is refused by its key", (written, message) => {
  expect(() => readView(written)).toThrow(message);
});

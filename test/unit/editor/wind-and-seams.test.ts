import "../../../app/shell/kinds.ts";
import { expect, test } from "vitest";
import { convertDomain, newDrawing } from "../../../app/editor/edits/convert.ts";
import { normalizeScenario } from "../../../app/editor/edits/normalize.ts";
import { withPeriodic } from "../../../app/editor/edits/periodic.ts";
import { addShape } from "../../../app/editor/edits/shapes.ts";
import { addWindStroke } from "../../../app/editor/edits/wind-strokes.ts";
import { strokesOf } from "../../../app/editor/strokes.ts";
import { withSideRole } from "../../../app/problems/transport/edits/openings.ts";
import { exampleScenario, readScenario, solve } from "../../../src/index.ts";
import { box, cutCircle } from "../../support/meshes.ts";
import { scenarioWith, valueOn } from "../../support/solving.ts";

const edited = (scenario, ...edits) =>
  edits.reduce((before, edit) => normalizeScenario(before, edit(before)), scenario);
const joined = (scenario) => withPeriodic(scenario, 0, true);
const withHole = (center) => (scenario) => addShape(scenario, cutCircle("hole", center, 0.1));
const SQUARE = readScenario(scenarioWith({ boundary: [valueOn(["left", "top"], 1)] }));
const DUCT = edited(SQUARE, newDrawing, (blank) => addShape(blank, box("duct", [0, 3], [0, 1])));

test("joined sides lose their rules, stay joined through other edits, and can be parted", async () => {
  const drawn = edited(SQUARE, joined, withHole([0.5, 0.5]));
  expect(drawn.domain).toMatchObject({ kind: "shapes", periodic: ["x"] });
  expect(strokesOf(drawn).filter(({ look }) => look === "periodic")).toHaveLength(2);
  expect((await solve(drawn)).summary.warnings).toEqual([]);
  expect(edited(drawn, (s) => convertDomain(s, "interval")).domain.periodic).toBe(true);
  expect(edited(drawn, (s) => withPeriodic(s, 0, false)).domain).not.toHaveProperty("periodic");
  expect(edited(drawn, newDrawing).domain).not.toHaveProperty("periodic");
});

test("a duct whose ends are joined is blown through from afar", () => {
  expect(edited(DUCT, joined).problem.wind).toEqual({ kind: "potential", velocity: [1, 0] });
});

test("a hole that is the only inlet stays so when the drawing changes", () => {
  const role = (on, chosen) => (s) => withSideRole(s, { on, part: [0, 1] }, chosen);
  const piped = edited(DUCT, withHole([1, 0.5]), role("hole", "inlet"), role("duct.3", "wall"));
  expect(edited(piped, withHole([2, 0.5])).problem.wind.inlets).toEqual(["hole"]);
});

test("a long scribble is thinned to what a stroke may hold", () => {
  const scribble = Array.from({ length: 3000 }, (_, i) => [i / 1000, 1 + Math.sin(i / 3) / 50]);
  const { problem } = edited(exampleScenario("drawn-wind"), (s) =>
    addWindStroke(s, scribble, 1e-3),
  );
  expect(problem.wind.strokes).toHaveLength(3);
  expect(problem.wind.strokes[2].length).toBeLessThanOrEqual(200);
});

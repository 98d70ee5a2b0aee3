import "../../../app/shell/kinds.ts";
import { expect, test } from "vitest";
import { setCondition, withoutValueOn } from "../../../app/editor/edits/conditions.ts";
import { convertDomain, newDrawing } from "../../../app/editor/edits/convert.ts";
import { normalizeScenario } from "../../../app/editor/edits/normalize.ts";
import { addSource } from "../../../app/editor/edits/point-sources.ts";
import {
  addShape,
  changeRole,
  deleteShape,
  moveShape,
  renameShape,
} from "../../../app/editor/edits/shapes.ts";
import { insertVertex } from "../../../app/editor/edits/vertices.ts";
import { asScalarKind } from "../../../app/problems/switching/scalar-kinds.ts";
import { withMaterial } from "../../../app/problems/transport/regions/materials.ts";
import { rangeBesidePeaks } from "../../../app/views/source-peaks.ts";
import { regionLoops } from "../../../app/views/region-loops.ts";
import { readScenario } from "../../../src/catalog/read.ts";
import { drive } from "../../../src/core/drive.ts";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { solveSteps } from "../../../src/solve-steps.ts";
import { doubleArea } from "../../../src/mesh/outline/side-geometry.ts";
import { DEFAULT_VIEW } from "../../../src/scenario/view.ts";
import { box } from "../../support/meshes.ts";

const edited = (scenario, ...edits) =>
  edits.reduce((before, edit) => normalizeScenario(before, edit(before)), scenario);
const frameOf = async (scenario) =>
  (await drive(solveSteps(scenario, { cache: new StageCache() }))).frame;
const whole = (on) => ({ on, part: [0, 1] });
const HOT = { kind: "value", value: 1 };

const ROOM = readScenario({
  version: 1,
  parameters: { k: { value: 2 } },
  domain: { kind: "rectangle", x: [0, 4], y: [0, 2] },
  mesh: { kind: "grid", cells: [32, 16] },
  problem: { kind: "transport", diffusivity: "k", wind: [0, 0] },
  boundary: [{ on: "all", kind: "value", value: 0 }],
});
const WITH_BLOCK = edited(
  ROOM,
  (s) => addShape(s, { ...box("box", [1, 2], [0, 1]), region: true }),
  (s) => withMaterial(s, "region", "insulator"),
  (s) => setCondition(s, whole("insulator.2"), HOT),
);

test("a region takes a material and its name, and no condition of the side that it lies on", () => {
  expect(WITH_BLOCK.problem.regions).toEqual({ insulator: { diffusivity: "0.01 k" } });
  expect(WITH_BLOCK.boundary).toEqual([{ on: "insulator.2", ...HOT }, ...ROOM.boundary]);
});

test("its coefficients and its value follow a rename, a move and a new vertex", () => {
  const { problem, boundary } = edited(
    WITH_BLOCK,
    (s) => renameShape(s, 1, "constructor"),
    (s) => moveShape(s, 1, [0.5, 0.5]),
    (s) => insertVertex(s, { shape: 1, vertex: 2 }, [2, 1.6]),
  );
  expect(Object.entries(problem.regions)).toEqual([["constructor", { diffusivity: "0.01 k" }]]);
  expect(boundary[0]).toEqual({ on: ["constructor.2", "constructor.3"], ...HOT });
});

test("they go with the region, and with nothing else", () => {
  const removals = [
    (s) => deleteShape(s, 1),
    (s) => convertDomain(s, "rectangle"),
    (s) => convertDomain(s, "interval"),
  ];
  for (const edit of removals)
    expect(edited(WITH_BLOCK, edit).problem).not.toHaveProperty("regions");
  expect(newDrawing(WITH_BLOCK).problem).not.toHaveProperty("regions");
  const control = asScalarKind("control", { scenario: WITH_BLOCK, view: DEFAULT_VIEW });
  expect(control.scenario.problem.regions).toEqual(WITH_BLOCK.problem.regions);
});

test("as a hole it keeps its value and is insulated, and as a region again it has only the value", () => {
  const holed = edited(WITH_BLOCK, (s) => changeRole(s, 1, "hole"));
  expect(holed.boundary.map(({ on, kind }) => `${on} ${kind}`)).toEqual([
    "insulator.2 value",
    "insulator flux",
    "all value",
  ]);
  expect(edited(holed, (s) => changeRole(s, 1, "region")).boundary).toEqual(WITH_BLOCK.boundary);
});

test("freeing a part of a held outline leaves the rest held", () => {
  const { boundary } = edited(
    WITH_BLOCK,
    (s) => setCondition(s, whole("insulator"), HOT),
    (s) => withoutValueOn(s, { on: "insulator.1", part: [0, 0.5] }),
  );
  expect(boundary.slice(0, -1)).toEqual([
    { on: ["insulator.0", "insulator.2", "insulator.3"], ...HOT },
    { on: "insulator.1", part: [0.5, 1], ...HOT },
  ]);
});

test("the outline that the pictures draw encloses the region", async () => {
  const { space } = await frameOf(WITH_BLOCK);
  const [loop, ...others] = regionLoops(space.mesh).get("insulator");
  const area = loop.slice(1).reduce((sum, to, i) => sum + doubleArea(loop[0], loop[i], to) / 2, 0);
  expect([area, others.length]).toEqual([expect.closeTo(1, 12), 0]);
});

test("a point source outlives a domain that leaves it, and a change of dimension", () => {
  const dropped = edited(ROOM, (s) => addSource(s, [3, 0.5]));
  const { pointSources } = dropped.problem;
  expect(edited(dropped, (s) => moveShape(s, 0, [9, 0])).problem.pointSources).toEqual(
    pointSources,
  );
  const line = edited(dropped, (s) => convertDomain(s, "interval"));
  expect(line.problem.pointSources[0].at).toEqual([3]);
  expect(edited(line, (s) => convertDomain(s, "rectangle")).problem.pointSources[0].at).toEqual([
    3, 2,
  ]);
});

test("the colors beside a point source do not depend on the mesh, as its peak does", async () => {
  const tops = [];
  for (const cells of [64, 192]) {
    const mesh = { kind: "grid", cells: [cells, cells / 2] };
    const scenario = { ...edited(ROOM, (s) => addSource(s, [2, 1])), mesh };
    const { space, fields } = await frameOf(scenario);
    const { max } = rangeBesidePeaks({ scenario, meshContext: { space } })(fields.u);
    tops.push({ shown: max, peak: Math.max(...fields.u) });
  }
  expect(tops[1].peak / tops[0].peak).toBeGreaterThan(1.2);
  expect(tops[1].shown / tops[0].shown).toBeCloseTo(1, 1);
});

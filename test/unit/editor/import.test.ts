import { expect, test } from "vitest";
import { convertDomain } from "../../../app/editor/edits/convert.ts";
import { withImportedMesh } from "../../../app/editor/edits/import-mesh.ts";
import { normalizeScenario } from "../../../app/editor/edits/normalize.ts";
import { exampleIds, readGmsh, readScenario, solve } from "../../../src/index.ts";
import { findExample } from "../../../src/examples/table.ts";
import { DEFAULT_VIEW } from "../../../src/scenario/view.ts";
import { regrouped, squareModel, writeGmsh } from "../../support/gmsh.ts";
import { scenarioWith, valueOn } from "../../support/solving.ts";
import { shortened } from "./support.ts";

const MODEL = squareModel({ n: 5, isHole: (i, j) => i === 2 && j === 2 });
const NAMED = readGmsh(writeGmsh(MODEL));
const UNNAMED = readGmsh(writeGmsh(regrouped(MODEL, () => [])));

function imported(changes, geometry) {
  const scenario = readScenario(scenarioWith(changes));
  return withImportedMesh({ scenario, view: DEFAULT_VIEW }, geometry).scenario;
}

test.each(exampleIds())("%s can be solved after an import", async (id) => {
  const { scenario, view } = withImportedMesh(findExample(id), UNNAMED);
  expect(view.mode).toBe("draw");
  const { summary } = await solve(shortened(scenario));
  expect(summary.nodes).toBeGreaterThanOrEqual(36);
});

test("the caption names the conditions that were lost, and only then speaks", () => {
  const captionAfter = (boundary) => {
    const scenario = readScenario(scenarioWith({ boundary }));
    return withImportedMesh({ scenario, view: DEFAULT_VIEW }, NAMED).view.caption;
  };
  expect(captionAfter([valueOn("door", 1), valueOn("all", 0)])).toMatch(/on “door” did not fit/);
  expect(captionAfter([valueOn("all", 0)])).toBe("");
});

test("conditions stay on the sides that still exist, and probes inside the domain", () => {
  const boundary = [valueOn(["right", "door"], 1), valueOn("window", 2), valueOn("all", 0)];
  const scenario = imported(
    {
      boundary,
      probes: [
        [0.5, 0.5],
        [0.1, 0.1],
        [1, 0.5],
        [2, 0],
      ],
    },
    NAMED,
  );
  expect(scenario.boundary).toEqual([valueOn("right", 1), valueOn("all", 0)]);
  expect(scenario.probes).toEqual([
    [0.1, 0.1],
    [1, 0.5],
  ]);
});

test("lost values are replaced by a hot side and a cold one", () => {
  const scenario = imported({ boundary: [valueOn("top", 5), valueOn("bottom", 2)] }, UNNAMED);
  expect(scenario.boundary).toEqual([valueOn("side.3", 5), valueOn("side.1", 2)]);
});

test("a value that blows up on the new domain gives way", () => {
  const tall = { ...MODEL, nodes: MODEL.nodes.map(([tag, x, y]) => [tag, x, 5 * y]) };
  const changes = { problem: { wind: [0, 1] }, boundary: [valueOn("all", "exp(250 (y - 1))")] };
  const scenario = imported(changes, readGmsh(writeGmsh(tall)));
  expect(scenario.boundary).toEqual([valueOn("bottom", 1), valueOn("top", 0)]);
});

test("the outline becomes a drawing with its hole and its conditions", async () => {
  const before = imported({ boundary: [valueOn("right", 1), valueOn("side.0", 0)] }, NAMED);
  const drawn = normalizeScenario(before, convertDomain(before, "shapes"));
  expect(drawn.domain.shapes).toMatchObject([
    { name: "outline", points: { length: 4 } },
    { name: "hole1", points: { length: 4 }, subtract: true },
  ]);
  expect(drawn.boundary).toEqual([valueOn("outline.1", 1), valueOn("hole1.0", 0)]);
  expect((await solve(drawn)).summary.fields.u.max).toBeCloseTo(1);
  for (const kind of ["rectangle", "interval"]) {
    expect(
      (await solve(normalizeScenario(before, convertDomain(before, kind)))).summary.nodes,
    ).toBeGreaterThan(9);
  }
});

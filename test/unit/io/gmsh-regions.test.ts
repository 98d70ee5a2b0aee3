import { expect, test } from "vitest";
import { createLink, readLink } from "../../../src/catalog/link.ts";
import { readGmsh, readScenario, solve } from "../../../src/index.ts";
import { vtuPieces } from "../../../src/io/vtu.ts";
import { FORMATS, squareModel, TYPE, writeGmsh } from "../../support/gmsh.ts";
import { inspect, refusalOf, scenarioWith, summaryOf, valueOn } from "../../support/solving.ts";

/** The unit square in 4 × 4, all in surface 20, with its right half in 21 too and the line 7 between. */
function layers(isQuad = () => false) {
  const model = squareModel({ n: 4, isQuad });
  const column = (tag) => (tag - 1) % 5;
  const nodes = model.nodes.map(([tag, , y]) => [tag, column(tag) / 4, y]);
  const elements = model.elements.map((element) => {
    if (element.type === TYPE.line) return element;
    return { ...element, groups: element.nodes.some((tag) => column(tag) > 2) ? [21, 20] : [20] };
  });
  const between = [
    [13, 8],
    [3, 8],
    [18, 23],
    [18, 13],
  ].map((ends) => ({ type: TYPE.line, nodes: ends, groups: [7] }));
  return {
    nodes,
    elements: [...elements, ...between],
    names: model.names,
    surfaceNames: { 21: "steel" },
  };
}

const GEOMETRY = readGmsh(writeGmsh(layers()));
const IN_SERIES = {
  problem: {
    regions: { steel: { diffusivity: 8 }, 20: { diffusivity: 2 } },
    exact: "x < 0.5 ? 1.6x : 0.6 + 0.4x",
  },
  boundary: [valueOn("left", 0), valueOn("right", 1)],
};

test("surfaces and inner lines read alike in every format", () => {
  for (const format of FORMATS) expect(readGmsh(writeGmsh(layers(), format))).toEqual(GEOMETRY);
  expect(GEOMETRY.domain.regions).toEqual(["20", "steel"]);
  expect(GEOMETRY.domain.sides.at(-1)).toMatchObject({
    name: "7",
    inner: true,
    points: { length: 5 },
  });
});

test.each([
  ["triangles", () => false, 0],
  ["refined quadrilaterals", () => true, 1],
  ["mixed cells", (i) => i % 2 === 0, 0],
])("the smaller of two surfaces wins, on %s", async (_, isQuad, refinements) => {
  const { domain, mesh } = readGmsh(writeGmsh(layers(isQuad)));
  const { error } = await summaryOf({ domain, mesh: { ...mesh, refinements }, ...IN_SERIES });
  expect(error.max).toBeLessThan(1e-13);
});

test("an inner line carries a value, but no flux, and is no part of “all”", async () => {
  const exact = "1 - abs(2x - 1)";
  const boundary = [valueOn("all", `${exact} + 5 (y - y^2) (x - x^2)`), valueOn(7, 1)];
  const method = { kind: "supg", degree: 2 };
  const { error, warnings } = await summaryOf({
    ...GEOMETRY,
    problem: { exact },
    boundary,
    method,
  });
  expect(error.max).toBeLessThan(1e-13);
  expect(warnings).toEqual([]);
  const robin = { on: 7, kind: "robin", alpha: 1, value: 0 };
  const { message } = await refusalOf(scenarioWith({ ...GEOMETRY, boundary: [robin] }));
  expect(message).toContain("“7” is a line inside the domain");
});

test("a link keeps them", async () => {
  const scenario = readScenario(scenarioWith({ ...GEOMETRY, ...IN_SERIES }));
  const opened = readLink(createLink(scenario));
  expect(opened.scenario).toEqual(scenario);
  expect((await solve(opened.scenario)).summary.error.max).toBeLessThan(1e-13);
});

test("a VTU file has each cell's topmost region", async () => {
  const { problem, values } = await inspect(scenarioWith(GEOMETRY));
  const text = [...vtuPieces({ space: problem.space, fields: [{ name: "u", values }] })].join("");
  const bytes = Uint8Array.from(Buffer.from(/Name="region"[^>]*>([^<]*)/.exec(text)[1], "base64"));
  expect(new Int32Array(bytes.buffer, 4).join("")).toBe("11112222".repeat(4));
});

test.each([
  [["0 31"], "mesh.regions"],
  [["0 31", "4 32"], "mesh.regions[1]"],
  [["0 31", "9 4"], "mesh.regions[1]"],
])("the runs %j are refused", async (regions, key) => {
  const error = await refusalOf(scenarioWith({ ...GEOMETRY, mesh: { ...GEOMETRY.mesh, regions } }));
  expect(error.key).toBe(key);
});

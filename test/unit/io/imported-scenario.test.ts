import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { readSource } from "../../../src/cli/source.ts";
import { shortJson } from "../../../src/core/short-json.ts";
import { createLink, readGmsh, readLink, readScenario } from "../../../src/index.ts";
import { readScenarioOrLink } from "../../../src/catalog/file.ts";
import { scenarioText } from "../../../src/scenario/scenario-text.ts";
import { METHODS } from "../../../src/transport/methods/table.ts";
import { squareModel, writeGmsh } from "../../support/gmsh.ts";
import { refusalOf, scenarioWith, summaryOf, valueOn } from "../../support/solving.ts";

const BYTES = writeGmsh(squareModel({ n: 6 }));
const SQUARE = readGmsh(BYTES, "square.msh");
const QUADS = readGmsh(writeGmsh(squareModel({ n: 6, isQuad: () => true })));
const LINEAR = {
  problem: { wind: [1, 0], source: 1, exact: "x" },
  boundary: [valueOn("all", "x")],
};

const refined = ({ domain, mesh }, refinements) => ({ domain, mesh: { ...mesh, refinements } });

describe("on an imported mesh", () => {
  const methods = METHODS.filter(({ isOneDimensional }) => !isOneDimensional);
  test.each(methods)("$kind stays near u = x", async ({ kind, isSteady }) => {
    const time = isSteady ? undefined : { end: 0.001, step: 0.0005 };
    const problem = { ...LINEAR.problem, ...(time && { initial: "x" }) };
    for (const geometry of [SQUARE, QUADS]) {
      const { error } = await summaryOf({
        ...geometry,
        ...LINEAR,
        problem,
        time,
        method: { kind },
      });
      expect(error.max).toBeLessThan(0.02);
    }
  });

  test("spectral elements are refused with the reason", async () => {
    const refusal = await refusalOf(scenarioWith({ ...QUADS, method: { kind: "spectral" } }));
    expect(refusal.message).toMatch(/not of an imported mesh; choose SUPG/);
  });

  test("quadratic elements, refinements and probes work together", async () => {
    const { nodes, fields } = await summaryOf({
      ...refined(SQUARE, 1),
      problem: { source: -2 },
      boundary: [valueOn("all", "x^2")],
      method: { kind: "galerkin", degree: 2 },
      probes: [[0.3, 0.7]],
    });
    expect(nodes).toBe(25 ** 2);
    expect(fields.u.probes[0]).toBeCloseTo(0.09, 12);
  });

  test("a part of a side is measured counterclockwise", async () => {
    const boundary = [{ ...valueOn("top", 1), part: [0, 0.5] }, valueOn("all", 0)];
    const probes = [
      [0.75, 1],
      [0.25, 1],
    ];
    const { fields } = await summaryOf({ ...SQUARE, boundary, probes });
    expect(fields.u.probes).toEqual([expect.closeTo(1), expect.closeTo(0)]);
  });

  test("a potential wind is found", async () => {
    const problem = { ...LINEAR.problem, wind: { kind: "potential", velocity: [1, 0] } };
    expect((await summaryOf({ ...SQUARE, ...LINEAR, problem })).error.max).toBeLessThan(1e-10);
  });

  test.each([
    ["transport", LINEAR.problem, { kind: "gmres", preconditioner: "multigrid" }],
    ["control", { kind: "control", beta: 0.01, target: 1 }, { kind: "minres", schur: "multigrid" }],
  ])(
    "multigrid for %s uses the refinements, or says that it has none",
    async (_, problem, solver) => {
      for (const refinements of [0, 2]) {
        const summary = await summaryOf({
          ...refined(SQUARE, refinements),
          ...LINEAR,
          problem,
          solver,
        });
        expect(summary.solver.converged).toBe(true);
        expect(summary.solver.iterations).toBeLessThan(30);
        expect(summary.warnings.join().includes("no mesh coarser")).toBe(refinements === 0);
      }
    },
  );
});

describe("in a scenario", () => {
  test("a small mesh travels in a link, and a large one in a file", () => {
    const small = readScenario(scenarioWith(SQUARE));
    expect(readLink(createLink(small)).scenario).toEqual(small);
    const large = readScenario(scenarioWith(readGmsh(writeGmsh(squareModel({ n: 85 })))));
    expect(() => createLink(large)).toThrow(/share a scenario file instead/);
    expect(readScenarioOrLink(scenarioText(large)).scenario).toEqual(large);
  });

  test("a file of millions of values is refused before it is parsed", () => {
    expect(() => readScenarioOrLink("[".repeat(3e6))).toThrow(/more than 1,000,000 values/);
  });

  test("short JSON tells long texts apart", () => {
    const [first, second, again] = ["1 2", "2 1", "1 2"].map((end) =>
      shortJson([end.padStart(1e5)]),
    );
    expect(first.length).toBeLessThan(50);
    expect([first === second, first === again]).toEqual([false, true]);
  });

  const { domain, mesh } = SQUARE;
  const withSides = (sides) => ({ domain: { ...domain, sides } });
  test.each([
    ["mesh.kind", { mesh: { kind: "grid", cells: [2, 2] } }],
    ["mesh.kind", { domain: { kind: "rectangle", x: [0, 1], y: [0, 1] } }],
    ["mesh.nodes", { mesh: { ...mesh, nodes: `${mesh.nodes} 1` } }],
    ["mesh.nodes", { mesh: { ...mesh, nodes: `${mesh.nodes} 1 1` } }],
    ["mesh.nodes", { mesh: { ...mesh, nodes: `x${mesh.nodes}` } }],
    ["mesh.cells", { mesh: { ...mesh, cells: `${mesh.cells} 0 1 99` } }],
    ["mesh.cells", { mesh: { ...mesh, cells: `${mesh.cells} 0 1 2` } }],
    ["mesh.cells", { mesh: { ...mesh, cells: `${mesh.cells} 2 1 0` } }],
    ["mesh.refinements", refined(SQUARE, 10)],
    ["domain.sides", withSides(domain.sides.slice(1))],
    ["domain.sides[4].name", withSides([...domain.sides, domain.sides[0]])],
    [
      "domain.sides[4]",
      withSides([
        ...domain.sides,
        {
          name: "cut",
          points: [
            [0, 0],
            [1, 1],
          ],
        },
      ]),
    ],
    ["boundary[0].on", { boundary: [valueOn("inlet", 1)] }],
  ])("a fault in %s is refused", async (key, change) => {
    expect((await refusalOf(scenarioWith({ ...SQUARE, ...change }))).key).toBe(key);
  });
});

describe("--mesh", () => {
  const folder = mkdtempSync(join(tmpdir(), "peclet-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const [meshFile, bareFile] = ["square.msh", "bare.json"].map((name) => join(folder, name));
  writeFileSync(meshFile, BYTES);
  writeFileSync(bareFile, JSON.stringify(scenarioWith({ domain: undefined, mesh: undefined })));

  test("replaces the domain and mesh of any source, which may leave them out", async () => {
    const link = createLink(readScenario(scenarioWith()));
    for (const source of [bareFile, link, "example:double-glazing"]) {
      expect((await readSource(source, meshFile)).scenario).toMatchObject(SQUARE);
    }
  });

  test("a mesh in the wrong place, or a missing one, is explained", async () => {
    await expect(readSource(meshFile)).rejects.toThrow(/after --mesh/);
    await expect(readSource(bareFile, join(folder, "none.msh"))).rejects.toThrow(/no such file/);
  });
});

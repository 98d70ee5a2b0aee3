import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { solve as solveDense } from "ml-matrix";
import { afterAll, describe, expect, test, vi } from "vitest";
import { exportCommand } from "../../../src/cli/export-command.ts";
import { exampleScenario, readScenario, solve } from "../../../src/index.ts";
import { csvText } from "../../../src/io/csv.ts";
import { escapeXml } from "../../../src/io/xml.ts";
import { DEFAULT_VIEW } from "../../../src/scenario/view.ts";
import { expectAllWithin, scenarioWith, UNIT_INTERVAL, valueOn } from "../../support/solving.ts";
import { exported, readCsv, readMatrixMarket, readVtu } from "./read-back.ts";

const grid = (shape, cells = [4, 3]) => ({ kind: "grid", cells, shape });

function windy({ problem = {}, ...changes } = {}) {
  return scenarioWith({
    mesh: grid("quad"),
    problem: { diffusivity: 0.05, wind: [1, 0.5], source: 1, ...problem },
    boundary: [valueOn(["left", "right"], "y - x")],
    ...changes,
  });
}

const LINE = {
  domain: UNIT_INTERVAL,
  mesh: { kind: "grid", cells: [5] },
  problem: { wind: [1] },
};
const IN_TIME = { time: { end: 0.2, courant: 0.2 }, boundary: [valueOn("left", "1 + t")] };
const SPECTRAL = { kind: "spectral", degree: 5 };

function control(method) {
  const problem = { kind: "control", diffusivity: 0.05, wind: [1, 0.5], beta: 0.01, target: "x" };
  const changes = { mesh: grid("quad", [4, 4]), boundary: [valueOn("all", "y")] };
  return { ...windy(changes), problem, method, solver: { kind: "direct" } };
}

describe("VTU", () => {
  const quadratic = { kind: "galerkin", degree: 2 };
  test.each([
    ["P1 in 1D", LINE, 3, 2],
    ["P2 in 1D", { ...LINE, method: quadratic }, 21, 2],
    ["spectral in 1D", { ...LINE, method: SPECTRAL }, 3, 2],
    ["P1", { mesh: grid("triangle-sw-ne") }, 5, 3],
    ["P2", { mesh: grid("triangle-nw-se"), method: quadratic }, 22, 3],
    ["Q1", {}, 9, 4],
    ["Q2", { method: quadratic }, 28, 4],
    ["spectral", { method: SPECTRAL }, 9, 4],
  ])("%s: the cells tile the domain, and the values are exact", async (_, changes, type, sides) => {
    const scenario = windy(changes);
    const { nodes, fields } = await solve(scenario);
    const { Points, connectivity, offsets, types, u } = readVtu(await exported(scenario, "vtu"));
    expect(u).toEqual([...fields.u]);
    expect(Points).toEqual([...nodes.x].flatMap((x, node) => [x, nodes.y[node], 0]));
    expect(new Set(types)).toEqual(new Set([type]));
    expect(new Set(connectivity).size).toBe(u.length);

    const { x, y } = nodes;
    const sizes = offsets.map((end, cell) => {
      const corners = connectivity.slice(offsets[cell - 1] ?? 0, end).slice(0, sides);
      if (sides === 2) return x[corners[1]] - x[corners[0]];
      const next = (i) => corners[(i + 1) % sides];
      return corners.reduce((sum, a, i) => sum + (x[a] * y[next(i)] - x[next(i)] * y[a]) / 2, 0);
    });
    expect(Math.min(...sizes)).toBeGreaterThan(0);
    expect(sizes.reduce((sum, size) => sum + size)).toBeCloseTo(1, 12);
  });

  test("arrays of many pieces, all fields of control, and the time", async () => {
    const large = windy({ mesh: grid("quad", [70, 70]) });
    expect(readVtu(await exported(large, "vtu")).u).toEqual([...(await solve(large)).fields.u]);
    expect(Object.keys(readVtu(await exported(control({ kind: "lps" }), "vtu")))).toEqual(
      expect.arrayContaining(["state", "control", "adjoint", "target", "uncontrolled"]),
    );
    expectAllWithin(readVtu(await exported(windy(IN_TIME), "vtu")).TimeValue, [0.2], 1e-12);
  });

  test("text stays text in XML", () => {
    expect(escapeXml(`<a b="&">\u0000é`)).toBe("&#60;a b=&#34;&#38;&#34;&#62; é");
  });
});

describe("CSV", () => {
  test("text is never a formula, and numbers stay numbers", () => {
    const row = ["=1+1", "-2+3", " @a", "+1\n2", 'a,"b"', -2.5, -1e-20, NaN];
    expect(csvText([row])).toBe(`"'=1+1","'-2+3","' @a","'+1\n2","a,""b""",-2.5,-1e-20,\r\n`);
  });

  test("fields keep every digit, across pieces", async () => {
    const scenario = windy({ mesh: grid("quad", [50, 50]) });
    const { nodes, fields } = await solve(scenario);
    const columns = readCsv(await exported(scenario, "csv"));
    expect(columns).toEqual({ x: [...nodes.x], y: [...nodes.y], u: [...fields.u] });
  });

  test("a slice interpolates, and is empty outside the domain", async () => {
    const scenario = scenarioWith({ boundary: [valueOn("all", "x - 3y")] });
    const slice = { from: [0, 0], to: [2, 1] };
    const { distance, x, y, u } = readCsv(await exported(scenario, "slice", { slice }));
    expect(distance.at(-1)).toBeCloseTo(Math.sqrt(5), 12);
    expect(u[100]).toBeCloseTo(x[100] - 3 * y[100], 12);
    expect(u.at(-1)).toBeNull();
  });

  test("histories are those of the summary", async () => {
    const iterative = windy({ solver: { kind: "gmres", preconditioner: "none" } });
    const { iteration, residual } = readCsv(await exported(iterative, "residuals"));
    expect(iteration.at(-1)).toBe((await solve(iterative)).summary.solver.iterations);
    expect(residual.at(-1)).toBeLessThan(1e-6 * residual[0]);

    const nonlinear = windy({ method: { kind: "crosswind" } });
    const { change } = readCsv(await exported(nonlinear, "changes"));
    expect(change).toEqual((await solve(nonlinear)).summary.nonlinear.changes);

    const series = readCsv(await exported(windy(IN_TIME), "series"));
    expect(series).toEqual((await solve(windy(IN_TIME))).summary.series);
  });
});

describe("solving the Matrix Market files gives the field", () => {
  async function solutionOf(scenario) {
    const matrix = readMatrixMarket(await exported(scenario, "mtx"));
    return solveDense(matrix, readMatrixMarket(await exported(scenario, "rhs"))).to1DArray();
  }
  const robin = { on: "all", kind: "robin", alpha: 2, value: 1 };

  test.each([
    ["SUPG, under a title of two lines", { title: "one\n1 1 1" }],
    ["Q2 with a Robin condition", { method: { kind: "supg", degree: 2 }, boundary: [robin] }],
    ["LPS", { method: { kind: "lps" }, mesh: grid("quad", [4, 4]) }],
    ["GMRES", { solver: { kind: "gmres", tolerance: 1e-13 } }],
    ["crosswind", { method: { kind: "crosswind" } }],
    ["flux correction", { method: { kind: "afc" } }],
    ["zero flux all round", { problem: { wind: [0, 0], source: "x - 0.5" }, boundary: [] }],
    ["the last time step", IN_TIME],
    ["the last slab", { ...IN_TIME, method: { kind: "space-time" } }],
  ])("%s", async (_, changes) => {
    const { u } = (await solve(windy(changes))).fields;
    expectAllWithin((await solutionOf(windy(changes))).slice(-u.length), [...u], 1e-9);
  });

  test("periodic ends share an unknown", async () => {
    const pulse = { ...exampleScenario("pulse"), method: { kind: "supg" } };
    const { u } = (await solve(pulse)).fields;
    expectAllWithin(await solutionOf(pulse), [...u.slice(0, -1)], 1e-9);
  });

  test.each([
    { kind: "lps" },
    { kind: "supg", approach: "discretize-first" },
    { kind: "supg", approach: "optimize-first" },
  ])("control by $kind $approach", async (method) => {
    const { fields } = await solve(control(method));
    const expected = [...fields.state, ...fields.control, ...fields.adjoint];
    expectAllWithin(await solutionOf(control(method)), expected, 1e-8);
  });
});

test.each([
  ["mtx", { method: SPECTRAL }, /assemble no matrix/],
  ["rhs", { ...IN_TIME, method: { kind: "explicit-fic" } }, /solves no linear system/],
  ["residuals", {}, /iterative solver/],
  ["changes", {}, /nonlinear/],
  ["series", {}, /steady/],
])("%s is refused with the reason where it does not apply", async (format, changes, reason) => {
  await expect(exported(windy(changes), format)).rejects.toThrow(reason);
});

describe("the command", () => {
  const folder = mkdtempSync(join(tmpdir(), "peclet-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const run = (flags, scenario = windy()) =>
    exportCommand.run(flags, { scenario: readScenario(scenario), view: DEFAULT_VIEW });

  test("takes the format from the file's name, and JSON reads back", async () => {
    const out = join(folder, "scenario.json");
    expect(await run({ out })).toBe(0);
    expect(readScenario(JSON.parse(readFileSync(out, "utf8")))).toEqual(readScenario(windy()));
  });

  test("writes what was reached, with status 1, if the solver does not converge", async () => {
    const out = join(folder, "slice.csv");
    const solver = { kind: "gmres", preconditioner: "none", maxIterations: 1 };
    const warning = vi.spyOn(console, "error").mockReturnValue();
    expect(await run({ out, format: "slice", slice: "0,0,0,1" }, windy({ solver }))).toBe(1);
    warning.mockRestore();
    expect(readCsv(readFileSync(out, "utf8")).u.at(-1)).toBeCloseTo(1, 12);
  });

  test.each([
    [{}, "--format"],
    [{ format: "constructor" }, "--format"],
    [{ format: "slice", slice: "0,,1,1" }, "--slice"],
    [{ format: "csv", out: join(folder, "missing", "u.csv") }, "--out"],
  ])("refuses %o", async (flags, key) => {
    await expect(run(flags)).rejects.toMatchObject({ name: "InputError", key });
  });
});

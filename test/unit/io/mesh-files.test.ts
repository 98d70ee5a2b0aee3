// The files in fixtures/meshes were written by Gmsh 4.8.4 and FreeFEM. Gmsh no longer writes
// binary MSH 4.0, so meshio wrote that one.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readGmsh, solve } from "../../../src/index.ts";
import { expectWithin, refusalOf, summaryOf, valueOn } from "../../support/solving.ts";

const bytesOf = (name) => readFileSync(`test/fixtures/meshes/${name}.msh`);
const meshOf = (name) => readGmsh(bytesOf(name));

function fault(name) {
  const path = `test/fixtures/faults/${name}`;
  const scenario = JSON.parse(readFileSync(`${path}.json`, "utf8"));
  return { ...scenario, ...readGmsh(readFileSync(`${path}.msh`)) };
}

describe("a rectangle of 2 by 1, with 0 at one end and 2 at the other", () => {
  test.each([
    ["version-4.0", "inlet", "outlet", []],
    ["version-4.0-binary", "side.3", "side.1", []],
    ["plane-xz", "inlet", "outlet", [/xz plane, so its z is y/]],
    ["plane-yz", "inlet", "outlet", [/yz plane/]],
    ["freefem-square", 4, [2], []],
    ["named-77", "77", "group 77", [/is called “group 77”/]],
  ])("has u = x in %s", async (name, near, far, notes) => {
    const boundary = [valueOn(near, 0), valueOn(far, 2)];
    const summary = await summaryOf({ ...meshOf(name), problem: { exact: "x" }, boundary });
    expect(summary.error.max).toBeLessThan(1e-12);
    expect(summary.warnings).toEqual(notes.map((note) => expect.stringMatching(note)));
  });

  test("keeps its lengths in a slanted plane", async () => {
    const boundary = [valueOn("inlet", 0), valueOn("outlet", 2)];
    const { fields, warnings } = await summaryOf({ ...meshOf("plane-slanted"), boundary });
    expectWithin(fields.u.l2, Math.sqrt(8 / 3), 1e-10);
    expect(warnings).toEqual([expect.stringContaining("slanted plane")]);
  });
});

describe("a FreeFEM mesh", () => {
  const text = bytesOf("freefem-square").toString();

  test("has its labels as sides", async () => {
    const problem = { exact: "log(x^2 + y^2) / log(0.16)" };
    const boundary = [valueOn(1, 0), valueOn(2, 1)];
    const { error } = await summaryOf({ ...meshOf("freefem-annulus"), problem, boundary });
    expect(error.max).toBeLessThan(0.03);
  });

  test("needs no final line break", () => {
    expect(readGmsh(Buffer.from(text.trim()))).toEqual(meshOf("freefem-square"));
  });

  test.each([
    [text.slice(0, -20), /ends too early/],
    [`${text}1 2 3\n`, /more follows/],
    ["4 1 0\n0 0 0 1\n1 0 0 1\n0 1 0 1\n0 0 1 1\n1 2 3 4 0\n", /line 2, .*three-dimensional/],
    ["3 1 0\n0 0 1\n1 0 1\n0 1 1\n0 1 2 0\n", /line 5, there is no vertex 0/],
  ])("is refused with the cause (%#)", (damaged, cause) => {
    expect(() => readGmsh(Buffer.from(damaged))).toThrow(cause);
  });
});

describe("names", () => {
  test("that no line carries are explained", async () => {
    const { message } = await refusalOf(fault("save-all-names"));
    expect(message).toMatch(/no side “inlet”.*no line carries.*-save_all/);
  });

  test.each(["NFC", "NFD"])("match when the scenario is in %s", async (form) => {
    const text = JSON.stringify(fault("decomposed-accent"));
    for (const other of ["NFC", "NFD"]) {
      const { boundary } = JSON.parse(text.normalize(other));
      const { summary } = await solve({ ...JSON.parse(text.normalize(form)), boundary });
      expect([summary.fields.u.min, summary.fields.u.max, summary.warnings]).toEqual([0, 1, []]);
    }
  });
});

describe("surfaces", () => {
  const fromCenter = ([x, y]) => Math.hypot(x - 0.5, y - 0.5);

  test.each([
    ["touching-matched", /touch at/, ([x]) => x === 1],
    ["touching-small", /touch at/, ([x, y]) => x === 1 && y > 0.1 && y < 0.15],
    ["disk-finer", /touch at/, (point) => Math.abs(fromCenter(point) - 0.3) < 0.02],
    ["disk-coarser", /touch at/, (point) => Math.abs(fromCenter(point) - 0.3) < 0.02],
    ["overlapping-same", /overlap at/, (point) => fromCenter(point) < 0.71],
    ["crack-unnamed", /has a slit at/, ([, y]) => y === 0.5],
  ])("in %s are marked", async (name, finding, isThere) => {
    const { advice, warnings } = await summaryOf(meshOf(name));
    expect(warnings).toEqual([expect.stringMatching(finding)]);
    expect(advice[0].point).toSatisfy(isThere);
  });

  test.each(["joined", "crack", "thin-shell", "narrow-gap", "notch"])(
    "in %s get no warning",
    async (name) => expect((await summaryOf(meshOf(name))).warnings).toEqual([]),
  );

  test.each([
    ["overlapping-surfaces", /overlap at .* Coherence/],
    ["touching-unmatched", /touch at \(1, .* Coherence/],
  ])("in %s are marked when stored in a scenario and refined", async (name, finding) => {
    const stored = JSON.parse(JSON.stringify(fault(name)));
    const { summary } = await solve({ ...stored, mesh: { ...stored.mesh, refinements: 1 } });
    expect(summary.warnings).toEqual([expect.stringMatching(finding)]);
  });
});

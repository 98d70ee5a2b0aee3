import { expect, test } from "vitest";
import { exampleScenario, readGmsh, solve } from "../../../src/index.ts";
import { scenarioWith, UNIT_INTERVAL } from "../../support/solving.ts";

const checked = async (scenario) => (await solve(scenario, { check: true })).summary;
const onLine = ({ problem = {}, ...rest } = {}) =>
  scenarioWith({
    domain: UNIT_INTERVAL,
    mesh: { kind: "grid", cells: [8] },
    problem: { wind: [0], source: 1, ...problem },
    ...rest,
  });

test("the check adds to the summary, and changes nothing in it", async () => {
  const { summary } = await solve(onLine());
  expect(summary).not.toHaveProperty("check");
  expect(await checked(onLine())).toEqual({
    ...summary,
    milliseconds: expect.any(Object),
    check: { space: expect.any(Number) },
  });
});

test("a field that is zero does not change", async () => {
  const { check } = await checked(scenarioWith({ time: { end: 1, step: 0.5 } }));
  expect(check).toEqual({ space: 0, time: 0 });
});

test("a fluid that its pressure holds at rest does not change", async () => {
  const problem = { kind: "flow", viscosity: 1, force: [0, -9.81] };
  const { check } = await checked({ ...scenarioWith({ boundary: [] }), problem });
  expect(check).toEqual({ space: 0 });
});

test.each([1e-200, 1e200])("the change does not depend on the unit, even at %d", async (source) => {
  const { check } = await checked(onLine());
  expect((await checked(onLine({ problem: { source } }))).check.space).toBeCloseTo(check.space, 10);
});

test("an imported mesh changes as the same grid does", async () => {
  const file = `$MeshFormat\n2.2 0 8\n$EndMeshFormat
$Nodes\n4\n1 0 0 0\n2 1 0 0\n3 1 1 0\n4 0 1 0\n$EndNodes
$Elements\n1\n1 3 0 1 2 3 4\n$EndElements\n`;
  const { domain, mesh } = await readGmsh(new TextEncoder().encode(file), "square.msh");
  const problem = { source: 1 };
  const imported = await checked(
    scenarioWith({ problem, domain, mesh: { ...mesh, refinements: 3 } }),
  );
  const { check } = await checked(scenarioWith({ problem }));
  expect(imported.check.space).toBeCloseTo(check.space, 10);
});

test("a control problem's change is that of its state", async () => {
  const scenario = exampleScenario("control-double-glazing");
  const on = (n) => ({ ...scenario, mesh: { kind: "grid", cells: [n, n] } });
  const coarse = await solve(on(8), { check: true });
  const fine = await solve(on(16));
  // On a square of side h a bilinear function has ∫ u² = h²/36 Σ over corner pairs of 4, 2 or 1 times uᵢuⱼ.
  const at = ({ fields }, n, i, j) => fields.state[j * (n + 1) + i];
  const halves = (i) => [Math.floor(i / 2), Math.ceil(i / 2)];
  const change = (i, j) =>
    at(fine, 16, i, j) -
    halves(i)
      .flatMap((a) => halves(j).map((b) => at(coarse, 8, a, b) / 4))
      .reduce((sum, part) => sum + part);
  let integral = 0;
  for (let cell = 0; cell < 256; cell++) {
    const corners = [0, 1, 2, 3].map((c) => change((cell % 16) + (c % 2), (cell >> 4) + (c >> 1)));
    corners.forEach((a, i) =>
      corners.forEach((b, j) => (integral += ([4, 2, 2, 1][i ^ j] * a * b) / 36 / 64)),
    );
  }
  const size = Math.max(coarse.summary.fields.state.l2, fine.summary.fields.state.l2);
  expect(coarse.summary.check.space).toBeCloseTo(Math.sqrt(integral) / size, 10);
});

test("a finer mesh past the limit is named, and the result is kept", async () => {
  const { check, fields } = await checked(onLine({ mesh: { kind: "grid", cells: [600_000] } }));
  expect(fields.u.max).toBeCloseTo(0.125, 4);
  expect(check.space).toBeNull();
  expect(check.whyNot.space).toMatch(/refused: .*1,200,001 nodes, and the limit is 1,200,000$/);
});

test("a finer run that does not converge is named", async () => {
  const solver = { kind: "gmres", preconditioner: "none", maxIterations: 5 };
  const summary = await checked(onLine({ solver }));
  expect(summary.solver.converged).toBe(true);
  expect(summary.check).toEqual({
    space: null,
    whyNot: { space: "the finer run did not converge" },
  });
});

test("a run that blew up is not checked", async () => {
  const method = { kind: "galerkin", theta: 0 };
  const { check } = await checked(onLine({ method, time: { end: 10, step: 0.1 } }));
  const reason = "the solve itself did not converge";
  expect(check).toEqual({ space: null, time: null, whyNot: { space: reason, time: reason } });
});

test("one change is found although the other is refused", async () => {
  // Only the finer mesh has a node at 1/16.
  const problem = { initial: "1/(x-0.0625)" };
  const { check } = await checked(onLine({ problem, time: { end: 0.1, step: 0.01 } }));
  expect(check.time).toBeGreaterThan(0);
  expect(check.whyNot).toEqual({ space: expect.stringMatching(/refused: .*infinite/) });
});

test.each(["settling-cylinder", "sloshing", "dam-break"])(
  "the moving mesh of %s is compared over its first moments",
  async (id) => {
    const scenario = exampleScenario(id);
    const end = scenario.time.end / 200;
    const { check } = await checked({ ...scenario, time: { end, step: end / 10 } });
    expect(check.whyNot).toBeUndefined();
    expect(check.time).toBeGreaterThan(0);
    expect(check.space).toBeGreaterThan(0);
    expect(check.space + check.time).toBeLessThan(0.5);
  },
);

test("a check can be stopped", async () => {
  const stopper = new AbortController();
  const onProgress = ({ halved }) => halved && stopper.abort(new Error("enough"));
  const solving = solve(onLine(), { check: true, onProgress, signal: stopper.signal });
  await expect(solving).rejects.toThrow("enough");
});

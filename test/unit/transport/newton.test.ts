import { describe, expect, test } from "vitest";
import { drive } from "../../../src/core/drive.ts";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { runToEnd } from "../../../src/core/steps.ts";
import { readScenario, solve } from "../../../src/index.ts";
import { multiply } from "../../../src/linalg/sparse.ts";
import { pecletGauge, pecletOf, withPeclet } from "../../../src/problem/peclet.ts";
import { solveSteps } from "../../../src/solve-steps.ts";
import { streamlineResidual } from "../../../src/transport/methods/terms.ts";
import { intrinsicTime } from "../../../src/transport/methods/upwinding.ts";
import { iterateAt, jacobianAt } from "../../../src/transport/nonlinear/equations.ts";
import { prepareTransport } from "../../../src/transport/solve-transport.ts";
import { ends, onInterval, onSquare, solved } from "../../support/nonlinear.ts";
import { expectWithin, inspect, refusalOf, valueOn } from "../../support/solving.ts";

/** u is in every place that may hold it. */
const EVERYWHERE = {
  diffusivity: "0.02 (1 + x + u^2)",
  wind: ["1 + u", "sin(u)"],
  absorption: "u^2",
  source: "exp(-u)",
};
const RADIATING = [
  valueOn("left", "y"),
  valueOn("bottom", 0),
  { on: "top", kind: "robin", alpha: "u^2", value: "0.1 cos(u)" },
];

describe.each([
  ["quad", 1],
  ["triangle-sw-ne", 1],
  ["quad", 2],
  ["triangle-sw-ne", 2],
])("SUPG on the shape %s with degree %i", (shape, degree) => {
  const method = { kind: "supg", degree };
  const scenario = onSquare(5, EVERYWHERE, { shape, method, boundary: RADIATING });

  test("the Jacobian agrees with central differences of the residual", async () => {
    const prepared = await drive(prepareTransport(readScenario(scenario), new StageCache(), false));
    const { assembler, nonlinear, dofs } = prepared.problem;
    const equations = {
      isDirichlet: new Uint8Array(dofs.count),
      *frozenAt(values) {
        nonlinear.freezeAt(values);
        const supg = streamlineResidual(intrinsicTime);
        return yield* assembler.galerkin(yield* assembler.cellAt(), [supg]);
      },
    };
    const [x, y] = dofs.coordinates;
    const direction = x.map((_, dof) => Math.sin(7 * dof));
    const along = (step) => {
      const values = x.map((_, dof) => 0.3 + x[dof] * y[dof] + step * direction[dof]);
      return runToEnd(iterateAt(equations, values));
    };
    const product = multiply(runToEnd(jacobianAt(equations, along(0))), direction);
    const [ahead, behind] = [along(1e-4).residual, along(-1e-4).residual];
    product.forEach((slope, row) => expectWithin(slope, (behind[row] - ahead[row]) / 2e-4, 1e-5));
  });

  test("the residuals fall quadratically", async () => {
    const { residuals } = (await solved(scenario)).newton;
    const steps = residuals.slice(1).map((after, i) => [residuals[i], after]);
    const near = steps.filter(([before]) => before < 0.1 && before > 1e-6);
    expect(near.length).toBeGreaterThanOrEqual(2);
    for (const [before, after] of near) expect(after).toBeLessThan(2 * before ** 2);
  });
});

describe("the name u", () => {
  test("means a parameter if there is one", async () => {
    const problem = { wind: ["u"], exact: "(exp(u x) - 1)/(exp(u) - 1)" };
    const rest = { boundary: ends(0, 1), parameters: { u: { value: 3 } } };
    const summary = await solved(onInterval([0, 1], 10, problem, rest));
    expect(summary.error.max).toBeLessThan(1e-12);
    expect(summary.newton).toBeUndefined();
  });

  test.each([
    ["problem.exact", { problem: { exact: "u" } }],
    ["problem.initial", { problem: { initial: "u" } }],
    ["boundary[0].value", { boundary: [valueOn("all", "u")] }],
    ["problem.wind.velocity[0]", { problem: { wind: { kind: "potential", velocity: ["u", 0] } } }],
  ])("is refused in %s", async (key, { problem, ...rest }) => {
    const refusal = await refusalOf(onSquare(4, problem, rest));
    expect(refusal).toMatchObject({ key, reason: expect.stringMatching(/may use the solution/) });
  });

  test("is refused in a control problem, and by spectral elements", async () => {
    const control = { kind: "control", diffusivity: "1 + u", wind: [0, 0], beta: 1, target: 1 };
    expect((await refusalOf(onSquare(4, control))).message).toMatch(
      /control problem cannot take coefficients that depend on u/,
    );
    const spectral = onSquare(2, { source: "u^2" }, { method: { kind: "spectral" } });
    expect((await refusalOf(spectral)).message).toMatch(
      /cannot take coefficients that depend on u/,
    );
  });
});

const layer = (k) =>
  onInterval([0, 1], 20, { diffusivity: `${k}*(1 + u)`, wind: ["2u"] }, { boundary: ends(1, 0) });

test("each iterate is streamed with its residual", async () => {
  const events = [];
  const { summary } = await inspect(layer(0.05), { onProgress: (event) => events.push(event) });
  const streamed = events.filter(({ kind }) => kind === "iterate").map(({ residual }) => residual);
  expect(streamed).toEqual(summary.newton.residuals);
  expect(summary.solver.iterations).toBe(streamed.length - 1);
});

test("a slider's path leaves no trace in the result", async () => {
  const cache = new StageCache();
  const solveWith = (k) => drive(solveSteps(readScenario(layer(k)), { cache }));
  for (const k of [0.05, 0.3, 0.001]) await solveWith(k);
  const { summary } = await solveWith(0.05);
  expect(summary.fields).toEqual((await solved(layer(0.05))).fields);
  expect(summary.peclet).toEqual((await solved(layer(0.05))).peclet);
});

test("the Péclet number is that of the solution's wind, and its slider scales k(u)", async () => {
  const scenario = readScenario(layer(0.01));
  const { summary, context } = await drive(solveSteps(scenario, { cache: new StageCache() }));
  expectWithin(context.topSpeed, 2, 0.05);
  const { space } = context.meshed;
  const gauge = pecletGauge(scenario, { ...context, space }, summary.peclet.global);
  expectWithin(pecletOf(scenario, gauge), summary.peclet.global, 1e-9);
  const tenth = withPeclet(scenario, gauge, summary.peclet.global / 10);
  expect(tenth.problem.diffusivity).toBe("0.1*(1 + u)");
});

test("the check halves the cells of a nonlinear problem too", async () => {
  const { summary } = await solve(layer(0.2), { check: true });
  expect(summary.check.space).toBeGreaterThan(1e-5);
  expect(summary.check.space).toBeLessThan(1e-2);
});

import { expect, test } from "vitest";
import { box } from "../support/meshes.ts";
import { ends, onInterval, onSquare, orderOf, solved } from "../support/nonlinear.ts";
import { expectWithin, scenarioWith, valueOn } from "../support/solving.ts";

// With k = c (1 + u), Kirchhoff's transform θ = u + u²/2 solves the linear problem with k = c.
const fromKirchhoff = (theta) => `sqrt(1 + 2 (${theta})) - 1`;

test("k(u) in a region, beside a constant k", async () => {
  // The flux 1 raises u to ½ on the left, and θ by ¼ on the right.
  const exact = `x < 0.5 ? x : ${fromKirchhoff("0.625 + (x - 0.5)/2")}`;
  const shapes = [
    box("plate", [0, 1], [0, 0.5]),
    { ...box("half", [0.5, 1], [0, 0.5]), region: true },
  ];
  const summary = await solved(
    scenarioWith({
      domain: { kind: "shapes", shapes },
      mesh: { kind: "unstructured", size: 0.15 },
      problem: { regions: { half: { diffusivity: "2 (1 + u)" } }, exact },
      boundary: [valueOn("plate", exact)],
      method: { kind: "supg", degree: 2 },
    }),
  );
  expect(summary.error.l2).toBeLessThan(1e-5);
});

test("a tensor whose entries hold u", async () => {
  // θ = xy − x²/4 has 2θxx + 2·½ θxy + θyy = 0.
  const exact = fromKirchhoff("1 + x y - x^2/4");
  const diffusivity = [
    ["2 (1 + u)", "0.5 (1 + u)"],
    ["0.5 (1 + u)", "1 + u"],
  ];
  const rest = { boundary: [valueOn("all", exact)], shape: "triangle-sw-ne" };
  const found = await orderOf([6, 12], (cells) => onSquare(cells, { diffusivity, exact }, rest));
  expectWithin(found, 2, 0.1);
});

test("k(u) in a pipe's wall, and the heat that crosses it", async () => {
  const problem = { diffusivity: "1 + u", exact: fromKirchhoff("1.5 log(2/x)/log(2)") };
  const domain = { kind: "interval", x: [1, 2], axisymmetric: true };
  const rest = { domain, boundary: ends(1, 0), fluxes: ["right"] };
  const { error, fluxes, balance } = await solved(onInterval([1, 2], 80, problem, rest));
  expect(error.max).toBeLessThan(1e-5);
  expectWithin(fluxes.right, (2 * Math.PI * 1.5) / Math.LN2, 1e-3);
  expectWithin(balance.imbalance, 0, 1e-10);
});

test("a point source in k(u)", async () => {
  const exact = fromKirchhoff("4 min(x, 1 - x)");
  const problem = { diffusivity: "1 + u", pointSources: [{ at: [0.5], strength: 8 }], exact };
  expect((await solved(onInterval([0, 1], 10, problem))).error.max).toBeLessThan(1e-10);
});

test("k(u) between periodic sides", async () => {
  const exact = fromKirchhoff("1 + exp(-2 pi y) sin(2 pi x + 1)");
  const rest = {
    domain: { kind: "rectangle", x: [0, 1], y: [0, 1], periodic: ["x"] },
    boundary: [valueOn(["bottom", "top"], exact)],
  };
  const found = await orderOf([16, 32], (n) => onSquare(n, { diffusivity: "1 + u", exact }, rest));
  expectWithin(found, 2, 0.15);
});

import { describe, expect, test } from "vitest";
import { largestDifference } from "../../src/core/vectors.ts";
import { solve } from "../../src/index.ts";
import { LINE_MESHES, line, PLANE_MESHES } from "../support/meshes.ts";
import { expectAllWithin, scenarioWith, summaryOf, valueOn } from "../support/solving.ts";

describe.each(LINE_MESHES)("SUPG is nodally exact on %s", (_name, meshed) => {
  const cases = [1, -1].flatMap((w) => [1, 0.03, 1e-5].map((k) => ({ w, k })));
  /** Solves −k u″ + w u′ = 0, and is 1 at the outflow end. */
  const layer = (w, k) => (w > 0 ? `exp((x-1)/${k})` : `exp(-x/${k})`);

  test.each(cases)("with a source, w = $w and k = $k", async ({ w, k }) => {
    const exact = `3x/${w} + 2 ${layer(w, k)}`;
    const problem = { diffusivity: k, wind: [w], source: 3, exact };
    const { error } = await summaryOf({ ...meshed, problem, boundary: [valueOn("all", exact)] });
    expect(error.max).toBeLessThan(1e-12);
  });

  test.each(cases)("with a Robin outflow, w = $w and k = $k", async ({ w, k }) => {
    const exact = layer(w, k);
    const outflow = { on: w > 0 ? "right" : "left", kind: "robin", alpha: 2, value: 3 };
    const { error } = await summaryOf({
      ...meshed,
      problem: { diffusivity: k, wind: [w], exact },
      boundary: [outflow, valueOn("all", exact)],
    });
    expect(error.max).toBeLessThan(1e-12);
  });
});

describe("the difference schemes in 1D", () => {
  const CELLS = 10;
  const PECLET = 2.5;
  const nodalValues = async (method, w = 1) => {
    const scenario = scenarioWith({
      ...line(CELLS),
      problem: { diffusivity: 1 / (2 * PECLET * CELLS), wind: [w] },
      boundary: [valueOn(w > 0 ? "right" : "left", 1), valueOn("all", 0)],
      method,
    });
    const values = [...(await solve(scenario)).fields.u];
    return w > 0 ? values : values.reverse();
  };
  /** Each scheme's solution is (rⁱ − 1)/(rᴺ − 1), with r = (1 + Pe(α + 1))/(1 + Pe(α − 1)). */
  const geometric = (ratio) =>
    Array.from({ length: CELLS + 1 }, (_, i) => (ratio ** i - 1) / (ratio ** CELLS - 1));
  const ratioOf = (alpha) => (1 + PECLET * (alpha + 1)) / (1 + PECLET * (alpha - 1));

  test("Galerkin is the central difference, and upwind the upwind difference", async () => {
    expectAllWithin(await nodalValues({ kind: "galerkin" }), geometric(ratioOf(0)), 1e-13);
    expectAllWithin(await nodalValues({ kind: "upwind" }), geometric(ratioOf(1)), 1e-13);
  });

  describe.each(["supg", "gls", "sgs", "artificial-diffusion", "petrov-galerkin"])("%s", (kind) => {
    test.each([1, -1])("follows its α in a wind of %i", async (w) => {
      const exact = geometric(Math.exp(2 * PECLET));
      const step = [...Array(CELLS).fill(0), 1];
      expectAllWithin(await nodalValues({ kind }, w), exact, 1e-13);
      expectAllWithin(await nodalValues({ kind, alpha: 0.3 }, w), geometric(ratioOf(0.3)), 1e-13);
      expectAllWithin(await nodalValues({ kind, alpha: "critical" }, w), step, 1e-13);
    });
  });

  test("the bubble gives SUPG's equations with a source too", async () => {
    const problem = { diffusivity: 0.01, wind: [-1], source: 2 };
    const [bubble, supg] = await Promise.all(
      ["petrov-galerkin", "supg"].map((kind) =>
        solve(scenarioWith({ ...line(CELLS), problem, method: { kind } })),
      ),
    );
    expect(largestDifference(bubble.fields.u, supg.fields.u)).toBeLessThan(1e-13);
  });
});

const PATCHES = [
  { degree: 1, u: "1 + 2x - 3y", ux: "2", uy: "-3", laplacian: 0 },
  { degree: 2, u: "1 + x^2 + x y - 3y^2", ux: "2x + y", uy: "x - 6y", laplacian: -4 },
];

describe.each(PATCHES)("the patch test of degree $degree", ({ degree, u, ux, uy, laplacian }) => {
  const kinds = ["galerkin", "supg", "gls", "sgs"];

  test.each(PLANE_MESHES)("on %s, with value, flux and Robin sides", async (_name, meshed) => {
    const source = `-0.02 (${laplacian}) + (1 + y)(${ux}) + 0.5 (${uy}) + 2 (${u})`;
    const problem = { diffusivity: 0.02, wind: ["1 + y", 0.5], absorption: 2, source, exact: u };
    const boundary = [
      { on: "right", kind: "flux", value: `0.02 (${ux})` },
      { on: "top", kind: "robin", alpha: "1 + x", value: `0.02 (${uy}) + (1 + x)(${u})` },
      valueOn("all", u),
    ];
    for (const kind of kinds) {
      const { error } = await summaryOf({ ...meshed, problem, boundary, method: { kind, degree } });
      expect(error.l2, kind).toBeLessThan(1e-11);
    }
  });

  test.each(LINE_MESHES)("on %s, with a flux end and a Robin end", async (_name, meshed) => {
    const curvature = degree === 2 ? 2 : 0;
    const source = `-0.02 (${curvature}) - (${ux}) + 2 (${u})`;
    const problem = { diffusivity: 0.02, wind: [-1], absorption: 2, source, exact: u };
    const boundary = [
      { on: "left", kind: "flux", value: `-0.02 (${ux})` },
      { on: "right", kind: "robin", alpha: 3, value: `0.02 (${ux}) + 3 (${u})` },
    ];
    for (const kind of kinds) {
      const { error } = await summaryOf({ ...meshed, problem, boundary, method: { kind, degree } });
      expect(error.l2, kind).toBeLessThan(1e-11);
    }
  });
});

import { describe, expect, test } from "vitest";
import { largestDifference } from "../../src/core/vectors.ts";
import { solve } from "../../src/index.ts";
import { LINE_MESHES, line, PLANE_MESHES } from "../support/meshes.ts";
import { expectWithin, scenarioWith, valueOn } from "../support/solving.ts";
import { FAMILIES, l2Order } from "./manufactured.ts";

describe.each(Object.entries(FAMILIES))("on %s", (_name, family) => {
  test.each(["galerkin", "supg"])("linear %s has L2 order 2", async (kind) => {
    expectWithin(await l2Order(family, { kind }, [16, 32, 64]), 2, 0.1, "order");
  });

  test.each(["galerkin", "supg", "gls", "sgs"])("quadratic %s has L2 order 3", async (kind) => {
    expectWithin(await l2Order(family, { kind, degree: 2 }, [12, 24, 48]), 3, 0.15, "order");
  });
});

test.each(["artificial-diffusion", "upwind"])(
  "%s is first order in a strong wind",
  async (kind) => {
    const problem = { diffusivity: 1e-8, wind: [1], source: "cos(x)", exact: "sin(x)" };
    const family = (n) => ({ ...line(n), problem, boundary: [valueOn("left", 0)] });
    expectWithin(await l2Order(family, { kind }, [64, 128, 256]), 1, 0.1, "order");
  },
);

test.each([...LINE_MESHES, ...PLANE_MESHES])(
  "without absorption on %s, SUPG, GLS and SGS differ only on quadratic elements",
  async (_name, meshed) => {
    const wind = meshed.domain.kind === "interval" ? [1] : [1, 0.5];
    const problem = { diffusivity: 0.02, wind, source: 1 };
    const gaps = async (degree) => {
      const [supg, gls, sgs] = await Promise.all(
        ["supg", "gls", "sgs"].map(async (kind) => {
          const scenario = scenarioWith({ ...meshed, problem, method: { kind, degree } });
          return (await solve(scenario)).fields.u;
        }),
      );
      return [supg, gls, sgs].map((u, i, all) => largestDifference(u, all[(i + 1) % 3]));
    };
    expect(Math.max(...(await gaps(1)))).toBeLessThan(1e-13);
    expect(Math.min(...(await gaps(2)))).toBeGreaterThan(1e-3);
  },
);

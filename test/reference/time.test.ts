import { describe, expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { expectAllWithin, expectWithin, scenarioWith } from "../support/solving.ts";
import reference from "./stabilization.json";

const PERIODIC = { domain: { kind: "interval", x: [0, 1], periodic: true }, boundary: [] };

const SCHEMES = {
  taylor_galerkin_consistent: { kind: "taylor-galerkin", mass: "consistent" },
  taylor_galerkin_lumped: { kind: "taylor-galerkin", mass: "lumped" },
  explicit_fic_lumped: { kind: "explicit-fic", mass: "lumped" },
  space_time: { kind: "space-time" },
  space_time_delta_0: { kind: "space-time", weighting: "space" },
};

/** A spreading Gaussian, summed over its periodic images. */
function pulse(k) {
  const variance = `(0.0025 + 2*${k} t)`;
  const images = [-1, 0, 1].map((shift) => `exp(-(x - 0.25 - t + ${shift})^2 / (2 ${variance}))`);
  return `0.05/sqrt${variance} (${images.join(" + ")})`;
}

test.each(reference.pulse)(
  "the pulse by $scheme, k = $k, $elements elements, C = $courant",
  async (expected) => {
    const { summary } = await solve(
      scenarioWith({
        ...PERIODIC,
        mesh: { kind: "grid", cells: [expected.elements] },
        problem: {
          diffusivity: expected.k,
          wind: [1],
          initial: pulse(expected.k),
          exact: pulse(expected.k),
        },
        time: { end: 0.5, courant: expected.courant },
        method: SCHEMES[expected.scheme],
      }),
    );
    const { min, max } = summary.fields.u;
    expect(summary.time.steps).toBe(expected.steps);
    expectAllWithin(
      [min, max, summary.error.max],
      [expected.min, expected.max, expected.max_error],
      1e-6,
    );
  },
);

const LIMITS = reference.courantLimits.flatMap(({ g, mass, taylor_galerkin, fic }) => [
  { g, mass, kind: "taylor-galerkin", limit: taylor_galerkin },
  { g, mass, kind: "explicit-fic", limit: fic },
]);

describe.each(LIMITS)("$kind, $mass, at the cell Péclet number $g", ({ g, mass, kind, limit }) => {
  const CELLS = 40;
  const run = async (courant) => {
    const step = courant / CELLS;
    const scenario = scenarioWith({
      ...PERIODIC,
      mesh: { kind: "grid", cells: [CELLS] },
      // A single raised node holds every wavelength.
      problem: { diffusivity: 1 / (2 * g * CELLS), wind: [1], initial: "abs(x - 0.5) < 0.01" },
      time: { end: 3000 * step, step },
      method: { kind, mass },
    });
    return (await solve(scenario)).summary;
  };

  test("is stable just below its limit", async () => {
    const summary = await run(0.99 * limit);
    expectWithin(summary.time.courantLimit, limit, 1e-6);
    expect(summary.solver.converged).toBe(true);
    expect(summary.warnings).toEqual([]);
    expect(summary.fields.u.max).toBeLessThan(1);
  });

  test("blows up just above it, and says why", async () => {
    const summary = await run(1.01 * limit);
    expect(summary.solver.converged).toBe(false);
    expect(summary.time.steps).toBeLessThan(3000);
    expect(summary.warnings.join()).toMatch(/blew up.*Courant number.*exceeds/);
  });
});

import "../../support/preload.ts";
import { afterEach, describe, expect, it, vi } from "vitest";
import { runToEnd } from "../../../src/core/steps.ts";
import { solve } from "../../../src/index.ts";
import { entryIndex } from "../../../src/linalg/sparse.ts";
import { basisTooLarge } from "../../../src/transport/solvers/iterative-solver.ts";
import { computeSpectrum } from "../../../src/transport/solvers/spectrum.ts";
import { withDefaults } from "../../../src/transport/solvers/table.ts";
import {
  inspect,
  refusalOf,
  scenarioWith,
  summaryOf,
  UNIT_INTERVAL,
} from "../../support/solving.ts";

const problem = { diffusivity: 0.02, wind: [1, 0.5], source: 1 };
const mesh = { kind: "grid", cells: [12, 12] };
const ilu = { kind: "gmres", preconditioner: "ilu" };

async function watch(overrides, iterates?) {
  const events = [];
  const scenario = scenarioWith({ problem, mesh, solver: ilu, ...overrides });
  const result = await solve(scenario, { iterates, onProgress: (event) => events.push(event) });
  const ofKind = (kind: string) => events.filter((event) => event.kind === kind);
  return { ...result, residuals: ofKind("residual"), iterates: ofKind("solver-iterate") };
}

afterEach(() => vi.unstubAllGlobals());

describe("events", () => {
  it("give a residual for each iteration, and iterates only on request", async () => {
    const { residuals, iterates, summary, fields } = await watch({});
    const numbers = Array.from({ length: summary.solver.iterations + 1 }, (_, i) => i);
    expect(residuals.map(({ iteration }) => iteration)).toEqual(numbers);
    expect(iterates).toEqual([]);

    const watched = await watch({}, "every");
    expect(watched.iterates.map(({ moment }) => moment)).toEqual(numbers);
    expect(watched.iterates.at(-1).values).toEqual(fields.u);
    expect(watched.fields.u).toEqual(fields.u);
  });

  it.each([{ method: { kind: "crosswind" } }, { time: { end: 0.2, step: 0.05 } }])(
    "cover only the first system of %o",
    async (overrides) => {
      const { residuals, iterates, summary } = await watch(overrides, "every");
      expect(summary.solver.linear.systems).toBeGreaterThan(1);
      expect(residuals.map(({ iteration }) => iteration)).toEqual([...residuals.keys()]);
      expect(iterates).toEqual([]);
    },
  );

  it("are kept as the result's history", async () => {
    const { history, summary } = await inspect(scenarioWith({ problem, solver: ilu }));
    expect(history.residuals[0]).toBe(1);
    expect(history.milliseconds).toHaveLength(summary.solver.iterations + 1);
  });
});

describe("outcomes", () => {
  const line = { domain: UNIT_INTERVAL, mesh: { kind: "grid", cells: [9] } };
  // Without diffusion, Galerkin's matrix is skew-symmetric.
  const skew = {
    ...line,
    problem: { diffusivity: 0, wind: [1], source: 1 },
    method: { kind: "galerkin" },
  };

  it.each([
    ["iteration-limit", /Raise maxIterations/, { problem, solver: { ...ilu, maxIterations: 2 } }],
    ["stagnation", /raise the tolerance/, { problem, mesh, solver: { ...ilu, tolerance: 1e-16 } }],
    [
      "stagnation",
      /Restart less/,
      { ...skew, solver: { ...ilu, preconditioner: "none", restart: 1 } },
    ],
    ["breakdown", /use GMRES/, { ...skew, solver: { kind: "bicgstab", preconditioner: "none" } }],
  ])("%s comes with a mend: %s", async (outcome, mend, overrides) => {
    const { solver, warnings } = await summaryOf(overrides);
    expect(solver).toMatchObject({ converged: false, outcome });
    expect(warnings.join()).toMatch(mend);
  });

  it("a loose tolerance is no failure", async () => {
    const { solver, warnings } = await summaryOf({ problem, solver: { ...ilu, tolerance: 0.1 } });
    expect(solver.converged).toBe(true);
    expect(warnings).toEqual([]);
  });

  it.each(["jacobi", "ilu"])("a zero pivot in %s is refused", async (preconditioner) => {
    const error = await refusalOf(scenarioWith({ ...skew, solver: { ...ilu, preconditioner } }));
    expect(error.message).toMatch(/^solver.preconditioner: .* zero pivot at .*direct solver/);
  });

  it("BiCGStab takes no restart", async () => {
    const error = await refusalOf(scenarioWith({ solver: { kind: "bicgstab", restart: 5 } }));
    expect(error.message).toMatch(/restart/);
  });

  it("a full basis is refused with the restart that would fit", () => {
    const { message } = basisTooLarge(withDefaults({ kind: "gmres" }), 59);
    expect(message).toMatch(/^solver.restart: .*500 MB.*restart after 59 or fewer/);
  });

  it("memory that runs out in mid-solve is a clear message", async () => {
    const exhaust = ({ kind }) => {
      if (kind !== "residual") return;
      const Scarce = new Proxy(Float64Array, {
        construct() {
          throw new RangeError("Array buffer allocation failed");
        },
      });
      vi.stubGlobal("Float64Array", Scarce);
    };
    const solving = solve(scenarioWith({ problem, solver: ilu }), { onProgress: exhaust });
    await expect(solving).rejects.toThrow(/not enough memory/);
  });
});

describe("the spectrum", () => {
  const spectrumOf = async (overrides) =>
    runToEnd(computeSpectrum(await inspect(scenarioWith(overrides))));

  it("is the known one for diffusion in 1D, with the direct solver", async () => {
    const { plain, preconditioned } = await spectrumOf({
      domain: UNIT_INTERVAL,
      mesh: { kind: "grid", cells: [10] },
      problem: { wind: [0] },
    });
    plain.real.toSorted().forEach((value, k) => {
      expect(value).toBeCloseTo(20 * (1 - Math.cos(((k + 1) * Math.PI) / 10)), 10);
    });
    expect(preconditioned).toBeUndefined();
  });

  it("gathers about 1 under multigrid", async () => {
    const { matrix, preconditioned } = await spectrumOf({
      problem,
      mesh,
      solver: { kind: "gmres" },
    });
    expect(matrix.pattern.size).toBe(11 * 11);
    expect(entryIndex(matrix.pattern, 0, 12)).toBe(3);
    const { real, imaginary } = preconditioned;
    expect(Math.max(...real.map((value, i) => Math.hypot(value - 1, imaginary[i])))).toBeLessThan(
      0.2,
    );
  });

  it("is refused for a large system", async () => {
    const large = spectrumOf({ mesh: { kind: "grid", cells: [30, 30] } });
    await expect(large).rejects.toThrow(/up to 600 free unknowns/);
  });
});

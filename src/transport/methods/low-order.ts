import type { Steps } from "../../core/steps.ts";
import { addScaled } from "../../core/vectors.ts";
import type { SparseMatrix } from "../../linalg/sparse.ts";
import type { Solving } from "../../problem/events.ts";
import type { Discretization } from "../discretization.ts";
import type { Solution } from "../solvers/linear-solver.ts";
import type { TransportCell } from "../transport-cell.ts";
import { FluxLimiter } from "./flux-limiter.ts";

/** Galerkin's matrix with none of the edges' diffusion, with all of it, and with what is kept. */
export interface Matrices {
  readonly galerkin: SparseMatrix;
  readonly lowOrder: SparseMatrix;
  readonly limited: SparseMatrix;
}

/** The low-order equations of flux correction. */
export interface LowOrderScheme {
  /** Solves them with the limited fluxes of an iterate in the load, or with none. */
  solve(iterate?: Float64Array): Solving<Solution>;
  limitAtBothEnds(): void;
  matrices(): Matrices;
}

function* assembleLowOrder(problem: Discretization, cell: TransportCell) {
  const { matrix: galerkin, load } = yield* problem.assembler.galerkin(cell, []);
  const limiter = new FluxLimiter(galerkin, problem.boundary.isDirichlet);
  return { galerkin, load, limiter, lowOrder: limiter.diffusedMatrix() };
}

/** Only the load changes, so one factorization serves every iteration. */
export function* fixedScheme(
  problem: Discretization,
  cell: TransportCell,
): Solving<LowOrderScheme> {
  const { galerkin, load, limiter, lowOrder } = yield* assembleLowOrder(problem, cell);
  const solve = yield* problem.solver.factorSteady(lowOrder);
  return {
    *solve(iterate) {
      const corrected =
        iterate && problem.stopwatch.time("assemble", () => limiter.correctedLoad(load, iterate));
      return { ...(yield* solve(corrected ?? load)), matrix: lowOrder };
    },
    limitAtBothEnds: () => limiter.limitAtBothEnds(),
    matrices: () => ({ galerkin, lowOrder, limited: limiter.diffusedMatrix() }),
  };
}

/** With u in the coefficients, the edges' diffusion follows it. The fluxes lag one solve behind. */
export function* movingScheme(problem: Discretization, cell: TransportCell): Steps<LowOrderScheme> {
  let latest = yield* assembleLowOrder(problem, cell);
  let limiting = latest;
  let isAtBothEnds = false;
  return {
    solve(iterate) {
      const fluxes = new Float64Array(problem.dofs.count);
      limiting = latest;
      if (isAtBothEnds) limiting.limiter.limitAtBothEnds();
      if (iterate) fluxes.set(limiting.limiter.correctedLoad(fluxes, iterate));
      return problem.solveSteady(cell, function* () {
        latest = yield* assembleLowOrder(problem, cell);
        addScaled(latest.load, 1, fluxes);
        return { matrix: latest.lowOrder, load: latest.load };
      });
    },
    limitAtBothEnds: () => void (isAtBothEnds = true),
    matrices: () => ({ ...limiting, limited: limiting.limiter.diffusedMatrix() }),
  };
}

import type { Steps } from "../core/steps.ts";
import { Stopwatch } from "../core/stopwatch.ts";
import type { LinearSystem } from "../fem/assemble.ts";
import { assemblyMapInSteps } from "../fem/assembly-map.ts";
import type { Space } from "../fem/space.ts";
import type { IterateChoice, Solving } from "../problem/events.ts";
import type { TransportScenario } from "../scenario/scenario.ts";
import { type AssemblerParts, TransportAssembler } from "./assembler.ts";
import { type Equation, readEquation } from "./equation.ts";
import type { TransportTerm } from "./methods/terms.ts";
import { NonlinearSolver } from "./nonlinear/solver.ts";
import { ProblemData, type ProblemParts } from "./problem-data.ts";
import { LinearSolver, type Solution } from "./solvers/linear-solver.ts";
import type { TransportCell } from "./transport-cell.ts";
import { createWind } from "./wind/wind.ts";

type Parts = ProblemParts & AssemblerParts & { readonly iterates?: IterateChoice };

/**
 * A coefficient that holds u changes as steeply as u, and a shock keeps its speed only as well as
 * w(u)·∇u is integrated. On an interval more points cost little.
 */
function usualQuadrature({ degree, mesh }: Space, { solution }: Equation): number {
  return degree + (solution && mesh.dimension === 1 ? 3 : 1);
}

/** What a method works with: the problem's data, an assembler and a linear solver. */
export class Discretization extends ProblemData {
  readonly assembler: TransportAssembler;
  readonly solver: LinearSolver;
  /** Set if a coefficient depends on u. */
  readonly nonlinear: NonlinearSolver | undefined;

  constructor(parts: Parts) {
    super(parts);
    this.assembler = new TransportAssembler(this, parts);
    this.solver = new LinearSolver(this, parts.iterates);
    const { solution } = parts.equation;
    this.nonlinear = solution && new NonlinearSolver(this, solution);
  }

  /** Lays a scenario's wind and conditions on a mesh. Without a stopwatch, it has one of its own. */
  static *create(
    scenario: TransportScenario,
    { meshed, cache }: Pick<ProblemParts, "meshed" | "cache">,
    settings: Partial<Parts> = {},
  ): Steps<Discretization> {
    const { equation = readEquation(scenario), stopwatch = new Stopwatch() } = settings;
    const { quadratureOrder = usualQuadrature(meshed.space, equation) } = settings;
    const wind = yield* createWind(meshed, equation, cache);
    const assemblyMap = yield* cache.getInSteps("assemblyMap", meshed.key, () =>
      assemblyMapInSteps(meshed.dofs),
    );
    const parts = { scenario, meshed, cache, equation, stopwatch, wind, assemblyMap };
    return new Discretization({ ...settings, ...parts, quadratureOrder });
  }

  /** Solves the steady problem by Galerkin's method with the given terms added. */
  solveWith(cell: TransportCell, ...added: TransportTerm[]): Solving<Solution> {
    return this.solveSteady(cell, () => this.assembler.galerkin(cell, added));
  }

  /** Solves the system that is assembled with `cell`: once, or at each of Newton's iterates. */
  *solveSteady(cell: TransportCell, assembleSystem: () => Steps<LinearSystem>): Solving<Solution> {
    if (this.nonlinear) return yield* this.nonlinear.steady.solve(cell, assembleSystem);
    return yield* this.solver.solveSteady(yield* assembleSystem());
  }
}

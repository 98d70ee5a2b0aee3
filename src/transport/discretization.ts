import type { Steps } from "../core/steps.ts";
import { Stopwatch } from "../core/stopwatch.ts";
import { assemblyMapInSteps } from "../fem/assembly-map.ts";
import type { IterateChoice, Solving } from "../problem/events.ts";
import type { TransportScenario } from "../scenario/scenario.ts";
import { type AssemblerParts, TransportAssembler } from "./assembler.ts";
import { readEquation } from "./equation.ts";
import type { TransportTerm } from "./methods/terms.ts";
import { ProblemData, type ProblemParts } from "./problem-data.ts";
import { LinearSolver, type Solution } from "./solvers/linear-solver.ts";
import type { TransportCell } from "./transport-cell.ts";
import { createWind } from "./wind/wind.ts";

type Parts = ProblemParts & AssemblerParts & { readonly iterates?: IterateChoice };

/** What a method works with: the problem's data, an assembler and a linear solver. */
export class Discretization extends ProblemData {
  readonly assembler: TransportAssembler;
  readonly solver: LinearSolver;

  constructor(parts: Parts) {
    super(parts);
    this.assembler = new TransportAssembler(this, parts);
    this.solver = new LinearSolver(this, parts.iterates);
  }

  /** Lays a scenario's wind and conditions on a mesh. Without a stopwatch, it has one of its own. */
  static *create(
    scenario: TransportScenario,
    { meshed, cache }: Pick<ProblemParts, "meshed" | "cache">,
    settings: Partial<Parts> = {},
  ): Steps<Discretization> {
    const { equation = readEquation(scenario), stopwatch = new Stopwatch() } = settings;
    const { quadratureOrder = meshed.space.degree + 1 } = settings;
    const wind = yield* createWind(meshed, equation, cache);
    const assemblyMap = yield* cache.getInSteps("assemblyMap", meshed.key, () =>
      assemblyMapInSteps(meshed.dofs),
    );
    const parts = { scenario, meshed, cache, equation, stopwatch, wind, assemblyMap };
    return new Discretization({ ...settings, ...parts, quadratureOrder });
  }

  /** Solves the steady problem by Galerkin's method with the given terms added. */
  *solveWith(cell: TransportCell, ...added: TransportTerm[]): Solving<Solution> {
    return yield* this.solver.solveSteady(yield* this.assembler.galerkin(cell, added));
  }
}

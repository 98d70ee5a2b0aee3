import type { StageCache } from "../core/stage-cache.ts";
import type { Steps } from "../core/steps.ts";
import { Stopwatch } from "../core/stopwatch.ts";
import type { IterateChoice, Solving } from "../problem/events.ts";
import type { MeshedDomain } from "../problem/mesh-stage.ts";
import { type AssemblerParts, cachedAssemblyMap, TransportAssembler } from "./assembler.ts";
import type { TransportTerm } from "./methods/terms.ts";
import { ProblemData, type ProblemParts } from "./problem-data.ts";
import { LinearSolver, type Solution } from "./solvers/linear-solver.ts";
import type { TransportCell } from "./transport-cell.ts";
import { createWind } from "./wind/wind.ts";

/** What a method works with: the problem's data, an assembler and a linear solver. */
export class Discretization extends ProblemData {
  readonly assembler: TransportAssembler;
  readonly solver: LinearSolver;

  constructor(parts: ProblemParts & AssemblerParts & { readonly iterates?: IterateChoice }) {
    super(parts);
    this.assembler = new TransportAssembler(this, parts);
    this.solver = new LinearSolver(this, parts.iterates);
  }

  /** The same problem on another mesh, with a stopwatch of its own. */
  *onMesh(meshed: MeshedDomain, cache: StageCache): Steps<Discretization> {
    const { scenario, equation } = this;
    return new Discretization({
      scenario,
      meshed,
      assemblyMap: yield* cachedAssemblyMap(meshed, cache),
      equation,
      wind: yield* createWind(meshed, equation, cache),
      quadratureOrder: meshed.space.degree + 1,
      cache,
      stopwatch: new Stopwatch(),
      shouldReport: false,
    });
  }

  /** Solves the steady problem by Galerkin's method with the given terms added. */
  *solveWith(cell: TransportCell, ...added: TransportTerm[]): Solving<Solution> {
    return yield* this.solver.solveSteady(yield* this.assembler.galerkin(cell, added));
  }
}

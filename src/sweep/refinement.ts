import { hasExactSolution } from "../catalog/kinds.ts";
import { InputError } from "../core/input-error.ts";
import { StageCache } from "../core/stage-cache.ts";
import { onlyProgress, type Steps } from "../core/steps.ts";
import { withMethod } from "../catalog/catalog.ts";
import type { Solved } from "../problem/solution.ts";
import type { GridSpec, MethodSpec, Scenario } from "../scenario/scenario.ts";
import { solveSteps } from "../solve-steps.ts";
import { roughNodeCount } from "../problem/mesh-size.ts";
import { sampledError } from "./reference.ts";
import { sampleSolution } from "./sampling.ts";
import { spectralDegree } from "../scenario/spectral-spec.ts";

/** No run of the study has more nodes than this, so that it ends within seconds. */
const MAX_NODES = 20_000;
/** The run that stands in for an exact solution may have this many. */
const MAX_REFERENCE_NODES = 45_000;
const DEGREES = [2, 3, 4, 6, 8, 10, 12, 16, 20, 24, 32];

export interface RefinementCurve {
  readonly label: string;
  readonly unknowns: number[];
  readonly errors: number[];
}

export interface Refinement {
  /** Without an exact solution: the degree of the finer one that errors are measured against. */
  readonly referenceDegree?: number;
  readonly curves: readonly RefinementCurve[];
}

interface Run {
  readonly cells: readonly number[];
  readonly method: MethodSpec;
}

/** The coarsest grid that halving reaches, then each with twice as many cells each way. */
function gridsThrough(cells: readonly number[]): number[][] {
  let coarsest = [...cells];
  while (coarsest.every((count) => count % 2 === 0)) coarsest = coarsest.map((count) => count / 2);
  return Array.from({ length: 12 }, (_, level) => coarsest.map((count) => count * 2 ** level));
}

function planOf({ method }: Scenario, { cells }: GridSpec): { label: string; runs: Run[] }[] {
  const spectral = (degree: number): MethodSpec => ({ kind: "spectral", degree });
  const halving = (label: string, of: MethodSpec) => ({
    label,
    runs: gridsThrough(cells).map((grid) => ({ cells: grid, method: of })),
  });
  const degrees = new Set([2, Math.min(8, spectralDegree(method))]);
  return [
    {
      label: `p: raising the degree on ${cells.join(" × ")}`,
      runs: DEGREES.map((degree) => ({ cells, method: spectral(degree) })),
    },
    ...[...degrees].map((degree) =>
      halving(`h: halving cells of degree ${degree}`, spectral(degree)),
    ),
    halving("h: halving linear cells, SUPG", { kind: "supg" }),
  ];
}

/**
 * The error against the number of unknowns as the degree is raised, and as the cells are halved.
 * It is the L2 error, against the exact solution or else against one of higher degree.
 */
export function* studyRefinement(
  scenario: Scenario,
  report: (soFar: Refinement) => void,
): Steps<Refinement> {
  const { mesh } = scenario;
  if (mesh.kind !== "grid")
    throw new InputError("mesh.kind", 'refinement is studied on a grid; use "grid"');
  const refined = ({ cells, method }: Run): Scenario =>
    withMethod({ ...scenario, mesh: { ...mesh, cells }, probes: [] }, method);
  const nodeCount = (run: Run): number => roughNodeCount(refined(run));
  const solveRun = (run: Run): Steps<Solved> =>
    onlyProgress(solveSteps(refined(run), { cache: new StageCache() }));

  const hasExact = hasExactSolution(scenario);
  const finest = DEGREES.map((degree) => ({
    cells: mesh.cells,
    method: { kind: "spectral", degree },
  })).findLast((run) => nodeCount(run) <= MAX_REFERENCE_NODES);
  if (!hasExact && !finest) {
    throw new InputError(
      "mesh.cells",
      "this grid leaves no room for a finer solution to compare with; use fewer cells",
    );
  }
  const reference =
    !hasExact && finest
      ? yield* sampleSolution(scenario, (yield* solveRun(finest)).frame)
      : undefined;
  // Near the reference's own size, the difference would say nothing of the error.
  const maxNodes = reference && finest ? Math.min(MAX_NODES, nodeCount(finest) / 2) : MAX_NODES;

  const curves: RefinementCurve[] = [];
  const study = { referenceDegree: reference && finest?.method.degree, curves };
  for (const { label, runs } of planOf(scenario, mesh)) {
    const curve: RefinementCurve = { label, unknowns: [], errors: [] };
    curves.push(curve);
    for (const run of runs.filter((candidate) => nodeCount(candidate) <= maxNodes)) {
      try {
        const solved = yield* solveRun(run);
        if (!solved.summary.solver.converged) continue;
        curve.errors.push(
          reference
            ? sampledError(scenario, yield* sampleSolution(scenario, solved.frame), reference)
            : (solved.summary.error?.l2 ?? NaN),
        );
        curve.unknowns.push(solved.summary.nodes);
        report(study);
      } catch (error) {
        // A coarser grid may miss the sides of a drawn domain.
        if (!(error instanceof InputError)) throw error;
      }
    }
  }
  return study;
}

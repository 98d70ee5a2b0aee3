import { InputError } from "../core/input-error.ts";
import { StageCache } from "../core/stage-cache.ts";
import { onlyProgress, type Steps } from "../core/steps.ts";
import { locatorOf } from "../fem/locator.ts";
import { domainBox, type Point } from "../mesh/domain.ts";
import { withMethod } from "../scenario/catalog.ts";
import type { Scenario, GridSpec, MethodSpec } from "../scenario/scenario.ts";
import { type Solved, solveSteps } from "../solve-steps.ts";
import { spectralDegree } from "./spec.ts";

/** No run of the study has more nodes than this, so that it ends within seconds. */
const MOST_NODES = 20_000;
/** The run that stands in for an exact solution may have this many. */
const MOST_REFERENCE_NODES = 45_000;
const DEGREES = [2, 3, 4, 6, 8, 10, 12, 16, 20, 24, 32];
const SAMPLES_EACH_WAY = 37;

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

function nodeCount({ cells, method }: Run): number {
  const degree = method.kind === "spectral" ? spectralDegree(method) : 1;
  return cells.reduce((product, count) => product * (degree * count + 1), 1);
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

/** Points all over the domain's box that avoid the lines of any grid. */
function samplePoints({ domain }: Scenario): Point[] {
  const { x, y } = domainBox(domain);
  const shares = Array.from({ length: SAMPLES_EACH_WAY }, (_, i) => (i + 0.45) / SAMPLES_EACH_WAY);
  return shares.flatMap((a) =>
    shares.map((b): Point => [x[0] + a * (x[1] - x[0]), y[0] + b * (y[1] - y[0])]),
  );
}

function sampled({ setting, fields }: Solved, points: readonly Point[]): number[] {
  return points.map(([x, y]) => locatorOf(setting.meshed.space).sample(fields.u, x, y));
}

function rootMeanSquare(values: readonly number[], reference: readonly number[]): number {
  const squares = values.map((value, i) => (value - reference[i]) ** 2).filter(Number.isFinite);
  return Math.sqrt(squares.reduce((sum, square) => sum + square, 0) / squares.length);
}

/**
 * The error against the number of unknowns as the degree is raised, and as the cells are halved.
 * It is the L2 error if there is an exact solution, and otherwise the root mean square of the
 * difference from a solution of higher degree.
 */
export function* studyRefinement(
  scenario: Scenario,
  report: (soFar: Refinement) => void,
): Steps<Refinement> {
  const { mesh, problem } = scenario;
  if (mesh.kind !== "grid")
    throw new InputError("mesh.kind", 'refinement is studied on a grid; use "grid"');
  const solveRun = ({ cells, method }: Run): Steps<Solved> => {
    const refined = withMethod({ ...scenario, mesh: { ...mesh, cells }, probes: [] }, method);
    return onlyProgress(solveSteps(refined, { cache: new StageCache() }));
  };

  const points = samplePoints(scenario);
  const hasExact = problem.kind === "transport" && problem.exact !== undefined;
  const finest = DEGREES.map((degree) => ({
    cells: mesh.cells,
    method: { kind: "spectral", degree },
  })).findLast((run) => nodeCount(run) <= MOST_REFERENCE_NODES);
  if (!hasExact && !finest) {
    throw new InputError(
      "mesh.cells",
      "this grid leaves no room for a finer solution to compare with; use fewer cells",
    );
  }
  const reference = !hasExact && finest ? sampled(yield* solveRun(finest), points) : undefined;
  // Near the reference's own size, the difference would say nothing of the error.
  const mostNodes = reference && finest ? Math.min(MOST_NODES, nodeCount(finest) / 2) : MOST_NODES;

  const curves: RefinementCurve[] = [];
  const study = { referenceDegree: reference && finest?.method.degree, curves };
  for (const { label, runs } of planOf(scenario, mesh)) {
    const curve: RefinementCurve = { label, unknowns: [], errors: [] };
    curves.push(curve);
    for (const run of runs.filter((candidate) => nodeCount(candidate) <= mostNodes)) {
      try {
        const solved = yield* solveRun(run);
        if (!solved.summary.solver.converged) continue;
        curve.errors.push(
          reference
            ? rootMeanSquare(sampled(solved, points), reference)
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

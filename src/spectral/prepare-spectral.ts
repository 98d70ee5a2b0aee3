import { InputError } from "../core/input-error.ts";
import type { StageCache } from "../core/stage-cache.ts";
import { mapEvents, progress, type Steps } from "../core/steps.ts";
import { Stopwatch } from "../core/stopwatch.ts";
import type { Location } from "../fem/locator.ts";
import type { Operator } from "../linalg/operator.ts";
import { meshDomain, probesOn } from "../problem/mesh-stage.ts";
import type { TransportScenario } from "../scenario/scenario.ts";
import type { Cells } from "../problem/subgrid/piece.ts";
import type { PecletExtremes } from "../transport/coefficient-extremes.ts";
import { readEquation } from "../transport/equation.ts";
import { loadsByCell } from "../transport/point-sources.ts";
import { ProblemData } from "../transport/problem-data.ts";
import { warnOfUnseenData } from "../transport/unseen-data.ts";
import { warnOfWind } from "../transport/wind/warnings.ts";
import { createWind } from "../transport/wind/wind.ts";
import { isConstantInElements, tabulateCoefficients } from "./coefficients.ts";
import { createElementGrid } from "./lattice.ts";
import { systemOperator } from "./operator.ts";
import {
  type SubstructuringSettings,
  substructuringSettings,
} from "../scenario/substructuring-spec.ts";
import {
  spectralDegree,
  type SpectralScenario,
  whyNotSpectral,
} from "../scenario/spectral-spec.ts";
import { subcellsOf } from "./subcells.ts";
import { assembleSystem, checkLevelIsSet, extremesAtNodes, type SpectralSystem } from "./system.ts";
import { paintingOver } from "../transport/painted.ts";

/** With u = g + v, where g holds the given values, the free rows read F v = b − F g. */
interface FreeEquations {
  readonly system: SpectralSystem;
  readonly operator: Operator;
  /** b − F g, and zero at the fixed nodes. */
  readonly rhs: Float64Array;
  /** Whether the coefficients are constant in each element, so that there is no inner iteration. */
  readonly isSeparable: boolean;
  readonly subcells: Cells;
}

/** A scenario that is meshed and checked, and waits to be solved. */
export interface PreparedSpectral extends FreeEquations, PecletExtremes {
  /** Its scenario has the problem alone: how to solve it is in `settings`. */
  readonly problem: ProblemData;
  readonly settings: SubstructuringSettings;
  readonly probes: readonly Location[];
}

export function* prepareSpectral(
  given: SpectralScenario,
  cache: StageCache,
): Steps<PreparedSpectral> {
  const refusal = whyNotSpectral(given);
  if (refusal) throw new InputError(refusal.key, refusal.reason);
  const scenario: TransportScenario = { ...given, solver: { kind: "direct" } };
  const stopwatch = new Stopwatch();
  const equation = readEquation(scenario);
  const degree = spectralDegree(scenario.method);
  const meshed = yield* stopwatch.timeSteps("mesh", meshDomain(scenario, degree, cache));
  yield progress("mesh", 1);
  const probes = probesOn(meshed, scenario);
  const wind = yield* createWind(meshed, equation, cache);
  const problem = new ProblemData({ scenario, meshed, equation, wind, cache, stopwatch });
  const equations = yield* stopwatch.timeSteps("assemble", freeEquations(problem));
  const extremes = yield* stopwatch.timeSteps("assemble", extremesAtNodes(equations.system));
  warnOfWind(problem, extremes.topSpeed);
  yield* warnOfUnseenData(problem, equations.subcells);
  const settings = substructuringSettings(given.solver);
  return { problem, ...equations, ...extremes, settings, probes };
}

function* freeEquations(problem: ProblemData): Steps<FreeEquations> {
  const { meshed, equation, boundary, dirichletValues, cache } = problem;
  const grid = cache.get("element grid", meshed.key, () =>
    createElementGrid(meshed.space, meshed.dofs),
  );
  const subcells = cache.get("subcells", meshed.key, () => subcellsOf(grid));
  const paint = paintingOver("source", problem.scenario.problem);
  const coefficients = yield* tabulateCoefficients(grid, subcells, equation, paint);
  const system = yield* assembleSystem(grid, coefficients, boundary);
  for (const [cell, loads] of loadsByCell(problem.pointSources, 0)) {
    const { ofCell, perCell } = meshed.dofs;
    loads.forEach((load, i) => (system.load[ofCell[cell * perCell + i]] += load));
  }
  checkLevelIsSet(system);
  const operator = systemOperator(system);
  const rhs = new Float64Array(dirichletValues.length);
  yield* mapEvents(operator(dirichletValues, rhs), () => progress("assemble", 1));
  for (let node = 0; node < rhs.length; node++) {
    if (!system.isDirichlet[node]) rhs[node] = system.load[node] - rhs[node];
    if (Number.isFinite(rhs[node])) continue;
    throw new InputError("problem", "the coefficients are too large to compute with; rescale them");
  }
  const isSeparable = isConstantInElements(coefficients, grid.lattice.size);
  return { system, operator, rhs, isSeparable, subcells };
}

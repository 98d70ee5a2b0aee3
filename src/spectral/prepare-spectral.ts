import { InputError } from "../core/input-error.ts";
import type { StageCache } from "../core/stage-cache.ts";
import { progress, type Steps } from "../core/steps.ts";
import { Stopwatch } from "../core/stopwatch.ts";
import { CellValues } from "../fem/cell-values.ts";
import { locateProbes } from "../fem/field-summary.ts";
import type { Location } from "../fem/locator.ts";
import { createSpace } from "../fem/space.ts";
import type { Operator } from "../linalg/operator.ts";
import type { Warning } from "../scenario/advice.ts";
import { type MeshedDomain, meshDomain } from "../problem/mesh-stage.ts";
import { probePoint, type TransportScenario } from "../scenario/scenario.ts";
import type { Cells } from "../problem/subgrid/piece.ts";
import { Boundary } from "../transport/boundary.ts";
import { type Equation, readEquation } from "../transport/equation.ts";
import { idleRuleWarning } from "../problem/rule-placement.ts";
import { unseenDataWarnings } from "../transport/unseen-data.ts";
import { divergenceWarning, inflowWarning } from "../transport/wind/warnings.ts";
import { createWind, type Wind } from "../transport/wind/wind.ts";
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
import { type NodeExtremes, extremesAtNodes } from "./coefficient-extremes.ts";
import { assembleSystem, checkLevelIsSet, type SpectralSystem } from "./system.ts";

/** With u = g + v, where g holds the given values, the free rows read F v = b − F g. */
interface FreeEquations {
  readonly system: SpectralSystem;
  readonly dirichletValues: Float64Array;
  readonly operator: Operator;
  /** b − F g, and zero at the fixed nodes. */
  readonly rhs: Float64Array;
  /** Whether the coefficients are constant in each element, so that there is no inner iteration. */
  readonly isSeparable: boolean;
  readonly subcells: Cells;
}

/** A scenario that is meshed and checked, and waits to be solved. */
export interface PreparedSpectral extends FreeEquations, NodeExtremes {
  /** The problem alone: how to solve it is in `settings`. */
  readonly scenario: TransportScenario;
  readonly settings: SubstructuringSettings;
  readonly meshed: MeshedDomain;
  readonly equation: Equation;
  readonly wind: Wind;
  readonly boundary: Boundary;
  readonly probes: readonly Location[];
  readonly warnings: readonly Warning[];
  readonly milliseconds: Stopwatch["milliseconds"];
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
  const probes = locateProbes(meshed.space, scenario.probes.map(probePoint), false);
  const wind = yield* createWind(meshed, equation, cache);
  const boundary = new Boundary(meshed, equation.rules);
  const assembling = freeEquations(meshed, equation, boundary, cache);
  const equations = yield* stopwatch.timeSteps("assemble", assembling);
  const coefficientExtremes = yield* stopwatch.timeSteps(
    "assemble",
    extremesAtNodes(equations.system),
  );

  const problem = { meshed, equation, wind, boundary };
  const outline = new CellValues(createSpace(meshed.space.mesh, 1, meshed.sides), []);
  const warnings = [
    divergenceWarning(problem, outline, coefficientExtremes.topSpeed),
    inflowWarning(problem, coefficientExtremes.topSpeed),
    idleRuleWarning(boundary.idleRules),
    ...(yield* unseenDataWarnings({ ...problem, scenario, cache }, equations.subcells)),
  ].filter((warning) => warning !== undefined);
  const settings = substructuringSettings(given.solver);
  const { milliseconds } = stopwatch;
  return {
    ...problem,
    ...equations,
    ...coefficientExtremes,
    scenario,
    settings,
    probes,
    warnings,
    milliseconds,
  };
}

function* freeEquations(
  meshed: MeshedDomain,
  equation: Equation,
  boundary: Boundary,
  cache: StageCache,
): Steps<FreeEquations> {
  const grid = cache.get("element grid", meshed.key, () => createElementGrid(meshed.space));
  const subcells = cache.get("subcells", meshed.key, () => subcellsOf(grid));
  const coefficients = yield* tabulateCoefficients(grid, subcells, equation);
  const system = yield* assembleSystem(grid, coefficients, boundary);
  checkLevelIsSet(system, meshed.dofs);
  const operator = systemOperator(system);
  const dirichletValues = boundary.constraints().values;
  const rhs = new Float64Array(dirichletValues.length);
  const applying = operator(dirichletValues, rhs);
  while (!applying.next().done) yield progress("assemble", 1);
  for (let node = 0; node < rhs.length; node++) {
    if (!system.isDirichlet[node]) rhs[node] = system.load[node] - rhs[node];
    if (Number.isFinite(rhs[node])) continue;
    throw new InputError("problem", "the coefficients are too large to compute with; rescale them");
  }
  const isSeparable = isConstantInElements(coefficients, grid.lattice.size);
  return { system, dirichletValues, operator, rhs, isSeparable, subcells };
}

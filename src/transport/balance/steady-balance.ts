import type { Steps } from "../../core/steps.ts";
import { addScaled } from "../../core/vectors.ts";
import type { LinearSystem } from "../../fem/assemble.ts";
import { multiply, rowTimes } from "../../linalg/sparse.ts";
import type { Measured } from "../../problem/fluxes.ts";
import type { Balance, Gain } from "../../problem/summary.ts";
import type { Discretization } from "../discretization.ts";
import type { TransportTerm } from "../methods/terms.ts";
import type { SteadySolution } from "../solvers/linear-solver.ts";
import { Account } from "./account.ts";
import { CellGauge, type CellMeasures } from "./cell-gauge.ts";
import { type Equations, steadyEquations } from "./equations.ts";
import { seamsOf } from "./seams.ts";
import { SideGauge } from "./side-gauge.ts";

/** What a term adds to the sum of all equations. That is zero if the term is conservative. */
function* gainOfTerm(
  { assembler }: Discretization,
  term: TransportTerm,
  values: Float64Array,
): Steps<number> {
  const { matrix, load } = yield* assembler.terms(yield* assembler.cellAt(), [term]);
  return multiply(matrix, values).reduce((sum, product, dof) => sum + load[dof] - product, 0);
}

/** The fluxes of a steady solution and, given the gauge for its cells, their balance. */
export function* measureEquations(
  equations: Equations,
  sides: SideGauge,
  reacted: Float64Array,
  cells: CellMeasures | undefined,
  further: Balance["gains"] = {},
): Steps<Measured> {
  const fluxes = sides.byName(sides.total(equations.states[0], reacted));
  if (!cells) return { fluxes };
  const account = new Account(sides, cells);
  yield* account.enter(equations, reacted);
  for (const [name, amount] of Object.entries(further)) account.gain(name as Gain, amount);
  return { fluxes, balance: account.balance() };
}

/**
 * `values` solve `system`, in which no unknown is fixed yet. `further` has what that system holds
 * beyond the problem's own data, and `furtherOutflow` what it takes out through each side. The balance
 * is found only if the scenario has `fluxes`.
 */
export function* measureSteady(
  problem: Discretization,
  { matrix, load }: LinearSystem,
  values: Float64Array,
  further?: Balance["gains"],
  furtherOutflow?: Float64Array,
): Steps<Measured> {
  const equations = steadyEquations(values, (dof) => load[dof] - rowTimes(matrix, dof, values));
  const cells = problem.scenario.fluxes && new CellGauge(problem);
  const sides = new SideGauge(problem);
  const reacted = sides.reacted(equations);
  const seams = seamsOf(problem, sides.facets);
  if (seams) yield* seams.addTo(reacted, equations);
  if (furtherOutflow) addScaled(reacted, 1, furtherOutflow);
  return yield* measureEquations(equations, sides, reacted, cells, further);
}

/** The same for what a method has solved. `nonConservative` is that method's. */
export function* measureSolution(
  problem: Discretization,
  { system, values, levelling = 0 }: SteadySolution,
  nonConservative: TransportTerm | undefined,
): Steps<Measured> {
  if (!system) throw new Error("A steady solution comes with its system");
  const isWanted = nonConservative && problem.scenario.fluxes;
  const stabilization = isWanted ? yield* gainOfTerm(problem, nonConservative, values) : 0;
  return yield* measureSteady(problem, system, values, { stabilization, levelling });
}

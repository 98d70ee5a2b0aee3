import type { Steps } from "../../core/steps.ts";
import { addScaled } from "../../core/vectors.ts";
import type { LinearSystem } from "../../fem/assemble.ts";
import { mass } from "../../fem/forms.ts";
import {
  multiply,
  type SparseMatrix,
  type SparsePattern,
  zeroMatrix,
} from "../../linalg/sparse.ts";
import type { Solving } from "../../problem/events.ts";
import { between } from "../balance/equations.ts";
import type { Discretization } from "../discretization.ts";
import { loadDependsOnTime, operatorDependsOnTime } from "../equation.ts";
import { streamlineResidual } from "../methods/terms.ts";
import type { Equations } from "../nonlinear/equations.ts";
import type { SteppingNewton } from "../nonlinear/stepping.ts";
import type { OperatorWeights } from "../solvers/system.ts";
import type { TransportCell } from "../transport-cell.ts";
import { LinearStep } from "./linear-step.ts";
import { tauMass, tauResidual, weightedMass } from "./mass-terms.ts";
import {
  ruleInTime,
  type RunOutlook,
  type Stepper,
  type TauInTime,
  type TimeScheme,
} from "./scheme.ts";

export interface SlabWeights {
  /** h = 2τw */
  readonly tau: TauInTime;
  /** δ = 2τ if set, and otherwise 0. */
  readonly weightsTime: boolean;
}

/** A value for the slab's bottom, and one for its top. */
type Pair = readonly [number, number];

interface Slab extends LinearSystem {
  readonly step: number;
  readonly operator: SparseMatrix;
}

/** A step from some values, with the given ones at the slab's bottom and top. */
interface SlabTask {
  readonly values: Float64Array;
  readonly time: number;
  readonly step: number;
  readonly given: Float64Array;
  /** The plain mass matrix, which weighs the jump at the bottom. */
  readonly jumpMass: SparseMatrix;
}

interface SolvedSlab extends LinearSystem {
  readonly values: Float64Array;
}

const BOTTOM: Pair = [1, 0];

/**
 * Space-time slabs, linear in time and discontinuous between slabs:
 * ∬ Galerkin + (h·∇v + δ ∂v/∂t)(∂u/∂t + ℒu − f)/2, plus ∫ v (u⁺ − u⁻) on the slab's bottom.
 * The unknowns are all those of the bottom, then all those of the top.
 */
export function slabScheme(weights: SlabWeights): TimeScheme {
  return {
    start: (problem, outlook) => slabStepper(problem, outlook, weights),
    firstOrderError: 0,
    ringingLimit: Infinity,
    stepLimit: () => Infinity,
  };
}

function slabStepper(
  problem: Discretization,
  { timeline, ledger }: RunOutlook,
  weights: SlabWeights,
): Stepper {
  const { dofs, boundary, equation, assembler, nonlinear } = problem;
  const pattern = problem.cache.get("slab pattern", problem.meshed.key, () =>
    doubled(assembler.map.pattern),
  );
  const isDirichlet = new Uint8Array(2 * dofs.count);
  isDirichlet.set(boundary.isDirichlet);
  isDirichlet.set(boundary.isDirichlet, dofs.count);
  const positions = dofs.coordinates.map((along) => joined(along, along));

  /**
   * Integrates over the slab that starts at `start`. `operator` is the last steady matrix.
   * Coefficients that hold u read it from `unknowns`.
   */
  function* assembleSlab(
    start: number,
    step: number,
    plainMass: SparseMatrix,
    unknowns?: Float64Array,
  ): Steps<Slab> {
    const tauOf = (cell: TransportCell): number => weights.tau(cell, step);
    const load = new Float64Array(2 * dofs.count);
    const slab = { matrix: zeroMatrix(pattern), load, operator: plainMass, step };
    addBlocks(slab.matrix, plainMass, 1, BOTTOM, BOTTOM);
    const rate: Pair = [-1 / step, 1 / step];
    for (const { xi, weight } of ruleInTime(timeline, start, step)) {
      const time = start + xi * step;
      if (unknowns) nonlinear?.freezeAt(stateWithin(unknowns, xi));
      const cell = yield* problem.assembler.cellAt(time);
      const value: Pair = [1 - xi, xi];
      /** Adds test · (inertia ∂u/∂t + steady u − load). */
      const add = (test: Pair, inertia: LinearSystem, steady: LinearSystem): void => {
        addBlocks(slab.matrix, inertia.matrix, weight * step, test, rate);
        addBlocks(slab.matrix, steady.matrix, weight * step, test, value);
        addScaled(slab.load.subarray(0, dofs.count), weight * step * test[0], steady.load);
        addScaled(slab.load.subarray(dofs.count), weight * step * test[1], steady.load);
      };
      const steady = yield* problem.assembler.galerkin(cell, [streamlineResidual(tauOf)], time);
      slab.operator = steady.matrix;
      add(value, yield* problem.assembler.terms(cell, [weightedMass(tauOf)]), steady);
      if (!weights.weightsTime) continue;
      const inertia = yield* problem.assembler.terms(cell, [tauMass(tauOf)]);
      add(rate, inertia, yield* problem.assembler.terms(cell, [tauResidual(tauOf)]));
    }
    return slab;
  }

  function* factor({ matrix, step }: Slab, start: number): Steps<LinearStep> {
    return new LinearStep(
      matrix,
      yield* problem.solver.factor(matrix, isDirichlet, positions, weightsOf(start, step)),
      isDirichlet,
    );
  }

  const operatorVaries = operatorDependsOnTime(equation);
  const anythingVaries = operatorVaries || loadDependsOnTime(equation);
  let plainMass: SparseMatrix | undefined;
  let slab: Slab;
  let linearStep: LinearStep;
  let residual: () => number;

  /** The slab's system, with the jump at its bottom from the values before. */
  function systemAfter(values: Float64Array, jumpMass: SparseMatrix): LinearSystem {
    const load = slab.load.slice();
    addScaled(load.subarray(0, dofs.count), 1, multiply(jumpMass, values));
    return { matrix: slab.matrix, load };
  }

  function* solveLinear(task: SlabTask): Solving<SolvedSlab> {
    const { values, time, step, given, jumpMass } = task;
    const isNewStep = !linearStep || step !== slab.step;
    if (isNewStep || anythingVaries) slab = yield* assembleSlab(time, step, jumpMass);
    if (isNewStep || operatorVaries) linearStep = yield* factor(slab, time);
    const { load } = systemAfter(values, jumpMass);
    residual = () => linearStep.residual();
    return { matrix: linearStep.matrix, load, values: yield* linearStep.solve(load, given) };
  }

  function* solveByNewton(stepping: SteppingNewton, task: SlabTask): Solving<SolvedSlab> {
    const { values, time, step, given, jumpMass } = task;
    const equations: Equations = {
      isDirichlet,
      positions,
      operatorWeights: weightsOf(time, step),
      *frozenAt(unknowns) {
        slab = yield* assembleSlab(time, step, jumpMass, unknowns);
        return systemAfter(values, jumpMass);
      },
    };
    const guess = joined(values, stepping.predict(values, step)).map((value, row) =>
      isDirichlet[row] ? given[row] : value,
    );
    const solved = yield* stepping.solve(equations, guess);
    residual = () => solved.backwardError;
    return solved;
  }

  const stepper: Stepper = {
    *advance(values, time, step) {
      plainMass ??= (yield* assembler.terms(yield* assembler.cellAt(), [mass])).matrix;
      const given = joined(
        boundary.constraints(time).values,
        boundary.constraints(time + step).values,
      );
      const task = { values, time, step, given, jumpMass: plainMass };
      const system = yield* nonlinear ? solveByNewton(nonlinear.stepping, task) : solveLinear(task);
      const solution = system.values;
      const top = solution.slice(dofs.count);
      if (ledger) {
        const states = ruleInTime(timeline, time, step).map(({ xi, weight }) => ({
          time: time + xi * step,
          duration: weight * step,
          values: stateWithin(solution, xi),
        }));
        const moment = time + step / 2;
        ledger.note({
          before: values,
          after: top,
          system,
          solution,
          moment,
          states,
          loads: states,
        });
      }
      return top;
    },
    lastStep: () => ({ matrix: slab.operator, residual: residual() }),
  };
  return nonlinear ? nonlinear.stepping.guard(stepper) : stepper;
}

/** Without the stabilization, both diagonal blocks are M/2 + Δt A/3. */
function weightsOf(start: number, step: number): OperatorWeights {
  return { mass: 1 / 2, steady: step / 3, time: start + step / 2 };
}

/** u at a share of the way from a slab's bottom to its top. */
function stateWithin(unknowns: Float64Array, share: number): Float64Array {
  const count = unknowns.length / 2;
  return between(unknowns.subarray(0, count), unknowns.subarray(count), share);
}

function joined(bottom: Float64Array, top: Float64Array): Float64Array {
  const both = new Float64Array(bottom.length + top.length);
  both.set(bottom);
  both.set(top, bottom.length);
  return both;
}

/** The pattern of a 2 × 2 block matrix whose blocks all have the given pattern. */
function doubled({ size, rowStart, columns }: SparsePattern): SparsePattern {
  const pattern = {
    size: 2 * size,
    rowStart: new Int32Array(2 * size + 1),
    columns: new Int32Array(4 * columns.length),
  };
  let end = 0;
  for (let row = 0; row < 2 * size; row++) {
    const own = columns.subarray(rowStart[row % size], rowStart[(row % size) + 1]);
    for (const shift of [0, size]) {
      for (const column of own) pattern.columns[end++] = column + shift;
    }
    pattern.rowStart[row + 1] = end;
  }
  return pattern;
}

/** Adds the Kronecker product scale · (test trialᵀ) ⊗ block to a matrix of the doubled pattern. */
function addBlocks(
  slab: SparseMatrix,
  block: SparseMatrix,
  scale: number,
  test: Pair,
  trial: Pair,
): void {
  const { size, rowStart } = block.pattern;
  let target = 0;
  for (const testFactor of test) {
    for (let row = 0; row < size; row++) {
      for (const trialFactor of trial) {
        for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
          slab.values[target++] += scale * testFactor * trialFactor * block.values[entry];
        }
      }
    }
  }
}

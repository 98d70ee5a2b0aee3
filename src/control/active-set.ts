import { mapEvents, progress, type Steps } from "../core/steps.ts";
import { addScaled, clamp } from "../core/vectors.ts";
import { SingularMatrixError } from "../linalg/direct.ts";
import { allocateFloats } from "../linalg/memory.ts";
import { maximumNorm, relativeNorm } from "../linalg/residual.ts";
import type { ActiveSetStep, ActiveSetSummary } from "../problem/control-summary.ts";
import { solveCoupled, solveDirectly } from "./direct-solve.ts";
import { interiorPoints } from "./interior-point.ts";
import {
  type ActiveSets,
  AT_LOWER,
  AT_UPPER,
  boundAt,
  FREE,
  type NodeBounds,
  nodeBoundsOf,
} from "./node-bounds.ts";
import { type OptimalitySystem, partsOf } from "./optimality-system.ts";

const MAX_ITERATIONS = 30;
/** The sets are taken to cycle after so many iterations that change no fewer nodes than the best one. */
const MAX_SETBACKS = 4;
/** An iteration that changes fewer nodes than this is no setback. */
const FEW_NODES = 5;
/** A node changes sets only if it is wrong by more than these shares of the control and of its pull. */
const ROUNDING = { ofControl: 1e-10, ofPull: 1e-13 };

export interface BoundedSolution {
  /** (y − g, u, p) */
  readonly solution: Float64Array;
  readonly sets: ActiveSets;
  readonly isConverged: boolean;
  /** Of the system without the rows of the active nodes. */
  readonly residual: number;
  readonly summary: ActiveSetSummary;
}

/**
 * The minimum with lower ≤ u ≤ upper at every node, by the primal-dual active set method. With a
 * consistent mass or a small β its sets may cycle. An interior point method, which cannot, then
 * finds the sets, and the active set method has the last word.
 */
export function* solveWithBounds(
  system: OptimalitySystem,
  guess?: ActiveSets,
): Steps<BoundedSolution> {
  const search = new Search(system, guess);
  if (yield* search.settle()) return search.result(true);
  if (!(yield* search.approachFromInside())) return search.result(false);
  const { solution, sets } = search;
  // Where a multiplier vanishes on its bound, rounding may still keep the sets from settling.
  if (!(yield* search.settle())) Object.assign(search, { solution, sets });
  return search.result(true);
}

class Search {
  solution: Float64Array;
  sets: ActiveSets;
  private readonly system: OptimalitySystem;
  private readonly bounds: NodeBounds;
  private readonly history: ActiveSetStep[] = [];
  private greatestCost = 0;

  constructor(system: OptimalitySystem, guess?: ActiveSets) {
    this.system = system;
    this.bounds = nodeBoundsOf(system);
    const { lower, upper } = this.bounds;
    this.solution = allocateFloats(3 * system.size);
    this.sets =
      guess ?? Int8Array.from(lower, (low, dof) => (low === upper[dof] ? AT_LOWER : FREE));
  }

  /** Solves with the active nodes held, and updates the sets. Returns whether they stopped changing. */
  *settle(): Steps<boolean> {
    let fewest = Infinity;
    let setbacks = 0;
    for (let iteration = 0; iteration < MAX_ITERATIONS && setbacks < MAX_SETBACKS; iteration++) {
      const soFar = progress("iterate", iteration / MAX_ITERATIONS);
      try {
        this.solution = yield* mapEvents(this.solveWithSets(), () => soFar);
      } catch (error) {
        // If only the control fixes the state's level, not all of it can be held.
        if (error instanceof SingularMatrixError) return false;
        throw error;
      }
      const { misfit, effort } = this.system.costOf(this.system.fieldsOf(this.solution));
      this.greatestCost = Math.max(this.greatestCost, misfit + effort);
      const changed = this.moveTo(this.nextSets(), "active-set");
      if (changed === 0) return true;
      setbacks = changed < Math.max(fewest, FEW_NODES) ? 0 : setbacks + 1;
      fewest = Math.min(fewest, changed);
    }
    return false;
  }

  /** Returns whether the interior points have arrived. */
  *approachFromInside(): Steps<boolean> {
    const points = interiorPoints(this.system, this.bounds, this.solution, this.greatestCost);
    for (const event of points) {
      if (event.kind === "progress") {
        yield event;
        continue;
      }
      this.solution = event.solution;
      this.moveTo(event.sets, "interior-point");
      if (event.hasArrived) return true;
    }
    return false;
  }

  result(isConverged: boolean): BoundedSolution {
    const { system, bounds, solution, sets, history } = this;
    const { control } = partsOf(solution, system.size);
    let [held, whole] = [0, 0];
    for (let dof = 0; dof < system.size; dof++) {
      control[dof] = clamp(control[dof], bounds.lower[dof], bounds.upper[dof]);
      whole += bounds.weight[dof];
      if (sets[dof] !== FREE) held += bounds.weight[dof];
    }
    const residual = relativeNorm(this.freeResidual(solution), this.freeResidual(this.onBounds()));
    const summary = { ...countActive(sets), share: held / whole, history };
    return { solution, sets, isConverged, residual, summary };
  }

  /** Zero, but for the control's active nodes. */
  private onBounds(): Float64Array {
    const { system, bounds, sets } = this;
    const start = allocateFloats(3 * system.size);
    const { control } = partsOf(start, system.size);
    sets.forEach((set, dof) => (control[dof] = set === FREE ? 0 : boundAt(bounds, sets, dof)));
    return start;
  }

  private freeResidual(solution: Float64Array): Float64Array {
    const residual = this.system.residualOf(solution);
    const { control } = partsOf(residual, this.system.size);
    for (let dof = 0; dof < control.length; dof++) if (this.sets[dof] !== FREE) control[dof] = 0;
    return residual;
  }

  private *solveWithSets(): Steps<Float64Array> {
    const isHeld = Uint8Array.from(this.sets, Math.abs);
    if (!isHeld.includes(1)) return yield* solveDirectly(this.system);
    const solution = this.onBounds();
    const rest = yield* solveCoupled(this.system, this.freeResidual(solution), { isHeld });
    addScaled(solution, 1, rest);
    return solution;
  }

  /**
   * A free node that has passed a bound becomes active. An active one becomes free if the pull
   * M (p − βu)/βm draws it inward; it never jumps to the other bound.
   */
  private nextSets(): ActiveSets {
    const { system, solution } = this;
    const { lower, upper, weight } = this.bounds;
    const { control, adjoint } = partsOf(solution, system.size);
    const multiplier = partsOf(system.residualOf(solution), system.size).control;
    const slack = ROUNDING.ofControl * maximumNorm(control);
    const pullSlack = slack + (ROUNDING.ofPull * maximumNorm(adjoint)) / system.beta;
    return this.sets.map((set, dof) => {
      if (lower[dof] === upper[dof]) return AT_LOWER;
      if (set !== FREE) {
        const outwardPull = (set * multiplier[dof]) / (system.beta * weight[dof]);
        return outwardPull < -pullSlack ? FREE : set;
      }
      if (control[dof] > upper[dof] + slack) return AT_UPPER;
      return control[dof] < lower[dof] - slack ? AT_LOWER : FREE;
    });
  }

  /** Returns how many nodes have changed. */
  private moveTo(sets: ActiveSets, kind: ActiveSetStep["kind"]): number {
    const changed = sets.filter((set, dof) => set !== this.sets[dof]).length;
    this.sets = sets;
    this.history.push({ kind, ...countActive(sets), changed });
    return changed;
  }
}

function countActive(sets: ActiveSets): { atLower: number; atUpper: number } {
  const count = (wanted: number): number => sets.filter((set) => set === wanted).length;
  return { atLower: count(AT_LOWER), atUpper: count(AT_UPPER) };
}

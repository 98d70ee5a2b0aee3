import { addScaled } from "../../core/vectors.ts";
import { locatorOf } from "../../fem/locator.ts";
import { seamsOf } from "../../mesh/periodic.ts";
import { dabsWithin, dabValues } from "../../problem/dabbing.ts";
import type { Discretization } from "../discretization.ts";
import { type Leg, legsThrough, placeOfTime } from "./legs.ts";
import { type Pace, type PacedRun, paceOf } from "./pace.ts";

/** Adds a run's dabs to its unknowns, and keeps count of what they bring. */
export class Dabber {
  /** The integral of all that has been added so far. */
  added = 0;
  /** The range of the values that the dabs have led to. */
  readonly reached = { min: Infinity, max: -Infinity };
  /** The place of each dab among the full steps. */
  readonly places: readonly number[];
  private readonly dabs;
  private readonly problem: Discretization;
  private readonly shares: Float64Array;

  /** `shares` holds ∫ Nᵢ. */
  constructor(problem: Discretization, shares: Float64Array, end: number, stepCount: number) {
    this.problem = problem;
    this.shares = shares;
    this.dabs = dabsWithin(problem.scenario.problem.dabs ?? [], end);
    this.places = this.dabs.map(({ time }) => placeOfTime(time, end, stepCount));
  }

  /** The values with the dabs of this place, in a new array if there are any. */
  addTo(values: Float64Array, place: number): Float64Array {
    const due = this.dabs.filter((_, i) => this.places[i] === place);
    if (due.length === 0) return values;
    const { space, dofs, boundary, meshed } = this.problem;
    const { shares, reached } = this;
    const { coordinates } = dofs;
    const nodes = {
      locator: locatorOf(space),
      coordinates,
      shares,
      isFixed: boundary.isDirichlet,
      seams: seamsOf(meshed.domain),
    };
    const dabbed = values.slice();
    for (const dab of due) {
      const gain = dabValues(dab, nodes);
      if (!gain) continue;
      addScaled(dabbed, 1, gain);
      this.added += dab.amount;
    }
    dabbed.forEach((value, dof) => {
      if (value > values[dof]) reached.max = Math.max(reached.max, value);
      if (value < values[dof]) reached.min = Math.min(reached.min, value);
    });
    return dabbed;
  }
}

/** Steps from dab to dab. The states before one say nothing of the error after it, so each starts anew. */
export function dabbedPace(run: Omit<PacedRun, "leg">, dabber: Dabber): Pace {
  const legs = legsThrough(dabber.places, run.stepCount);
  const longest = legs.reduce((most, leg) => (leg.stepCount > most.stepCount ? leg : most));
  const paceFor = (leg: Leg, initial: Float64Array): Pace => paceOf({ ...run, leg, initial });
  let index = 0;
  let pace = paceFor(legs[0], run.initial);
  /** Judging may cost a second run, so the longest leg speaks for all. */
  let judged = pace;
  return {
    *advance() {
      const leg = legs[index];
      const taken = yield* pace.advance();
      if (taken.fullSteps < leg.stepCount)
        return { ...taken, fullSteps: Math.floor(leg.from) + taken.fullSteps };
      const values = dabber.addTo(taken.values, leg.to);
      if (leg === longest) judged = pace;
      if (++index < legs.length) pace = paceFor(legs[index], values);
      return { ...taken, values, fullSteps: Math.floor(leg.to), isDabbed: values !== taken.values };
    },
    *judge() {
      return judged.judge && (yield* judged.judge());
    },
  };
}

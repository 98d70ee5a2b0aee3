import type { Steps } from "../../core/steps.ts";
import type { TimeSummary } from "../../problem/summary.ts";
import type { Discretization } from "../discretization.ts";
import { freezeAt } from "../nonlinear/nodal-field.ts";
import { type Demands, demandsAt } from "./demands.ts";
import { exceedsLimit } from "./exceeds-limit.ts";
import type { TimeScheme } from "./scheme.ts";
import type { TakenStep } from "./step-error.ts";

/** The stability limit is dear, and is found anew only when a rate has changed by this share. */
const NOTABLE_CHANGE = 0.03;

function isNear(rate: number, before: number): boolean {
  return Math.abs(rate - before) <= NOTABLE_CHANGE * before;
}

/** Follows what the equation asks of the step, where that depends on u. */
export class DemandWatch {
  /** Those of the latest state. */
  present: Demands;
  /** Those for which the limit was last found. */
  private analyzed: Demands;
  private topCourant = 0;
  /** The least ratio of the limit to a step. */
  private leastMargin = Infinity;
  private readonly problem: Discretization;
  private readonly scheme: TimeScheme;
  private readonly shares: Float64Array;

  /** `shares` holds ∫ Nᵢ. */
  constructor(problem: Discretization, scheme: TimeScheme, shares: Float64Array, first: Demands) {
    this.problem = problem;
    this.scheme = scheme;
    this.shares = shares;
    this.present = this.analyzed = first;
  }

  *follow({ time, step, values }: TakenStep): Steps<void> {
    const { problem, scheme, analyzed } = this;
    // Once a step has been too long, the growth that follows says nothing of the cause.
    if (exceedsLimit(1, this.leastMargin)) return;
    this.topCourant = Math.max(this.topCourant, step * this.present.crossingRate);
    this.leastMargin = Math.min(this.leastMargin, this.present.limit / step);
    freezeAt(problem, values);
    const { findLimit, ...rates } = yield* demandsAt(problem, time, scheme, this.shares);
    const isAsBefore =
      isNear(rates.crossingRate, analyzed.crossingRate) &&
      isNear(rates.fastestDecay, analyzed.fastestDecay);
    this.present = { ...rates, limit: isAsBefore ? analyzed.limit : findLimit() };
    if (!isAsBefore) this.analyzed = this.present;
  }

  /** The limits are those of the step that came nearest to its own. */
  summary(longestStep: number): Pick<TimeSummary, "courant" | "stepLimit" | "courantLimit"> {
    const { topCourant, leastMargin } = this;
    const hasLimit = Number.isFinite(leastMargin);
    return {
      courant: topCourant,
      stepLimit: hasLimit ? leastMargin * longestStep : null,
      courantLimit: hasLimit ? leastMargin * topCourant : null,
    };
  }
}

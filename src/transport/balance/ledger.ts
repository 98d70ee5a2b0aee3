import type { Steps } from "../../core/steps.ts";
import { addScaled, dot } from "../../core/vectors.ts";
import type { LinearSystem } from "../../fem/assemble.ts";
import { rowTimes } from "../../linalg/sparse.ts";
import { fluxReadings, type Measured } from "../../problem/fluxes.ts";
import type { Readings } from "../../problem/recorder.ts";
import type { Discretization } from "../discretization.ts";
import type { State } from "../time/step-error.ts";
import { Account } from "./account.ts";
import { CellGauge } from "./cell-gauge.ts";
import type { Equations } from "./equations.ts";
import { type Seams, seamsOf } from "./seams.ts";
import { SideGauge } from "./side-gauge.ts";

/** One linear system that a stepper has solved. Its rows are amounts, not rates. */
export interface SolvedStep extends Pick<Equations, "states" | "loads"> {
  readonly before: Float64Array;
  readonly after: Float64Array;
  readonly system: LinearSystem;
  /** The time that its fluxes stand for. */
  readonly moment: number;
  /** The system's solution, if it has several values for each unknown, as a slab's does. */
  readonly solution?: Float64Array;
}

/** The mean flux through the fixed sides during one step, and the moment that it stands for. */
interface MeanReaction {
  readonly time: number;
  readonly bySide: Float64Array;
}

function equationsOf(step: SolvedStep): Equations {
  const { system, after, solution = after, states, loads } = step;
  function residualAt(dof: number): number {
    let sum = 0;
    for (let row = dof; row < solution.length; row += after.length)
      sum += system.load[row] - rowTimes(system.matrix, row, solution);
    return sum;
  }
  return { residualAt, states, loads, change: step };
}

/** The gentler of two slopes, or none if they disagree. A jump in the data is then not carried on. */
function minmod(a: number, b: number): number {
  return a * b > 0 ? Math.sign(a) * Math.min(Math.abs(a), Math.abs(b)) : 0;
}

/** Follows the fluxes through a run and, if the scenario has `fluxes`, adds up its balance. */
export class Ledger {
  private readonly problem: Discretization;
  private readonly sides: SideGauge;
  private readonly seams: Seams | undefined;
  private readonly account: Account | undefined;
  private readonly shares: Float64Array;
  private readonly initialAmount: number;
  /** The steps that were tried since the last one was taken, by the values that they led to. */
  private readonly tried = new Map<Float64Array, SolvedStep>();
  private latest: SolvedStep | undefined;
  private recent: MeanReaction[] = [];

  /** `shares` holds ∫ Nᵢ. */
  constructor(problem: Discretization, shares: Float64Array, initial: Float64Array) {
    this.problem = problem;
    this.sides = new SideGauge(problem);
    this.seams = seamsOf(problem, this.sides.facets);
    this.account = problem.scenario.fluxes && new Account(this.sides, new CellGauge(problem));
    this.shares = shares;
    this.initialAmount = dot(shares, initial);
  }

  /** A stepper tells of every step, though the run may yet reject it. */
  note(step: SolvedStep): void {
    this.tried.set(step.after, step);
    this.latest = step;
  }

  /** Enters the latest step, and those of its parts that have led up to it. */
  *accept(): Steps<void> {
    const taken: SolvedStep[] = [];
    for (let step = this.latest; step; step = this.tried.get(step.before)) taken.unshift(step);
    this.tried.clear();
    this.latest = undefined;
    for (const step of taken) {
      const equations = equationsOf(step);
      const reacted = this.sides.reacted(equations);
      if (this.seams) yield* this.seams.addTo(reacted, equations);
      if (this.account) yield* this.account.enter(equations, reacted);
      const span = step.states.reduce((sum, { duration }) => sum + duration, 0);
      const bySide = reacted.map((amount) => amount / span);
      this.recent = [...this.recent.slice(-2), { time: step.moment, bySide }];
    }
  }

  /** The fluxes at this moment, and the balance of the run up to it, in which `dabs` have been added. */
  measure(state: State, dabs = 0): Measured {
    const { sides, account } = this;
    const fluxes = sides.byName(sides.total(state, this.reactionAt(state)));
    const storage = () => dot(this.shares, state.values) - this.initialAmount;
    return { fluxes, balance: account?.balance(storage(), dabs) };
  }

  /** The fluxes that the scenario names. */
  readings(state: State): Readings {
    const { scenario, meshed } = this.problem;
    if (!scenario.fluxes) return {};
    return fluxReadings(scenario.fluxes, meshed.sides, this.measure(state).fluxes);
  }

  /** A step's residual gives the flux within that step. The trend of the last three gives its end. */
  private reactionAt(state: State): Float64Array {
    const { recent } = this;
    if (recent.length === 0) return this.sides.conducted(state);
    const last = recent[recent.length - 1];
    const slopes = recent.slice(1).map(({ time, bySide }, i) => {
      const earlier = recent[i];
      return bySide.map((flux, side) => (flux - earlier.bySide[side]) / (time - earlier.time));
    });
    const reaction = last.bySide.slice();
    if (slopes.length < 2) return reaction;
    const trend = slopes[0].map((slope, side) => minmod(slope, slopes[1][side]));
    addScaled(reaction, state.time - last.time, trend);
    return reaction;
  }
}

import type { Steps } from "../../core/steps.ts";
import { addScaled } from "../../core/vectors.ts";
import { balanceOf } from "../../problem/fluxes.ts";
import type { Balance, Gain } from "../../problem/summary.ts";
import type { CellMeasures } from "./cell-gauge.ts";
import type { Equations } from "./equations.ts";
import type { SideGauge } from "./side-gauge.ts";

/**
 * The sum of all the discrete equations, term by term:
 * d/dt ∫ u + ∮ (w·n) u − k ∂u/∂n = ∫ f − ∫ s u + ∫ u ∇·w.
 */
export class Account {
  private readonly sides: SideGauge;
  private readonly cells: CellMeasures;
  private readonly outflow: Float64Array;
  private readonly gains: Partial<Record<Gain, number>> = {};

  constructor(sides: SideGauge, cells: CellMeasures) {
    this.sides = sides;
    this.cells = cells;
    this.outflow = sides.none();
  }

  /** A gain that has been zero all along is left out. */
  gain(name: Gain, amount: number): void {
    if (amount !== 0) this.gains[name] = (this.gains[name] ?? 0) + amount;
  }

  /** `reacted` is what these equations let diffuse out through the fixed sides. */
  *enter(equations: Equations, reacted: Float64Array): Steps<void> {
    const { sides, cells, outflow } = this;
    addScaled(outflow, 1, reacted);
    addScaled(outflow, 1, sides.prescribed(equations));
    for (const load of equations.loads) {
      const { source, pointSources } = yield* cells.sources(load);
      this.gain("source", load.duration * source);
      this.gain("pointSources", load.duration * pointSources);
    }
    for (const state of equations.states) {
      const carried = sides.carried(state);
      const { absorbed, convected } = yield* cells.losses(state);
      addScaled(outflow, state.duration, carried);
      this.gain("absorption", -state.duration * absorbed);
      // By Gauss's theorem, ∫ u ∇·w = ∮ (w·n) u − ∫ w·∇u. This needs no derivative of the wind.
      const carriedOut = carried.reduce((sum, part) => sum + part, 0);
      this.gain("windDivergence", state.duration * (carriedOut - convected));
    }
  }

  balance(storage?: number, dabs = 0): Balance {
    const gains = { ...this.gains, ...(dabs !== 0 && { dabs }) };
    return balanceOf(this.sides.byName(this.outflow), gains, storage);
  }
}

import type { InputError } from "../core/input-error.ts";
import type { Batch } from "./compile-batch.ts";

/** The name of the solution in a formula, unless a parameter has it. */
export const SOLUTION = "u";

/** What may stand for u where only a formula's shape in x, y and t matters. Few vanish at these. */
export const TYPICAL_SOLUTIONS = [0.618, 6.18, 618, 0.0618, -0.618];

/** A function that formulas can read as u. */
export interface SolutionField {
  at(x: number, y: number): number;
  /** Writes its values at the batch's present points. */
  fill(batch: Batch, values: Float64Array): void;
  /** Some values that it takes. */
  readonly levels: readonly number[];
}

export function uniformField(level: number): SolutionField {
  return { at: () => level, fill: (_batch, values) => void values.fill(level), levels: [level] };
}

/** A place where u has left the values for which a formula makes sense. */
export interface Stray {
  /** From u to the nearest such value. */
  readonly distance: number;
  /** Names the formula, the place and u. */
  readonly refusal: () => InputError;
}

let lastStamp = 0;

/** The u that an equation's formulas read at present. */
export class SolutionSlot {
  field = uniformField(TYPICAL_SOLUTIONS[0]);
  /** No two fields share one, even in different solves: a part of cache keys. */
  stamp = ++lastStamp;
  /** The farthest that has been met since it was last cleared. */
  stray: Stray | undefined;
  /** Whether any formula holds u. */
  isRead = false;
  /** The u at which a formula is being read, and the range of the given values. */
  readonly present = { u: 0, range: 0 };

  set(field: SolutionField): void {
    this.field = field;
    this.stamp = ++lastStamp;
  }
}

/** Tried after the field's own levels, in search of a value of u at which a formula makes sense. */
const OTHER_LEVELS = [1, 0, -1, 0.5, 1e3, 1e-3, -1e3, 1e6];
const BISECTIONS = 60;

/**
 * Finds the value nearest to u at which a formula makes sense, as 0 for √u. Many points lie beyond
 * the same edge, so the last one that was found is tried first.
 */
export class EdgeFinder {
  private inside = NaN;
  private outside = NaN;

  /** Undefined if no value is found at which `holds`. */
  nearest(u: number, holds: (u: number) => boolean, levels: readonly number[]): number | undefined {
    const isBeyondLast = (u - this.inside) * (this.outside - this.inside) > 0;
    if (isBeyondLast && holds(this.inside) && !holds(this.outside)) return this.inside;
    let inside = levels.find(holds) ?? OTHER_LEVELS.find(holds);
    if (inside === undefined || !Number.isFinite(u)) return undefined;
    let outside = u;
    // The commonest edge is 0, which bisection would only come near.
    if (inside * outside < 0) [inside, outside] = holds(0) ? [0, outside] : [inside, 0];
    for (let halving = 0; halving < BISECTIONS; halving++) {
      const middle: number = (inside + outside) / 2;
      if (holds(middle)) inside = middle;
      else outside = middle;
    }
    this.inside = inside;
    this.outside = outside;
    return inside;
  }
}

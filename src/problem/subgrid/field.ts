import type { Coefficient } from "../../formula/coefficient.ts";
import { asEvaluator, compile } from "../../formula/compile.ts";
import { enclose, type Enclosure } from "../../formula/enclose.ts";
import { type Interval, smooth } from "../../formula/interval.ts";
import type { Box, Range } from "../../mesh/domain.ts";

// Sampling cannot find a spike between its points. The files of this folder bound each formula over
// the cells, and look more closely wherever the bounds show that the samples could miss something.

export interface BoxBounds {
  readonly over: (box: Box) => Interval;
}

/** A formula at one time, which can be both sampled and bounded. */
export interface BoundedField extends BoxBounds {
  /** 0 where the formula has no value: only the method's own points may refuse it. */
  readonly at: (x: number, y: number) => number;
  readonly isFiniteAt: (x: number, y: number) => boolean;
  /** The same, with a bell that is a cell or more wide counted as tame: a whole mesh integrates it well. */
  readonly leniently: BoxBounds;
}

/** A jump this close to the edge of a box, as a share of its size, lies on that edge. */
const EDGE = 1e-9;
/** The most that the exponent of such a bell changes across a cell, wherever it is not negligible. */
const WIDE_BELL = 12;

function inset([from, to]: Range, sign: number): Interval {
  if (from === to) return smooth(from);
  const rounding = 4 * Number.EPSILON * Math.max(Math.abs(from), Math.abs(to));
  const margin = sign * Math.min((to - from) / 4, EDGE * (to - from) + rounding);
  return smooth(from + margin, to - margin);
}

/** Integrals do not feel a jump along the edge of a cell, but values at the nodes do. */
export type Edges = "open" | "closed";

export function boundedField(
  { tree, parameters }: Pick<Coefficient, "tree" | "parameters">,
  time = 0,
  edges: Edges = "open",
): BoundedField {
  const evaluate = asEvaluator(compile(tree, parameters));
  const instant = smooth(time);
  const sign = edges === "open" ? 1 : -1;
  const boundsBy = (bound: Enclosure): BoxBounds => ({
    over: (box) => bound(inset(box.x, sign), inset(box.y, sign), instant),
  });
  return {
    at(x, y) {
      const value = evaluate(x, y, time);
      return Number.isFinite(value) ? value : 0;
    },
    isFiniteAt: (x, y) => Number.isFinite(evaluate(x, y, time)),
    ...boundsBy(enclose(tree, parameters)),
    leniently: boundsBy(enclose(tree, parameters, WIDE_BELL)),
  };
}

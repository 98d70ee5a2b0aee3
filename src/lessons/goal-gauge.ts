import { InputError } from "../core/input-error.ts";
import type { Expression } from "../formula/syntax.ts";
import { type Panes, readLiveFormula, readoutText } from "./evaluate.ts";
import { Evaluation } from "./evaluation.ts";
import { isCondition, type MeasureFormula, type Term } from "./formula.ts";
import { DEFAULT_TOLERANCE, type GoalQuestion, type Step } from "./lesson.ts";
import { MEASURES } from "./measures.ts";

// What a student is told on the way to a goal. Neither part names the value that is aimed at.

function conditionOf({ condition }: GoalQuestion, step: Step): MeasureFormula | undefined {
  try {
    return readLiveFormula(condition, step);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function labelOf({ kind, name, written, pane }: Term): string {
  if (kind !== "measure") return written;
  return pane === 0 ? MEASURES[name].label : `${MEASURES[name].label} of method ${pane + 1}`;
}

/** The present values of what the goal is about: "Cell Péclet number 3.2". */
export function goalReadings(goal: GoalQuestion, step: Step, panes: Panes): string {
  const readings = [...(conditionOf(goal, step)?.terms.values() ?? [])].map((term) => {
    const value = readoutText({ kind: "readout", formula: term.written, line: 0 }, step, panes);
    return `${labelOf(term)}: ${value}`;
  });
  return [...new Set(readings)].join(", ");
}

/**
 * How far the goal is from being met: 0 if it is, and NaN if that cannot be measured. A value v lies
 * |asinh(v/s) − asinh(a/s)| from its aim a, with s = |a| or 1. That is linear near the aim and
 * logarithmic far from it, as most sliders are.
 */
export function goalGap(goal: GoalQuestion, step: Step, panes: Panes): number {
  const condition = conditionOf(goal, step);
  if (!condition) return NaN;
  const evaluation = new Evaluation(({ pane }) => panes[pane], goal.tolerance ?? DEFAULT_TOLERANCE);
  const valueOf = (tree: Expression): number => evaluation.valueOf({ ...condition, tree });
  const gapOf = (tree: Expression): number => {
    if (valueOf(tree) === 1) return 0;
    if (tree.kind !== "binary" || !isCondition({ ...condition, tree })) return NaN;
    if (tree.operator === "&&") return gapOf(tree.left) + gapOf(tree.right);
    if (tree.operator === "||") return Math.min(gapOf(tree.left), gapOf(tree.right));
    const [value, aim] = [valueOf(tree.left), valueOf(tree.right)];
    const scale = Math.abs(aim) || 1;
    return Math.abs(Math.asinh(value / scale) - Math.asinh(aim / scale));
  };
  return gapOf(condition.tree);
}

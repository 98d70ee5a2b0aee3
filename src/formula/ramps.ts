import { clamp } from "../core/vectors.ts";
import { asEvaluator, type Compiled, compile, type Evaluator } from "./compile.ts";
import { SOLUTION, type SolutionSlot } from "./solution.ts";
import {
  binary,
  children,
  type Expression,
  namesIn,
  number,
  OPERATOR_PRECEDENCE,
  PRECEDENCE,
} from "./syntax.ts";

/** A ramp's width as a share of the range of u, and its height at the threshold. */
interface Ramp {
  readonly width: number;
  readonly atThreshold: number;
}

/** Only its integral over u matters in a diffusivity or a wind, and a centered ramp keeps that. */
export const CENTERED_RAMP: Ramp = { width: 0.02, atThreshold: 0.5 };
/** A source that starts at a threshold must not act on a u that rests there. */
export const ONE_SIDED_RAMP: Ramp = { width: 0.001, atThreshold: 0 };

function isTest(tree: Expression): boolean {
  if (tree.kind === "not") return true;
  return tree.kind === "binary" && OPERATOR_PRECEDENCE[tree.operator] <= PRECEDENCE.comparison;
}

function withChildren(tree: Expression, parts: Expression[]): Expression {
  const [first, second, third] = parts;
  if (tree.kind === "binary") return { ...tree, left: first, right: second };
  if (tree.kind === "call") return { ...tree, args: parts };
  if (tree.kind === "negate" || tree.kind === "not") return { ...tree, operand: first };
  if (tree.kind === "choice")
    return { ...tree, condition: first, whenTrue: second, whenFalse: third };
  return tree;
}

/**
 * With a coefficient that jumps as u passes a threshold, the discrete equations may have no solution
 * at all. So each comparison of u turns from false to true over a short ramp, and a choice blends its
 * branches there. Each such part of the tree is replaced
 * by a name, which is added to `bindings`.
 */
export function withRamps(
  tree: Expression,
  bindings: Map<string, Compiled>,
  present: SolutionSlot["present"],
  { width, atThreshold }: Ramp,
): Expression {
  const evaluatorOf = (part: Expression): Evaluator => asEvaluator(compile(part, bindings));

  function bind(evaluate: Evaluator): Expression {
    const name = `ramp ${bindings.size}`;
    bindings.set(name, evaluate);
    return { kind: "name", name, span: { start: 0, end: 0 } };
  }

  /** a > b */
  function exceeds(a: Expression, b: Expression): Evaluator {
    const excessAt = evaluatorOf(binary("-", a, b));
    return (x, y, t) => {
      const excess = excessAt(x, y, t);
      const { u } = present;
      present.u = u + width * present.range;
      const rise = Math.abs(excessAt(x, y, t) - excess);
      present.u = u;
      return rise > 0 ? clamp(atThreshold + excess / rise, 0, 1) : Number(excess > 0);
    };
  }

  /** From 0 to 1. */
  function truthOf(part: Expression): Evaluator {
    return evaluatorOf(isTest(part) ? rewrite(part) : binary("!=", part, number(0)));
  }

  function rewriteTest(part: Expression): Expression {
    if (part.kind === "not") return binary("-", number(1), bind(truthOf(part.operand)));
    if (part.kind !== "binary") return part;
    const { operator, left, right } = part;
    if (operator === ">") return bind(exceeds(left, right));
    if (operator === "<") return bind(exceeds(right, left));
    if (operator === "<=") return binary("-", number(1), bind(exceeds(left, right)));
    if (operator === ">=") return binary("-", number(1), bind(exceeds(right, left)));
    if (operator === "==" || operator === "!=") return part;
    const [a, b] = [truthOf(left), truthOf(right)];
    const combine = operator === "&&" ? Math.min : Math.max;
    return bind((x, y, t) => combine(a(x, y, t), b(x, y, t)));
  }

  function rewrite(part: Expression): Expression {
    if (!namesIn(part).has(SOLUTION)) return part;
    if (isTest(part)) return rewriteTest(part);
    if (part.kind === "call" && part.name === "sign") {
      const [argument] = part.args;
      return binary("-", bind(exceeds(argument, number(0))), bind(exceeds(number(0), argument)));
    }
    if (part.kind !== "choice" || !namesIn(part.condition).has(SOLUTION))
      return withChildren(part, children(part).map(rewrite));
    const truth = truthOf(part.condition);
    const [whenTrue, whenFalse] = [part.whenTrue, part.whenFalse].map(rewrite).map(evaluatorOf);
    return bind((x, y, t) => {
      const share = truth(x, y, t);
      if (share === 0) return whenFalse(x, y, t);
      if (share === 1) return whenTrue(x, y, t);
      const [a, b] = [whenTrue(x, y, t), whenFalse(x, y, t)];
      // A branch need have no value on the other's side.
      if (!Number.isFinite(a + b)) return Number.isFinite(a) ? a : b;
      return share * a + (1 - share) * b;
    });
  }

  return rewrite(tree);
}

import { UNARY_FUNCTIONS } from "./builtins.ts";
import { type Bindings, compile } from "./compile.ts";
import type { BinaryOperator, Expression } from "./syntax.ts";

/** Points at one time. Only the first `count` entries of the arrays are in use. */
export interface Batch {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly t: number;
  count: number;
}

/** A variable besides x, y and t, with its value at each point of a batch. */
export interface BatchVariable {
  readonly name: string;
  readonly values: Float64Array;
  /** Has its binding give the value at one of the points. */
  moveTo(point: number): void;
}

/** The values at the batch's present points, in an array that the next call overwrites. */
export type BatchEvaluator = () => Float64Array;

type Loop = (a: Float64Array, b: Float64Array, result: Float64Array, count: number) => void;

const ARITHMETIC: Partial<Record<BinaryOperator, Loop>> = {
  "+": (a, b, result, count) => {
    for (let i = 0; i < count; i++) result[i] = a[i] + b[i];
  },
  "-": (a, b, result, count) => {
    for (let i = 0; i < count; i++) result[i] = a[i] - b[i];
  },
  "*": multiply,
  "/": (a, b, result, count) => {
    for (let i = 0; i < count; i++) result[i] = a[i] / b[i];
  },
};

type LoopAfterConstant = (c: number, b: Float64Array, result: Float64Array, count: number) => void;

/** As in 2y and 1 − x. Reading one array is faster than reading two. */
const AFTER_CONSTANT: Partial<Record<BinaryOperator, LoopAfterConstant>> = {
  "+": (c, b, result, count) => {
    for (let i = 0; i < count; i++) result[i] = c + b[i];
  },
  "-": (c, b, result, count) => {
    for (let i = 0; i < count; i++) result[i] = c - b[i];
  },
  "*": (c, b, result, count) => {
    for (let i = 0; i < count; i++) result[i] = c * b[i];
  },
};

function multiply(a: Float64Array, b: Float64Array, result: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) result[i] = a[i] * b[i];
}

/**
 * Gives the same values as `compile`, but each operation loops over many points. A call costs
 * several times more than an addition, and this makes one for each batch instead of each point.
 */
export function compileBatch(
  expression: Expression,
  parameters: Bindings,
  batch: Batch,
  variable?: BatchVariable,
): BatchEvaluator {
  if (expression.kind === "name" && expression.name === "x") return () => batch.x;
  if (expression.kind === "name" && expression.name === "y") return () => batch.y;
  if (expression.kind === "name" && expression.name === variable?.name)
    return () => variable.values;
  const part = (child: Expression): BatchEvaluator =>
    compileBatch(child, parameters, batch, variable);
  const result = new Float64Array(batch.x.length);
  const combine = (loop: Loop, left: BatchEvaluator, right?: BatchEvaluator): BatchEvaluator => {
    return () => {
      const a = left();
      loop(a, right ? right() : a, result, batch.count);
      return result;
    };
  };

  const compiled = compile(expression, parameters);
  if (typeof compiled === "number") {
    result.fill(compiled);
    return () => result;
  }
  if (expression.kind === "negate") return combine(negate, part(expression.operand));
  if (expression.kind === "binary") {
    const { operator, left, right } = expression;
    const constant = compile(left, parameters);
    const loopAfter = AFTER_CONSTANT[operator];
    if (loopAfter && typeof constant === "number") {
      const operand = part(right);
      return () => {
        loopAfter(constant, operand(), result, batch.count);
        return result;
      };
    }
    const loop = ARITHMETIC[operator];
    if (loop) return combine(loop, part(left), part(right));
    if (operator === "^" && compile(right, parameters) === 2) return combine(multiply, part(left));
  }
  if (expression.kind === "call") {
    const ofOne = UNARY_FUNCTIONS.get(expression.name);
    if (ofOne) return combine(applying(ofOne), part(expression.args[0]));
  }
  return () => {
    const { x, y, t, count } = batch;
    for (let i = 0; i < count; i++) {
      variable?.moveTo(i);
      result[i] = compiled(x[i], y[i], t);
    }
    return result;
  };
}

function negate(a: Float64Array, _b: Float64Array, result: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) result[i] = -a[i];
}

function applying(f: (a: number) => number): Loop {
  return (a, _b, result, count) => {
    for (let i = 0; i < count; i++) result[i] = f(a[i]);
  };
}

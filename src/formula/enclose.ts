import { compile, type ParameterValues } from "./compile.ts";
import { BINARY_INTERVAL_FUNCTIONS, intervalFunction } from "./interval-functions.ts";
import {
  either,
  exponential,
  type Interval,
  INTERVAL_OPERATIONS,
  isNonzero,
  isZero,
  negate,
  not,
  smooth,
  TAME_EXPONENT,
} from "./interval.ts";
import type { Expression } from "./syntax.ts";

/** Bounds a formula while x, y and t each range over an interval. */
export type Enclosure = (x: Interval, y: Interval, t: Interval) => Interval;

/** What `compile` does for numbers, for intervals. exp is tame while its argument varies by `tameExponent`. */
export function enclose(
  expression: Expression,
  parameters: ParameterValues,
  tameExponent = TAME_EXPONENT,
): Enclosure {
  const compiled = compile(expression, parameters);
  if (typeof compiled === "number") {
    const constant = smooth(compiled);
    return () => constant;
  }
  const part = (child: Expression): Enclosure => enclose(child, parameters, tameExponent);
  const exponent = exponentOf(expression);
  if (exponent) return unary((a) => exponential(a, tameExponent), part(exponent));
  switch (expression.kind) {
    case "number":
      throw new Error("A number is constant");
    case "name":
      return VARIABLE[expression.name];
    case "negate":
      return unary(negate, part(expression.operand));
    case "not":
      return unary(not, part(expression.operand));
    case "binary":
      return binary(
        INTERVAL_OPERATIONS[expression.operator],
        part(expression.left),
        part(expression.right),
      );
    case "call":
      return call(expression.name, expression.args.map(part));
    case "choice":
      return choice(
        part(expression.condition),
        part(expression.whenTrue),
        part(expression.whenFalse),
      );
  }
}

/** The a of exp(a) and of e^a. */
function exponentOf(expression: Expression): Expression | undefined {
  if (expression.kind === "call" && expression.name === "exp") return expression.args[0];
  if (expression.kind !== "binary" || expression.operator !== "^") return undefined;
  const { left, right } = expression;
  return left.kind === "name" && left.name === "e" ? right : undefined;
}

const VARIABLE: Readonly<Record<string, Enclosure>> = {
  x: (x) => x,
  y: (_x, y) => y,
  t: (_x, _y, t) => t,
};

function unary(f: (a: Interval) => Interval, a: Enclosure): Enclosure {
  return (x, y, t) => f(a(x, y, t));
}

function binary(f: (a: Interval, b: Interval) => Interval, a: Enclosure, b: Enclosure): Enclosure {
  return (x, y, t) => f(a(x, y, t), b(x, y, t));
}

function call(name: string, args: Enclosure[]): Enclosure {
  const ofOne = intervalFunction(name);
  if (ofOne) return unary(ofOne, args[0]);
  return args.reduce((left, right) => binary(BINARY_INTERVAL_FUNCTIONS[name], left, right));
}

function choice(condition: Enclosure, whenTrue: Enclosure, whenFalse: Enclosure): Enclosure {
  return (x, y, t) => {
    const decision = condition(x, y, t);
    if (isNonzero(decision)) return whenTrue(x, y, t);
    if (isZero(decision)) return whenFalse(x, y, t);
    return either(whenTrue(x, y, t), whenFalse(x, y, t));
  };
}

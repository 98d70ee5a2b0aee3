import { compile, type ParameterValues } from "./compile.ts";
import { BINARY_INTERVAL_FUNCTIONS, intervalFunction } from "./interval-functions.ts";
import {
  either,
  type Interval,
  INTERVAL_OPERATIONS,
  isNonzero,
  isZero,
  negate,
  not,
  smooth,
} from "./interval.ts";
import type { Expression } from "./syntax.ts";

/** Bounds a formula while x, y and t each range over an interval. */
export type Enclosure = (x: Interval, y: Interval, t: Interval) => Interval;

/** What `compile` does for numbers, for intervals. */
export function enclose(expression: Expression, parameters: ParameterValues): Enclosure {
  const compiled = compile(expression, parameters);
  if (typeof compiled === "number") {
    const constant = smooth(compiled);
    return () => constant;
  }
  const part = (child: Expression): Enclosure => enclose(child, parameters);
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

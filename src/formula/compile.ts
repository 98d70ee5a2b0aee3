import { BINARY_FUNCTIONS, CONSTANTS, UNARY_FUNCTIONS } from "./builtins.ts";
import type { BinaryOperator, Expression } from "./syntax.ts";

export type Evaluator = (x: number, y: number, t: number) => number;
export type ParameterValues = ReadonlyMap<string, number>;

/** A part of a formula that does not depend on x, y or t is folded to its number. */
export type Compiled = number | Evaluator;

/** What the names stand for. One that changes, as the solution does, is a function. */
export type Bindings = ReadonlyMap<string, Compiled>;

export function asEvaluator(compiled: Compiled): Evaluator {
  return typeof compiled === "number" ? () => compiled : compiled;
}

/** Turns a syntax tree into nested closures. No text is ever run as code. */
export function compile(expression: Expression, parameters: Bindings): Compiled {
  const part = (child: Expression): Compiled => compile(child, parameters);
  switch (expression.kind) {
    case "number":
      return expression.value;
    case "name":
      return compileName(expression.name, parameters);
    case "negate":
      return fold([part(expression.operand)], (a) => (x, y, t) => -a(x, y, t));
    case "not":
      return fold([part(expression.operand)], (a) => (x, y, t) => Number(a(x, y, t) === 0));
    case "binary":
      return compileBinary(expression.operator, part(expression.left), part(expression.right));
    case "call":
      return compileCall(expression.name, expression.args.map(part));
    case "choice":
      return fold(
        [expression.condition, expression.whenTrue, expression.whenFalse].map(part),
        choose,
      );
  }
}

function fold(parts: Compiled[], combine: (...parts: Evaluator[]) => Evaluator): Compiled {
  const evaluator = combine(...parts.map(asEvaluator));
  return parts.every((part) => typeof part === "number") ? evaluator(0, 0, 0) : evaluator;
}

function compileName(name: string, parameters: Bindings): Compiled {
  if (name === "x") return (x) => x;
  if (name === "y") return (_x, y) => y;
  if (name === "t") return (_x, _y, t) => t;
  const value = CONSTANTS.get(name) ?? parameters.get(name);
  if (value !== undefined) return value;
  throw new Error(`There is no parameter ${name}`);
}

function choose(condition: Evaluator, whenTrue: Evaluator, whenFalse: Evaluator): Evaluator {
  return (x, y, t) => (condition(x, y, t) ? whenTrue(x, y, t) : whenFalse(x, y, t));
}

function square(base: Evaluator): Evaluator {
  return (x, y, t) => {
    const value = base(x, y, t);
    return value * value;
  };
}

const OPERATIONS: Readonly<Record<BinaryOperator, (a: Evaluator, b: Evaluator) => Evaluator>> = {
  "+": (a, b) => (x, y, t) => a(x, y, t) + b(x, y, t),
  "-": (a, b) => (x, y, t) => a(x, y, t) - b(x, y, t),
  "*": (a, b) => (x, y, t) => a(x, y, t) * b(x, y, t),
  "/": (a, b) => (x, y, t) => a(x, y, t) / b(x, y, t),
  "^": (a, b) => (x, y, t) => a(x, y, t) ** b(x, y, t),
  "<": (a, b) => (x, y, t) => Number(a(x, y, t) < b(x, y, t)),
  "<=": (a, b) => (x, y, t) => Number(a(x, y, t) <= b(x, y, t)),
  ">": (a, b) => (x, y, t) => Number(a(x, y, t) > b(x, y, t)),
  ">=": (a, b) => (x, y, t) => Number(a(x, y, t) >= b(x, y, t)),
  "==": (a, b) => (x, y, t) => Number(a(x, y, t) === b(x, y, t)),
  "!=": (a, b) => (x, y, t) => Number(a(x, y, t) !== b(x, y, t)),
  "&&": (a, b) => (x, y, t) => (a(x, y, t) && b(x, y, t) ? 1 : 0),
  "||": (a, b) => (x, y, t) => (a(x, y, t) || b(x, y, t) ? 1 : 0),
};

function compileBinary(operator: BinaryOperator, left: Compiled, right: Compiled): Compiled {
  // A general power is many times slower than a product, and squares are common.
  if (operator === "^" && right === 2) return fold([left], square);
  return fold([left, right], OPERATIONS[operator]);
}

function compileCall(name: string, args: Compiled[]): Compiled {
  const ofOne = UNARY_FUNCTIONS.get(name);
  if (ofOne) return fold(args, (a) => (x, y, t) => ofOne(a(x, y, t)));
  const ofTwo = BINARY_FUNCTIONS.get(name);
  if (!ofTwo) throw new Error(`There is no function ${name}`);
  return args.reduce((left, right) =>
    fold([left, right], (a, b) => (x, y, t) => ofTwo(a(x, y, t), b(x, y, t))),
  );
}

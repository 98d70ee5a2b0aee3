import { VARIABLES } from "./builtins.ts";

/** Characters of the formula's text: from `start` up to, not including, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The names of the parameters. Each wins over any other meaning that its name could have. */
export type ParameterNames = Pick<ReadonlyMap<string, unknown>, "has" | "keys">;

export type Comparison = "<" | "<=" | ">" | ">=" | "==" | "!=";
export type BinaryOperator = "+" | "-" | "*" | "/" | "^" | "&&" | "||" | Comparison;

export type Expression =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "name"; readonly name: string; readonly span: Span }
  | { readonly kind: "negate" | "not"; readonly operand: Expression }
  | {
      readonly kind: "binary";
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] }
  | {
      readonly kind: "choice";
      readonly condition: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    };

/** How tightly each construct binds. The parser and the typesetter share these. */
export const PRECEDENCE = {
  choice: 1,
  or: 2,
  and: 3,
  comparison: 4,
  sum: 5,
  product: 6,
  sign: 7,
  power: 8,
  atom: 9,
} as const;

export const OPERATOR_PRECEDENCE: Readonly<Record<BinaryOperator, number>> = {
  "||": PRECEDENCE.or,
  "&&": PRECEDENCE.and,
  "<": PRECEDENCE.comparison,
  "<=": PRECEDENCE.comparison,
  ">": PRECEDENCE.comparison,
  ">=": PRECEDENCE.comparison,
  "==": PRECEDENCE.comparison,
  "!=": PRECEDENCE.comparison,
  "+": PRECEDENCE.sum,
  "-": PRECEDENCE.sum,
  "*": PRECEDENCE.product,
  "/": PRECEDENCE.product,
  "^": PRECEDENCE.power,
};

export function precedenceOf(expression: Expression): number {
  switch (expression.kind) {
    case "binary":
      return OPERATOR_PRECEDENCE[expression.operator];
    case "negate":
    case "not":
      return PRECEDENCE.sign;
    case "choice":
      return PRECEDENCE.choice;
    default:
      return PRECEDENCE.atom;
  }
}

export function number(value: number): Expression {
  return { kind: "number", value };
}

export function negate(operand: Expression): Expression {
  return { kind: "negate", operand };
}

export function binary(operator: BinaryOperator, left: Expression, right: Expression): Expression {
  return { kind: "binary", operator, left, right };
}

export function call(name: string, ...args: Expression[]): Expression {
  return { kind: "call", name, args };
}

export function choice(
  condition: Expression,
  whenTrue: Expression,
  whenFalse: Expression,
): Expression {
  return { kind: "choice", condition, whenTrue, whenFalse };
}

/** What a list of cases gives where none of them holds. */
export const NO_VALUE = number(NaN);

export function children(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "number":
    case "name":
      return [];
    case "negate":
    case "not":
      return [expression.operand];
    case "binary":
      return [expression.left, expression.right];
    case "call":
      return expression.args;
    case "choice":
      return [expression.condition, expression.whenTrue, expression.whenFalse];
  }
}

/** Each name in the expression, with the place of its first use. */
export function namesIn(
  expression: Expression,
  found = new Map<string, Span>(),
): Map<string, Span> {
  if (expression.kind === "name" && !found.has(expression.name)) {
    found.set(expression.name, expression.span);
  }
  for (const child of children(expression)) namesIn(child, found);
  return found;
}

export function hasVariable(expression: Expression): boolean {
  return [...namesIn(expression).keys()].some((name) => VARIABLES.includes(name));
}

/** Another way to write a part of a formula: by itself, and within the whole. */
export interface Fix {
  readonly spelling: string;
  readonly formula: string;
}

/** A formula that cannot be read. */
export class FormulaError extends Error {
  override readonly name = "FormulaError";
  readonly span: Span;

  constructor(message: string, span: Span) {
    super(message);
    this.span = { start: span.start, end: span.end };
  }
}

export function unlessUnreadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormulaError) return undefined;
    throw error;
  }
}

/** Characters of the formula's text: from `start` up to, not including, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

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

function children(expression: Expression): readonly Expression[] {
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

/** A formula that cannot be read. */
export class FormulaError extends Error {
  override readonly name = "FormulaError";
  readonly span: Span;

  constructor(message: string, span: Span) {
    super(message);
    this.span = { start: span.start, end: span.end };
  }
}

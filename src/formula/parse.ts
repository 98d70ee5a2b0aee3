import { formatCount } from "../core/format.ts";
import { LIMITS } from "../core/limits.ts";
import { isReservedName } from "./builtins.ts";
import { isFunctionAt, readCall, readFraction, readRoot } from "./reading/calls.ts";
import { readLatexCases, readPiecewise } from "./reading/cases.ts";
import { Cursor, type Reader } from "./reading/cursor.ts";
import { definitionOf } from "./reading/functions.ts";
import { tokenize } from "./reading/tokenize.ts";
import {
  binary,
  type BinaryOperator,
  call,
  children,
  choice,
  type Expression,
  FormulaError,
  negate,
  number,
  OPERATOR_PRECEDENCE,
  type ParameterNames,
  PRECEDENCE,
  type Span,
} from "./syntax.ts";
import { isKeyword, isSymbol, spellings, type Token } from "./tokens.ts";

/** Functions such as `round` use their argument twice, so nesting them could double a tree each time. */
const MAX_NODES = 5 * LIMITS.formulaLength;

/** Where a part of the tree was written. */
export interface Source extends Span {
  /** Whether it is an operation with no brackets around it, which a reader could group otherwise. */
  readonly isBare: boolean;
}

export interface Reading {
  readonly text: string;
  readonly tree: Expression;
  readonly tokens: readonly Token[];
  /** Parts that a function's definition supplied have none. */
  readonly sources: ReadonlyMap<Expression, Source>;
}

/** Reads a formula, or throws a FormulaError with the place. */
export function readFormula(
  text: string,
  parameters: ParameterNames,
  isCondition = false,
): Reading {
  if (text.length > LIMITS.formulaLength) {
    const limit = formatCount(LIMITS.formulaLength);
    const span = { start: LIMITS.formulaLength, end: text.length };
    throw new FormulaError(`the formula is longer than ${limit} characters; shorten it`, span);
  }
  const tokens = tokenize(text, parameters, isCondition);
  const parser = new Parser(tokens, parameters);
  const tree = parser.whole();
  if (nodeCount(tree, new Map()) > MAX_NODES) {
    const message =
      "the formula is too large once its functions are written out; nest fewer of them";
    throw new FormulaError(message, { start: 0, end: text.length });
  }
  return { text, tree, tokens, sources: parser.sources };
}

function nodeCount(tree: Expression, counted: Map<Expression, number>): number {
  const count =
    counted.get(tree) ?? children(tree).reduce((sum, child) => sum + nodeCount(child, counted), 1);
  counted.set(tree, count);
  return count;
}

const LOGICAL = spellings<BinaryOperator>([
  ["& and", "&&"],
  ["| or", "||"],
]);

const BRACKET_FUNCTIONS = spellings([
  ["|", "abs"],
  ["⌊", "floor"],
  ["⌈", "ceil"],
]);

function isBinaryOperator(text: string): text is BinaryOperator {
  return Object.hasOwn(OPERATOR_PRECEDENCE, text);
}

function operatorOf({ kind, text }: Token): BinaryOperator | undefined {
  if (kind !== "symbol" && kind !== "keyword") return undefined;
  return isBinaryOperator(text) ? text : LOGICAL.get(text);
}

function comparesSomething(tree: Expression): boolean {
  const isTest =
    tree.kind === "binary" && OPERATOR_PRECEDENCE[tree.operator] <= PRECEDENCE.comparison;
  return isTest || tree.kind === "not" || children(tree).some(comparesSomething);
}

/** Top-down operator precedence (Pratt 1973). */
class Parser implements Reader {
  readonly cursor: Cursor;
  readonly parameters: ParameterNames;
  readonly sources = new Map<Expression, Source>();
  private chainCount = 0;
  /** In the first column of LaTeX's cases, `&` ends the value. */
  private isInCell = false;

  constructor(tokens: readonly Token[], parameters: ParameterNames) {
    this.cursor = new Cursor(tokens);
    this.parameters = parameters;
  }

  whole(): Expression {
    const { cursor } = this;
    if (cursor.peek().kind === "end") {
      throw new FormulaError("the formula is empty; write a number or a formula", cursor.peek());
    }
    const expression = this.expression(0);
    if (cursor.peek().kind !== "end") throw cursor.unexpected();
    return expression;
  }

  expression(floor: number): Expression {
    return this.cursor.nested(() => {
      const { start } = this.cursor.peek();
      let left = this.placedOperand();
      while (this.nextPrecedence() > floor) left = this.place(this.extend(left), start, true);
      return left;
    });
  }

  operand(): Expression {
    return this.cursor.nested(() => this.placedOperand());
  }

  /** `2x`, `x(x+1)` and `(x+1)2` are products; `2 3` and `x 2` are more likely slips. */
  startsImplicitFactor(): boolean {
    const token = this.cursor.peek();
    if (token.kind === "number") return this.cursor.previous().kind === "close";
    return ["name", "function", "open"].includes(token.kind) || isSymbol(token, "√", "\\frac");
  }

  private place(expression: Expression, start: number, isBare: boolean): Expression {
    this.sources.set(expression, { start, end: this.cursor.previous().end, isBare });
    return expression;
  }

  private placedOperand(): Expression {
    const first = this.cursor.peek();
    return this.place(this.readOperand(), first.start, isSymbol(first, "-"));
  }

  private nextPrecedence(): number {
    const token = this.cursor.peek();
    if (token.kind === "superscript") return PRECEDENCE.power;
    if (isSymbol(token, "?") || isKeyword(token, "if")) return PRECEDENCE.choice;
    if (isSymbol(token, "&") && this.isInCell) return 0;
    const operator = operatorOf(token);
    if (operator) return OPERATOR_PRECEDENCE[operator];
    return isSymbol(token, "%") || this.startsImplicitFactor() ? PRECEDENCE.product : 0;
  }

  private extend(left: Expression): Expression {
    if (this.startsImplicitFactor()) return binary("*", left, this.expression(PRECEDENCE.product));
    const token = this.cursor.take();
    if (token.kind === "superscript") return binary("^", left, this.number(token));
    if (token.text === "?") return this.branches(left, token, ":", "condition ? a : b");
    if (token.text === "if") return this.pythonChoice(left, token);
    const operator = operatorOf(token);
    if (!operator) return this.remainder(left, token);
    // A power groups to the right: 2^3^2 = 2^9.
    if (operator === "^") return binary("^", left, this.expression(PRECEDENCE.sign));
    const precedence = OPERATOR_PRECEDENCE[operator];
    if (precedence === PRECEDENCE.comparison) return this.comparison(left, operator);
    if (token.text === "|" && !comparesSomething(left)) {
      throw new FormulaError("this bar has no partner; write abs(…), or || for “or”", token);
    }
    return binary(operator, left, this.expression(precedence));
  }

  /** 0 < x < 1 means 0 < x && x < 1. */
  private comparison(left: Expression, operator: BinaryOperator): Expression {
    const chainsBefore = this.chainCount;
    const right = this.expression(PRECEDENCE.comparison);
    const result = binary(operator, left, right);
    if (this.nextPrecedence() !== PRECEDENCE.comparison) return result;
    // The middle term appears twice, so chains within chains would double the tree at each level.
    if (this.chainCount > chainsBefore) {
      const message = "one chain of comparisons lies within another; write a < b && b < c";
      throw new FormulaError(message, this.cursor.peek());
    }
    this.chainCount++;
    return binary("&&", result, this.extend(right));
  }

  /** In `5% - x` the sign is a percentage, so a divisor has no sign. */
  private remainder(left: Expression, sign: Token): Expression {
    const next = this.cursor.peek();
    if (["symbol", "close", "end"].includes(next.kind)) {
      throw new FormulaError("write 5% as 0.05, or a remainder as mod(a, b)", sign);
    }
    return call("mod", left, this.expression(PRECEDENCE.product));
  }

  private expect(separator: string, first: Token, form: string): void {
    if (this.cursor.accept(separator)) return;
    if (!["end", "close"].includes(this.cursor.peek().kind)) throw this.cursor.unexpected();
    throw new FormulaError(`this “${first.text}” has no “${separator}”; write ${form}`, first);
  }

  private branches(
    condition: Expression,
    first: Token,
    separator: string,
    form: string,
  ): Expression {
    const whenTrue = this.expression(0);
    this.expect(separator, first, form);
    return choice(condition, whenTrue, this.expression(0));
  }

  private pythonChoice(whenTrue: Expression, first: Token): Expression {
    const condition = this.expression(PRECEDENCE.choice);
    this.expect("else", first, "a if condition else b");
    return choice(condition, whenTrue, this.expression(0));
  }

  private readOperand(): Expression {
    const { cursor } = this;
    const token = cursor.peek();
    const next = cursor.peek(1);
    // `not (a) < b` and `if (a) then b else c` are no calls.
    const isSpacedKeyword = isKeyword(token, "not", "if") && next.start > token.end;
    if (isFunctionAt(this) && !isSpacedKeyword) return readCall(this);
    const isPiecewise = /^piecewise$/i.test(token.text) && !this.parameters.has(token.text);
    if (isPiecewise && next.kind === "open") return readPiecewise(this);

    cursor.take();
    if (token.kind === "number") return this.number(token);
    if (token.kind === "name") return this.name(token);
    if (token.kind === "open") return this.group(token);
    if (token.text === "+") return this.expression(PRECEDENCE.sign);
    if (token.text === "-") return negate(this.expression(PRECEDENCE.sign));
    if (token.text === "!") return { kind: "not", operand: this.expression(PRECEDENCE.sign) };
    if (token.text === "not") return { kind: "not", operand: this.expression(PRECEDENCE.and) };
    if (token.text === "if") return this.spelledChoice(token);
    if (token.text === "√") return readRoot(this, token);
    if (token.text === "\\frac") return readFraction(this);
    const place = token.kind === "end" ? "at the end" : `before “${token.text}”`;
    throw new FormulaError(`a value is missing ${place}; add a number or a name`, token);
  }

  private spelledChoice(first: Token): Expression {
    const form = "if condition then a else b";
    const condition = this.expression(0);
    this.expect("then", first, form);
    return this.branches(condition, first, "else", form);
  }

  private name({ text, start, end }: Token): Expression {
    const { cursor } = this;
    // Excel writes PI().
    if (text === "pi" && cursor.peek().text === "(" && cursor.peek(1).text === ")") {
      cursor.close(cursor.take());
    }
    return { kind: "name", name: text, span: { start, end } };
  }

  private group(opening: Token): Expression {
    const { cursor } = this;
    if (opening.text === "\\begin{cases}") return readLatexCases(this, opening, () => this.cell());
    const before = cursor.peek(-2) as Token | undefined;
    const inner = this.expression(0);
    if (before?.kind === "name" && isSymbol(cursor.peek(), ",")) {
      const isFactor = isReservedName(before.text) || this.parameters.has(before.text);
      if (!isFactor || !cursor.atDecimalComma())
        throw new FormulaError(whyNoFunction(before.text), before);
    }
    cursor.close(opening);
    const name = BRACKET_FUNCTIONS.get(opening.text);
    return name ? call(name, inner) : inner;
  }

  private cell(): Expression {
    const wasInCell = this.isInCell;
    this.isInCell = true;
    const value = this.expression(0);
    this.isInCell = wasInCell;
    return value;
  }

  private number(token: Token): Expression {
    const value = Number(token.text);
    if (Number.isFinite(value)) return number(value);
    throw new FormulaError("this number is too large; stay below 1e308", token);
  }
}

/** For a name that is followed by a list of arguments. */
function whyNoFunction(name: string): string {
  return definitionOf(name)
    ? `“${name}” is a parameter here; rename it to use the function`
    : `“${name.slice(0, 40)}” is not a known function; write it with the known ones`;
}

import { formatCount } from "../core/format.ts";
import { LIMITS } from "../core/limits.ts";
import { canonicalName, isReservedFunction, UNARY_FUNCTIONS } from "./builtins.ts";
import {
  type BinaryOperator,
  type Expression,
  FormulaError,
  OPERATOR_PRECEDENCE,
  PRECEDENCE,
} from "./syntax.ts";
import { type Token, tokenize } from "./tokens.ts";

const DECIMAL_COMMA = "this looks like a decimal comma; write a point, as in 0.5";

/** Reads a formula into a syntax tree, or throws a FormulaError with the place. */
export function parseFormula(text: string): Expression {
  if (text.length > LIMITS.formulaLength) {
    const limit = formatCount(LIMITS.formulaLength);
    const span = { start: LIMITS.formulaLength, end: text.length };
    throw new FormulaError(`the formula is longer than ${limit} characters; shorten it`, span);
  }
  return new Parser(tokenize(text)).whole();
}

function binary(operator: BinaryOperator, left: Expression, right: Expression): Expression {
  return { kind: "binary", operator, left, right };
}

function isSymbol(token: Token, symbol: string): boolean {
  return token.kind === "symbol" && token.text === symbol;
}

function isBinaryOperator(text: string): text is BinaryOperator {
  return Object.hasOwn(OPERATOR_PRECEDENCE, text);
}

/** Top-down operator precedence (Pratt 1973). */
class Parser {
  private readonly tokens: readonly Token[];
  private position = 0;
  private depth = 0;
  private chainCount = 0;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
  }

  whole(): Expression {
    if (this.peek().kind === "end") {
      throw new FormulaError("the formula is empty; write a number or a formula", this.peek());
    }
    const expression = this.expression(0);
    if (this.peek().kind !== "end") throw this.unexpected();
    return expression;
  }

  /** Reads an operand, and then every operator that binds tighter than `floor`. */
  private expression(floor: number): Expression {
    if (++this.depth > LIMITS.formulaDepth) {
      const message = `the formula is nested more than ${LIMITS.formulaDepth} deep; flatten it`;
      throw new FormulaError(message, this.peek());
    }
    let left = this.operand();
    while (this.nextPrecedence() > floor) left = this.extend(left);
    this.depth--;
    return left;
  }

  private nextPrecedence(): number {
    const token = this.peek();
    if (token.kind === "superscript") return PRECEDENCE.power;
    if (isSymbol(token, "?")) return PRECEDENCE.choice;
    if (isBinaryOperator(token.text)) return OPERATOR_PRECEDENCE[token.text];
    return this.startsImplicitFactor() ? PRECEDENCE.product : 0;
  }

  /** `2x`, `x(x+1)` and `(x+1)2` are products; `2 3` and `x 2` are more likely slips. */
  private startsImplicitFactor(): boolean {
    const token = this.peek();
    if (token.kind === "number") return isSymbol(this.tokens[this.position - 1], ")");
    return token.kind === "name" || isSymbol(token, "(");
  }

  private extend(left: Expression): Expression {
    if (this.startsImplicitFactor()) return binary("*", left, this.expression(PRECEDENCE.product));
    const token = this.take();
    if (token.kind === "superscript") return binary("^", left, this.number(token));
    if (!isBinaryOperator(token.text)) return this.choice(left, token);
    const operator = token.text;
    // A power groups to the right: 2^3^2 = 2^9.
    if (operator === "^") return binary("^", left, this.expression(PRECEDENCE.sign));
    const precedence = OPERATOR_PRECEDENCE[operator];
    const chainsBefore = this.chainCount;
    const right = this.expression(precedence);
    const result = binary(operator, left, right);
    // 0 < x < 1 means 0 < x && x < 1.
    const isChain = precedence === PRECEDENCE.comparison && this.nextPrecedence() === precedence;
    if (!isChain) return result;
    // The middle term appears twice, so chains within chains would double the tree at each level.
    if (this.chainCount > chainsBefore) {
      const message = "one chain of comparisons lies within another; write a < b && b < c";
      throw new FormulaError(message, this.peek());
    }
    this.chainCount++;
    return binary("&&", result, this.extend(right));
  }

  private choice(condition: Expression, questionMark: Token): Expression {
    const whenTrue = this.expression(0);
    if (this.peek().kind === "end") {
      throw new FormulaError("this “?” has no “:”; write condition ? a : b", questionMark);
    }
    if (!this.accept(":")) throw this.unexpected();
    return { kind: "choice", condition, whenTrue, whenFalse: this.expression(0) };
  }

  private operand(): Expression {
    const token = this.take();
    if (token.kind === "number") return this.number(token);
    if (token.kind === "name") {
      if (isReservedFunction(token.text)) return this.call(token);
      const span = { start: token.start, end: token.end };
      return { kind: "name", name: canonicalName(token.text), span };
    }
    if (isSymbol(token, "+")) return this.expression(PRECEDENCE.sign);
    if (isSymbol(token, "-")) return { kind: "negate", operand: this.expression(PRECEDENCE.sign) };
    if (isSymbol(token, "!")) return { kind: "not", operand: this.expression(PRECEDENCE.sign) };
    if (isSymbol(token, "(")) {
      const inner = this.expression(0);
      this.close(token);
      return inner;
    }
    const place = token.kind === "end" ? "at the end" : `before “${token.text}”`;
    throw new FormulaError(`a value is missing ${place}; add a number or a name`, token);
  }

  private number(token: Token): Expression {
    const value = Number(token.text);
    if (!Number.isFinite(value)) {
      throw new FormulaError("this number is too large; stay below 1e308", token);
    }
    return { kind: "number", value };
  }

  private call(token: Token): Expression {
    const name = token.text.toLowerCase().replace(/^ln$/, "log");
    const bracket = this.peek();
    if (!this.accept("(")) {
      throw new FormulaError(`${name} is a function; write ${name}(…)`, token);
    }
    const mostArguments = UNARY_FUNCTIONS.has(name) ? 1 : 2;
    const takesAnyNumber = name === "min" || name === "max";
    const args = [this.expression(0)];
    while (isSymbol(this.peek(), ",")) {
      if (args.length === mostArguments && !takesAnyNumber) {
        const count = mostArguments === 1 ? "one argument" : "two arguments";
        const message = this.atDecimalComma()
          ? DECIMAL_COMMA
          : `${name} takes ${count}; remove the rest`;
        throw new FormulaError(message, this.peek());
      }
      this.take();
      args.push(this.expression(0));
    }
    this.close(bracket);
    if (args.length < mostArguments) {
      throw new FormulaError(`${name} needs two arguments; write ${name}(a, b)`, token);
    }
    return { kind: "call", name, args };
  }

  private close(opening: Token): void {
    if (this.accept(")")) return;
    if (this.peek().kind !== "end") throw this.unexpected();
    throw new FormulaError("this bracket is never closed; add “)”", opening);
  }

  private unexpected(): FormulaError {
    const token = this.peek();
    if (this.atDecimalComma()) return new FormulaError(DECIMAL_COMMA, token);
    if (isSymbol(token, ")"))
      return new FormulaError("this bracket closes nothing; remove it", token);
    if (token.kind === "number") {
      return new FormulaError(`an operator is missing before ${token.text}; add one`, token);
    }
    return new FormulaError(`“${token.text}” is not expected here; remove it`, token);
  }

  private atDecimalComma(): boolean {
    if (!isSymbol(this.peek(), ",")) return false;
    const before = this.tokens[this.position - 1];
    const after = this.tokens[this.position + 1];
    return before.kind === "number" && after.kind === "number" && after.start === before.end + 1;
  }

  private peek(): Token {
    return this.tokens[this.position];
  }

  private take(): Token {
    return this.tokens[this.position++];
  }

  private accept(symbol: string): boolean {
    const isNext = isSymbol(this.peek(), symbol);
    if (isNext) this.position++;
    return isNext;
  }
}

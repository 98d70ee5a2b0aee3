import { LIMITS } from "../../core/limits.ts";
import { type Expression, FormulaError, type ParameterNames } from "../syntax.ts";
import { isSymbol, spellings, type Token } from "../tokens.ts";

export const DECIMAL_COMMA = "this looks like a decimal comma; write a point, as in 0.5";

const CLOSING: Readonly<Record<string, string>> = {
  "(": ")",
  "[": "]",
  "{": "}",
  "|": "|",
  "⌊": "⌋",
  "⌈": "⌉",
  "\\begin{cases}": "\\end{cases}",
};

const OUT_OF_PLACE = spellings([
  [", ;", "give each component its own field, and arguments no list"],
  ["!", "there is no factorial, so write the product out"],
  [": else then", "write a choice as condition ? a : b"],
]);

function isGroupOfThree({ text }: Token): boolean {
  return /^\d{3}\b/.test(text);
}

/** A place in a list of tokens, and the words for what should not be there. */
export class Cursor {
  private readonly tokens: Token[];
  private position = 0;
  private depth = 0;

  constructor(tokens: readonly Token[]) {
    this.tokens = [...tokens];
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  previous(): Token {
    return this.tokens[this.position - 1];
  }

  take(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  /** Takes the next token if it is one of these symbols, brackets or keywords. */
  accept(...texts: string[]): boolean {
    const { kind, text } = this.peek();
    const isNext = kind !== "name" && texts.includes(text);
    if (isNext) this.position++;
    return isNext;
  }

  /** Whether the next token follows the last with no space between. */
  isTouching(): boolean {
    return this.peek().start <= this.previous().end;
  }

  /** Makes a token of the next digit, as LaTeX does in `\frac12`. */
  splitOffDigit(): void {
    const token = this.peek();
    if (token.kind !== "number" || !/^\d\d+$/.test(token.text)) return;
    const first = { ...token, text: token.text[0], end: token.start + 1 };
    this.tokens.splice(this.position, 1, first, {
      ...token,
      text: token.text.slice(1),
      start: first.end,
    });
  }

  /** Every recursion passes through here, so that no formula can overflow the stack. */
  nested(read: () => Expression): Expression {
    if (++this.depth > LIMITS.formulaDepth) {
      const message = `the formula is nested more than ${LIMITS.formulaDepth} deep; flatten it`;
      throw new FormulaError(message, this.peek());
    }
    const expression = read();
    this.depth--;
    return expression;
  }

  close(opening: Token): void {
    const closing = CLOSING[opening.text];
    const token = this.peek();
    if (token.kind === "end") {
      throw new FormulaError(`this bracket is never closed; add “${closing}”`, opening);
    }
    if (token.kind !== "close") throw this.unexpected();
    if (!this.accept(closing)) {
      throw new FormulaError(`this does not close “${opening.text}”; write “${closing}”`, token);
    }
  }

  unexpected(): FormulaError {
    const token = this.peek();
    if (this.atDecimalComma()) {
      const orGroup = isGroupOfThree(this.peek(1)) ? ", or nothing if it groups thousands" : "";
      return new FormulaError(DECIMAL_COMMA + orGroup, token);
    }
    if (token.kind === "end")
      return new FormulaError("the formula ends too soon; complete it", token);
    if (token.kind === "close")
      return new FormulaError("this bracket closes nothing; remove it", token);
    if (token.kind === "number") {
      const isGroup = this.previous().kind === "number" && isGroupOfThree(token);
      const remedy = isGroup ? "add one, or remove the space" : "add one";
      return new FormulaError(`an operator is missing before ${token.text}; ${remedy}`, token);
    }
    const remedy = OUT_OF_PLACE.get(token.text) ?? "remove it";
    return new FormulaError(`“${token.text}” is not expected here; ${remedy}`, token);
  }

  atDecimalComma(): boolean {
    if (!isSymbol(this.peek(), ",")) return false;
    const before = this.previous();
    const after = this.peek(1);
    return before.kind === "number" && after.kind === "number" && after.start === before.end + 1;
  }
}

/** What the readers of calls and of cases need from the parser. */
export interface Reader {
  readonly cursor: Cursor;
  readonly parameters: ParameterNames;
  /** Reads an operand, and then every operator that binds tighter than `floor`. */
  expression(floor: number): Expression;
  /** Reads an operand alone, without a power that follows it. */
  operand(): Expression;
  startsImplicitFactor(): boolean;
}

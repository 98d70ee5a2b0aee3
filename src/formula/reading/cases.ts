import { choice, type Expression, FormulaError, NO_VALUE, number } from "../syntax.ts";
import type { Token } from "../tokens.ts";
import type { Cursor, Reader } from "./cursor.ts";

interface Case {
  readonly value: Expression;
  readonly condition: Expression;
}

const ALWAYS = number(1);

/** The first case that holds gives the value. */
function chained(cases: readonly Case[], otherwise: Expression): Expression {
  return cases.reduceRight((rest, { value, condition }) => {
    const isAlways = condition.kind === "number" && condition.value !== 0;
    return isAlways ? value : choice(condition, value, rest);
  }, otherwise);
}

function acceptWord(cursor: Cursor, ...words: string[]): boolean {
  const isNext = words.includes(cursor.peek().text);
  if (isNext) cursor.take();
  return isNext;
}

/** The rows `value & condition \\` that follow `\begin{cases}`. */
export function readLatexCases(
  reader: Reader,
  opening: Token,
  readCell: () => Expression,
): Expression {
  const { cursor } = reader;
  const cases: Case[] = [];
  do {
    const value = readCell();
    cursor.accept(",");
    if (!cursor.accept("&"))
      throw new FormulaError("a case needs a condition; add & and one", cursor.peek());
    acceptWord(cursor, "if", "for", "when");
    const isRest = acceptWord(cursor, "otherwise", "else", "elsewhere");
    cases.push({ value, condition: isRest ? ALWAYS : reader.expression(0) });
    cursor.accept(",", ";");
  } while (cursor.accept("\\\\") && cursor.peek().kind !== "close");
  cursor.close(opening);
  return chained(cases, NO_VALUE);
}

/** SymPy's `Piecewise((a, c), (b, True))`, or Mathematica's `Piecewise[{{a, c}}, b]`. */
export function readPiecewise(reader: Reader): Expression {
  const { cursor } = reader;
  const name = cursor.take();
  const misshapen = (): FormulaError =>
    new FormulaError("this form of Piecewise cannot be read; write condition ? a : b", name);
  const open = (): Token => {
    if (cursor.peek().kind !== "open") throw misshapen();
    return cursor.take();
  };
  const readCases = (): Case[] => {
    const cases: Case[] = [];
    do {
      const pair = open();
      const value = reader.expression(0);
      if (!cursor.accept(",")) throw misshapen();
      cases.push({ value, condition: reader.expression(0) });
      cursor.close(pair);
    } while (cursor.accept(","));
    return cases;
  };

  const opening = open();
  const list = opening.text === "[" ? open() : undefined;
  const cases = readCases();
  let otherwise = NO_VALUE;
  if (list) {
    cursor.close(list);
    otherwise = cursor.accept(",") ? reader.expression(0) : number(0);
  }
  cursor.close(opening);
  return chained(cases, otherwise);
}

import { FormulaError } from "../syntax.ts";
import { matchAt, type Token } from "../tokens.ts";
import { definitionOf } from "./functions.ts";
import { type Context, isGreekName, libraryName, subscriptAt, typesetName } from "./names.ts";
import { symbolToken } from "./symbols.ts";

/** Spacing, and the sizes of brackets. */
export const LATEX_LAYOUT =
  /\\([,;:!\s]|(q?quad|left|right|[bB]igg?[lr]?|displaystyle)(?![A-Za-z]))|\{\}/;

const COMMAND = /\\((begin|end)\{\w+\}|[A-Za-z]+|[^A-Za-z])/y;
/** A word set upright, as in `\mathrm{Pe}`, or one of Mathematica's letters, as in `\[Alpha]`. */
const WORD =
  /\\(?:(?:math(?:rm|it)|text(?:rm)?|operatorname)\{\s*(\p{L}\w*)\s*\}|\[([A-Z][a-z]+)\])/uy;

export function commandAt(start: number, context: Context): Token | undefined {
  const { text, parameters } = context;
  WORD.lastIndex = start;
  const word = WORD.exec(text);
  const written = word?.[0] ?? matchAt(COMMAND, text, start);
  if (!written) return undefined;
  const symbol = symbolToken(written, { start, end: start + written.length });
  if (symbol) return symbol;

  const stem = word ? (word[1] ?? word[2].toLowerCase()) : written.slice(1);
  const subscript = subscriptAt(text, start + written.length);
  const name = stem + subscript.plain;
  const span = { start, end: start + written.length + subscript.written.length };
  if (word || isGreekName(stem) || parameters.has(name)) return typesetName(name, span, context);
  if (definitionOf(name)) return libraryName(name, span);
  const remedy = stem === "log" ? "write log(a)/log(base)" : "write what it stands for";
  const shown = text.slice(start, span.end).slice(0, 30);
  throw new FormulaError(`“${shown}” is not among the LaTeX that can be read; ${remedy}`, span);
}

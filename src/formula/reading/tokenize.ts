import { FormulaError, type ParameterNames } from "../syntax.ts";
import { matchAt, NAME, type Token } from "../tokens.ts";
import { withBarsPaired } from "./bars.ts";
import { definitionOf } from "./functions.ts";
import {
  type Context,
  isGreekName,
  libraryName,
  namesAt,
  subscriptAt,
  typesetName,
} from "./names.ts";
import { numberAt } from "./numbers.ts";
import { symbolAt, symbolToken } from "./symbols.ts";
import { bodyOf } from "./wrappers.ts";

/** Spacing, and the sizes of brackets. */
const LATEX_LAYOUT = /\\([,;:!\s]|(q?quad|left|right|[bB]igg?[lr]?|displaystyle)(?![A-Za-z]))|\{\}/;
const COMMAND = /\\((begin|end)\{\w+\}|[A-Za-z]+|[^A-Za-z])/y;

/** With the invisible marks of typeset text, MATLAB's continuation of a line, and NumPy's casts. */
const SPACE = new RegExp(
  String.raw`([\s\u200b-\u200f\u2060-\u2063]|\.\.\.|\.astype\(\w+\)|${LATEX_LAYOUT.source})+`,
  "y",
);
const RAISED_NUMBER = /⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/y;
const RAISED_FORMULA = /[⁺⁻⁽⁾⁰¹²³⁴⁵⁶⁷⁸⁹ˣʸᵗ]+/y;
/** The `mod` of `x mod 2`. */
const MOD = /mod(?=\s+[\w.])/y;

/** Compatibility normalization turns raised characters into plain ones. */
function lowered(raised: string): string {
  return raised.normalize("NFKC").replaceAll("−", "-");
}

/** `x²`, or `e⁻²ˣ`, whose exponent gets brackets. */
function exponentAt(start: number, context: Context): Token[] | undefined {
  const digits = matchAt(RAISED_NUMBER, context.text, start) ?? "";
  const nextName = matchAt(NAME, context.text, start + digits.length) ?? "";
  if (digits && (!/^[ˣʸᵗ]/.test(nextName) || context.parameters.has(nextName))) {
    return [{ kind: "superscript", text: lowered(digits), start, end: start + digits.length }];
  }
  const raised = matchAt(RAISED_FORMULA, context.text, start);
  if (!raised) return undefined;
  const end = start + raised.length;
  const text = context.text.slice(0, start) + lowered(raised);
  return [
    { kind: "symbol", text: "^", start, end: start },
    { kind: "open", text: "(", start, end: start },
    ...tokensFrom(start, { ...context, text, isLatex: true }),
    { kind: "close", text: ")", start: end, end },
  ];
}

function tokensAt(start: number, context: Context): Token[] {
  const { text, parameters } = context;
  if (matchAt(MOD, text, start) && !parameters.has("mod")) {
    return [{ kind: "symbol", text: "%", start, end: start + "mod".length }];
  }
  const single = numberAt(text, start, parameters) ?? commandAt(start, context);
  if (single) return [single];
  return namesAt(start, context) ?? exponentAt(start, context) ?? [symbolAt(text, start)];
}

function tokensFrom(start: number, context: Context): Token[] {
  const afterSpace = (at: number): number => at + (matchAt(SPACE, context.text, at)?.length ?? 0);
  const tokens: Token[] = [];
  let position = afterSpace(start);
  while (position < context.text.length) {
    tokens.push(...tokensAt(position, context));
    position = afterSpace(tokens[tokens.length - 1].end);
  }
  return tokens;
}

/** The tokens of a formula in any of the notations, each with its place in the text. */
export function tokenize(text: string, parameters: ParameterNames, isCondition = false): Token[] {
  const { start, end } = bodyOf(text, parameters, isCondition);
  const isLatex = /\\\S|\$|\^\{/.test(text);
  // LaTeX's tie is a space.
  const body = text.slice(0, end).replaceAll("~", isLatex ? " " : "~");
  const tokens = withBarsPaired(tokensFrom(start, { text: body, parameters, isLatex }));
  return [...tokens, { kind: "end", text: "", start: text.length, end: text.length }];
}

/** A word set upright, as in `\mathrm{Pe}`, or one of Mathematica's letters, as in `\[Alpha]`. */
const WORD =
  /\\(?:(?:math(?:rm|it)|text(?:rm)?|operatorname)\{\s*(\p{L}\w*)\s*\}|\[([A-Z][a-z]+)\])/uy;

function commandAt(start: number, context: Context): Token | undefined {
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

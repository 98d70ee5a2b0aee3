import { FormulaError, type ParameterNames } from "../syntax.ts";
import { matchAt, NAME, type Token } from "../tokens.ts";

/** The point of `0.and.` belongs to Fortran's operator. */
const MANTISSA = /\d+(_\d{3})*(\.(?!(and|or|[lg][te]|eq|ne)\.)\d*)?|\.\d+/iy;
const EXPONENT = /e[-+−]?\d+/iy;
/** With a dash for the minus sign, Fortran's `d`, or Mathematica's `*^`. */
const FOREIGN_EXPONENT = /([ed]|\*\^)[-+−–—‐‑‒]?\d+/iy;
/** The precision, as C and Fortran write it after a decimal number. */
const SUFFIX = /(f|_[dsw]p|_real\d+|_[48])(?![\p{L}\d_])/iuy;
const LETTER_FOR_TIMES = /\s*x\s*10(\^|[⁻⁰¹²³⁴-⁹])/y;
const FRACTION = /[¼-¾⅐-⅞]/y;

export function numberAt(
  text: string,
  start: number,
  parameters: ParameterNames,
): Token | undefined {
  const fraction = matchAt(FRACTION, text, start);
  if (fraction) {
    const [above, below] = fraction.normalize("NFKC").split("⁄").map(Number);
    return { kind: "number", text: String(above / below), start, end: start + 1 };
  }
  const mantissa = matchAt(MANTISSA, text, start);
  if (!mantissa) return undefined;
  let end = start + mantissa.length;
  // With a parameter d, 2d-3 is a product and a difference.
  const unlessParameter = (pattern: RegExp): string =>
    parameters.has(matchAt(NAME, text, end) ?? "") ? "" : (matchAt(pattern, text, end) ?? "");

  if (!parameters.has("x10") && matchAt(LETTER_FOR_TIMES, text, end)) {
    const span = { start: end, end: text.indexOf("x", end) + 1 };
    throw new FormulaError("x is the coordinate; write * for “times”, or a number as 1.5e-3", span);
  }
  const exponent = matchAt(EXPONENT, text, end) ?? unlessParameter(FOREIGN_EXPONENT);
  end += exponent.length;
  if (mantissa.includes(".") || exponent) end += unlessParameter(SUFFIX).length;
  const power = exponent.replace(/^(\*\^|.)/, "e").replace(/[^e+\d]/, "-");
  return { kind: "number", text: mantissa.replaceAll("_", "") + power, start, end };
}

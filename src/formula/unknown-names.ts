import {
  CONSTANTS,
  isReservedFunction,
  isReservedName,
  RESERVED_FUNCTIONS,
  VARIABLES,
} from "./builtins.ts";
import type { Reading } from "./parse.ts";
import { definitionOf } from "./reading/functions.ts";
import { looseSpelling, splitName } from "./reading/names.ts";
import { type Fix, namesIn, type ParameterNames, type Span } from "./syntax.ts";
import { isSymbol, spellings, type Token } from "./tokens.ts";

/** A name that is neither built in nor a parameter, and what may have been meant. */
export interface UnknownName {
  readonly name: string;
  /** Its first use. */
  readonly span: Span;
  readonly message: string;
  /** The likeliest first. Each has the whole formula with that spelling in every place. */
  readonly fixes: readonly Fix[];
  /** False for a function that formulas lack: a parameter of its name would make a wrong product. */
  readonly couldBeParameter: boolean;
}

const LIKELY_MEANINGS = spellings([
  ["r", ["sqrt(x^2+y^2)", "x"]],
  ["time", ["t"]],
  ["x1 x_1", ["x"]],
  ["x2", ["x^2", "y"]],
  ["x_2", ["y"]],
]);

/** Functions that formulas lack, or on which languages disagree. */
const MISSING_FUNCTIONS = spellings([
  ["sinc", "write sin(a)/a or sin(pi a)/(pi a)"],
  ["sqr", "write (…)^2 or sqrt(…)"],
  ["int", "write floor(…) or trunc(…)"],
  ["lg", "write log10(…) or log2(…)"],
  ["norm", "write hypot(a, b) or abs(…)"],
  ["ones", "write 1"],
  ["zeros", "write 0"],
  ["step", "write heaviside(…)"],
  ["dirac diracdelta", "write a narrow pulse, such as exp(-(x/0.01)^2)/(0.01 sqrt(pi))"],
  ["rand randn random randomreal", "write a sum of sines for a rough field"],
  ["diff grad div dx dy derivative", "write the derivative out"],
  [
    "sum erfinv erfcx integrate factorial besselj besseli besselk bessely j0 j1",
    "write it with the known functions",
  ],
]);

const REMARKS = spellings([
  ["z", "formulas know x, y and t, so add it to the parameters only if it is a constant"],
  [
    "u",
    "only a transport problem’s coefficients, fluxes and Robin data may use the solution, so add it to the parameters only if it is a constant",
  ],
  ["inf Inf Infinity oo", "write a large number in its place"],
  ["on_boundary", "a rule holds only on the boundary, so write true in its place"],
]);

const UNITS = new Set("m mm cm km s h g kg K C N Pa J W kW mol rad".split(" "));

/** What JSON leaves of `\frac`, `\tanh`, `\theta` or `\right` if the backslash is not doubled. */
const SWALLOWED_BACKSLASH = /\frac|\t(an|imes|heta|ext)|\right/;

const BUILT_IN_VALUES = [...VARIABLES, ...CONSTANTS.keys()];

/** Whether one letter is missing or too many, or the letters are in another order. */
function isSlipFor(typed: string, word: string): boolean {
  const shortened = (text: string): string[] =>
    [...text].map((_, i) => text.slice(0, i) + text.slice(i + 1));
  const sorted = (text: string): string => [...text].sort().join("");
  return (
    shortened(typed).includes(word) ||
    shortened(word).includes(typed) ||
    sorted(typed) === sorted(word)
  );
}

/** `sin2x` is sin(2*x), and `xy` is x*y. A function takes the words up to the next function. */
function asProduct(
  name: string,
  parameters: ParameterNames,
  isCalled: boolean,
): string | undefined {
  const isValue = (word: string): boolean => BUILT_IN_VALUES.includes(word) || parameters.has(word);
  const isDigits = (word: string): boolean => /^\d+$/.test(word);
  const words = splitName(
    name,
    (word) => isReservedFunction(word) || isValue(word) || isDigits(word),
  );
  if (!words) return undefined;
  const factors: { head?: string; parts: string[] }[] = [{ parts: [] }];
  for (const word of words) {
    const { parts } = factors[factors.length - 1];
    if (isReservedFunction(word)) factors.push({ head: word.toLowerCase(), parts: [] });
    else if (!isDigits(word) || parts.length === 0) parts.push(word);
    // A digit after a letter is a power that lost its height, or else part of a name such as x0.
    else if (/^[2-4]$/.test(word) && "xyt".includes(parts[parts.length - 1]))
      parts.push(`${parts.pop()}^${word}`);
    else return undefined;
  }
  const lacksArgument = factors.some(
    ({ head, parts }, i) => head && parts.length === 0 && !(isCalled && i === factors.length - 1),
  );
  if (lacksArgument) return undefined;
  const written = factors.map(({ head, parts }) => {
    const product = parts.join("*");
    return head && product ? `${head}(${product})` : (head ?? product);
  });
  return written.filter((factor) => factor !== "").join("*");
}

function likelySpellings(name: string, parameters: ParameterNames, isCalled: boolean): string[] {
  const loose = (word: string): string => looseSpelling(word).toLowerCase();
  const lookalikes = [...BUILT_IN_VALUES, ...parameters.keys()].filter(
    (known) => loose(known) === loose(name),
  );
  if (lookalikes.length > 0) return lookalikes.slice(0, 2);
  const meanings = LIKELY_MEANINGS.get(name);
  if (meanings) return meanings;
  const product = asProduct(name, parameters, isCalled);
  // xsin(y) is a product, but sine(y) is a slip.
  if (product && (!isCalled || /\*[a-z]{2,}$/.test(product))) return [product];
  const isLongCall = isCalled && name.length > 2 && name.length < 7;
  const meant = [...RESERVED_FUNCTIONS].find(
    (word) => isLongCall && isSlipFor(name.toLowerCase(), word),
  );
  return [meant ?? product ?? []].flat();
}

/** A product stays together below a fraction bar or in an exponent: 1/xy is 1/(x*y). */
function spellingAt(spelling: string, tokens: readonly Token[], index: number): string {
  const before = tokens
    .slice(0, index)
    .findLast((token) => !isSymbol(token, "-") && token.kind !== "number");
  const next = tokens[index + 1];
  const isHeld = before !== undefined && isSymbol(before, "/", "^");
  const runsOn = next.kind === "open" || next.kind === "superscript" || isSymbol(next, "^");
  return isHeld && !runsOn && spelling.includes("*") ? `(${spelling})` : spelling;
}

function respelled(text: string, tokens: readonly Token[], name: string, spelling: string): string {
  return tokens.reduceRight((result, { kind, text: word, start, end }, index) => {
    if (kind !== "name" || word !== name) return result;
    return result.slice(0, start) + spellingAt(spelling, tokens, index) + result.slice(end);
  }, text);
}

/** The names in a formula that have no value. */
export function unknownNamesIn({ tree }: Reading, parameters: ParameterNames): string[] {
  return [...namesIn(tree).keys()].filter((name) => !isReservedName(name) && !parameters.has(name));
}

export function explainUnknownName(
  name: string,
  { text, tokens }: Reading,
  parameters: ParameterNames,
): UnknownName {
  const index = tokens.findIndex((token) => token.kind === "name" && token.text === name);
  const { start, end } = tokens[index];
  const isCalled = tokens[index + 1].kind === "open";
  const quoted = `“${name.slice(0, 40)}”`;
  const refusal = (message: string, couldBeParameter: boolean): UnknownName => {
    return { name, span: { start, end }, message, fixes: [], couldBeParameter };
  };

  if (SWALLOWED_BACKSLASH.test(text)) {
    return refusal(`${quoted} is not a known name; in JSON, write each backslash twice`, false);
  }
  const replacement = isCalled ? MISSING_FUNCTIONS.get(name.toLowerCase()) : undefined;
  if (replacement) return refusal(`${quoted} is not a known function; ${replacement}`, false);
  const isUnit = UNITS.has(name) && /\d\s$/.test(text.slice(0, start));
  const remark = isUnit
    ? "leave it out if it is a unit, or add it to the parameters"
    : REMARKS.get(name);
  if (remark)
    return refusal(`${quoted} is not a known name; ${remark}`, remark.includes("parameters"));

  const likely = definitionOf(name) ? [] : likelySpellings(name, parameters, isCalled);
  const first = likely.length > 0 ? `write ${likely.join(" or ")}, or ` : "";
  const message = isCalled
    ? `${quoted} is not a known function; ${first}if it is a factor, add it to the parameters`
    : `${quoted} is not a known name; ${first}add it to the parameters`;
  const fixes = likely.map((spelling) => ({
    spelling,
    formula: respelled(text, tokens, name, spelling),
  }));
  return { ...refusal(message, true), fixes };
}

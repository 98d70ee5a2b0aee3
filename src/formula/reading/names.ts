import { memoized } from "../../core/memoized.ts";
import { canonicalName, isReservedFunction, isReservedName } from "../builtins.ts";
import { FormulaError, type ParameterNames, type Span } from "../syntax.ts";
import { matchAt, NAME, spellings, type Token } from "../tokens.ts";
import { definitionOf, DOLFIN_EPS } from "./functions.ts";

/** What a name's meaning depends on. */
export interface Context {
  /** The formula, up to the end of its body. */
  readonly text: string;
  readonly parameters: ParameterNames;
  readonly isLatex: boolean;
}

const GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΣΦΨΩ";
export const GREEK_NAMES = (
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau " +
  "upsilon phi chi psi omega Gamma Delta Theta Lambda Sigma Phi Psi Omega"
).split(" ");

/** A longer name is not searched for the words that it might be made of. */
const MAX_PRODUCT_LETTERS = 16;

const KEYWORDS = new Set(["and", "or", "not", "if", "then", "else"]);

const NAMED_NUMBERS = spellings([
  ["true True TRUE", 1],
  ["false False FALSE", 0],
  ["M_PI_2", Math.PI / 2],
  ["M_PI_4", Math.PI / 4],
  ["M_SQRT2 SQRT2", Math.SQRT2],
  ["M_LN2 LN2", Math.LN2],
  ["M_LN10 LN10", Math.LN10],
  ["DOLFIN_EPS", DOLFIN_EPS],
  ["DOLFIN_EPS_LARGE", 1e-14],
]);
const OTHER_SPELLINGS = spellings([
  ["M_PI DOLFIN_PI", "pi"],
  ["M_E", "e"],
]);

const MODULE =
  /((np|numpy|jnp|torch|[Mm]ath|sp|sym|sympy|scipy|sc|constants|special|linalg|random|ufl|dolfin|df|fenics|fe|fd)\.|(std|numbers)::)+(?=\p{L})/uy;
const SUBSCRIPT = /_\{(\\[a-z]+\{\w+\}|\\?\w+)\}|_\\?[A-Za-z\d]+|[₀-₉]+/y;
/** `x[0]`, NumPy's `x[:, 0]`, and the start of Mathematica's `x[[1]]`. */
const INDEX = /\s*\[\[?\s*((:|\.\.\.)\s*,\s*)?\d+\s*\]/y;
/** Unicode counts these as letters. */
const RAISED = /(?!^)[ˣʸᵗˆ]/;
/** E is Euler's number where it is the base of an exponential; in E^2 it is more likely a modulus. */
const EXPONENTIAL = /\s*(\^|\*\*)(?!\s*[\d.])/y;

export function isGreekName(name: string): boolean {
  return GREEK_NAMES.includes(name.replace(/^var/, ""));
}

/** The same for `ε_1`, `eps1` and `varepsilon_1`. */
export function looseSpelling(name: string): string {
  const spelled = [...name.normalize("NFKC")].map(
    (letter) => GREEK_NAMES[GREEK_LETTERS.indexOf(letter)] ?? letter,
  );
  return spelled
    .join("")
    .replace(/^(var)?eps(ilon)?/, "eps")
    .replace(/^var/, "")
    .replace("infty", "inf")
    .replaceAll("_", "");
}

/** Cuts a name into known words, each as long as it can be: `kt` is k and t. */
export function splitName(name: string, isKnown: (word: string) => boolean): string[] | undefined {
  if (name === "") return [];
  if (name.length > MAX_PRODUCT_LETTERS) return undefined;
  for (let length = name.length; length > 0; length--) {
    if (!isKnown(name.slice(0, length))) continue;
    const rest = splitName(name.slice(length), isKnown);
    return rest && [name.slice(0, length), ...rest];
  }
  return undefined;
}

function isValueName(name: string, parameters: ParameterNames): boolean {
  return parameters.has(name) || (isReservedName(name) && !isReservedFunction(name));
}

const byLooseSpelling = memoized(
  (parameters: ParameterNames) =>
    new Map([...parameters.keys()].map((name) => [looseSpelling(name), name])),
);

function parameterSpelledLike(name: string, parameters: ParameterNames): string | undefined {
  return parameters.has(name) ? name : byLooseSpelling(parameters).get(looseSpelling(name));
}

/** The subscript at this position, as it is written and as the end of a plain name. */
export function subscriptAt(text: string, position: number): { written: string; plain: string } {
  const written = matchAt(SUBSCRIPT, text, position) ?? "";
  const lowered = written.normalize("NFKC").replace(/\\[a-z]+\{|[\\{}_]/g, "");
  return { written, plain: written && `_${lowered}` };
}

/** A name that no plain text spells this way: a LaTeX command, a Greek letter, or a subscripted one. */
export function typesetName(name: string, span: Span, { parameters }: Context): Token {
  const parameter = parameterSpelledLike(name, parameters);
  if (parameter && !isReservedName(name)) return { kind: "name", text: parameter, ...span };
  return wordToken(name, span);
}

function wordToken(word: string, span: Span): Token {
  const value = NAMED_NUMBERS.get(word);
  if (value !== undefined) return { kind: "number", text: String(value), ...span };
  if (KEYWORDS.has(word.toLowerCase()))
    return { kind: "keyword", text: word.toLowerCase(), ...span };
  if (isReservedFunction(word)) return { kind: "function", text: word, ...span };
  return { kind: "name", text: OTHER_SPELLINGS.get(word) ?? canonicalName(word), ...span };
}

/** A name from a library, as in `np.exp`, which no parameter can hide. */
export function libraryName(name: string, span: Span): Token {
  if (definitionOf(name)) return { kind: "function", text: name, ...span };
  return wordToken(name === "E" ? "e" : name, span);
}

function coordinate(name: string, index: string, span: Span): Token {
  const axis =
    name === "x" && !index.includes("[[") ? "xy"[Number(index.replace(/\D/g, ""))] : undefined;
  if (axis) return { kind: "name", text: axis, ...span };
  throw new FormulaError(
    "only x[0] and x[1] have an index; write x and y for the coordinates",
    span,
  );
}

/** In typeset mathematics, letters side by side are a product: `e^{-kt}` and `ωt`. */
function typesetProduct(name: string, span: Span, context: Context): Token[] {
  const { parameters } = context;
  const factors = splitName(
    name,
    (word) => isValueName(word, parameters) || parameterSpelledLike(word, parameters) !== undefined,
  );
  if (!factors || definitionOf(name) || KEYWORDS.has(name))
    return [typesetName(name, span, context)];
  const isAsWritten = name.length === span.end - span.start;
  let end = span.start;
  return factors.map((factor) => {
    const start = end;
    end += factor.length;
    return typesetName(factor, isAsWritten ? { start, end } : span, context);
  });
}

export function namesAt(start: number, context: Context): Token[] | undefined {
  const { text, parameters, isLatex } = context;
  const module = matchAt(MODULE, text, start) ?? "";
  const whole = matchAt(NAME, text, start + module.length);
  if (!whole || (/^[ˣʸᵗˆ]/.test(whole) && !parameters.has(whole))) return undefined;
  const spanOf = (written: string): Span => ({ start, end: start + written.length });
  if (module) return [libraryName(whole, spanOf(module + whole))];

  const word = parameters.has(whole) ? whole : whole.split(RAISED)[0];
  const stem = word.replace(/_$/, "");
  const subscript = subscriptAt(text, start + stem.length);
  if (subscript.written) {
    const name = stem.normalize("NFKC") + subscript.plain;
    return [typesetName(name, spanOf(stem + subscript.written), context)];
  }
  const span = spanOf(word);
  if (isValueName(word, parameters) || !definitionOf(word)) {
    const index = matchAt(INDEX, text, span.end);
    if (index) return [coordinate(word, index, spanOf(word + index))];
  }
  if (parameters.has(word)) return [{ kind: "name", text: word, ...span }];
  if (word === "E" && matchAt(EXPONENTIAL, text, span.end)) return [wordToken("e", span)];
  const isTypeset = isLatex || /[^ -~]/.test(word);
  if (isTypeset && !isReservedName(word))
    return typesetProduct(word.normalize("NFKC"), span, context);
  return [wordToken(word, span)];
}

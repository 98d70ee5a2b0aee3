import { GREEK_NAMES } from "./reading/names.ts";
import {
  type Expression,
  NO_VALUE,
  OPERATOR_PRECEDENCE,
  PRECEDENCE,
  precedenceOf,
} from "./syntax.ts";

type Binary = Extract<Expression, { kind: "binary" }>;

const OPERATOR_TEX: ReadonlyMap<string, string> = new Map([
  ["<=", "\\le"],
  [">=", "\\ge"],
  ["==", "="],
  ["!=", "\\ne"],
  ["&&", "\\;\\text{and}\\;"],
  ["||", "\\;\\text{or}\\;"],
]);

/** `eps` is ε, `k_1` and `k1` are k₁, and a longer word is set upright. */
export function nameToTex(name: string): string {
  const [, stem, subscript] = /^(\p{L}+)_?(.*)$/u.exec(name) ?? [name, name, ""];
  const lowered = subscript === "" ? "" : `_{\\mathrm{${subscript.replaceAll("_", "\\_")}}}`;
  if (stem === "eps" || stem === "epsilon") return `{\\varepsilon}${lowered}`;
  if (GREEK_NAMES.includes(stem)) return `{\\${stem}}${lowered}`;
  return stem.length === 1 ? `${stem}${lowered}` : `\\mathrm{${stem}}${lowered}`;
}

function numberToTex(value: number): string {
  const isPlain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e5);
  if (isPlain) return String(value);
  const [mantissa, exponent] = value.toExponential().split("e");
  const power = `10^{${Number(exponent)}}`;
  return mantissa === "1" ? power : `${mantissa}\\times ${power}`;
}

/** Typesets the tree, so that the reader sees how the text was understood. */
export function toTex(expression: Expression): string {
  switch (expression.kind) {
    case "number":
      return numberToTex(expression.value);
    case "name":
      return nameToTex(expression.name);
    case "negate":
      return `-${bracketed(expression.operand, PRECEDENCE.product, true)}`;
    case "not":
      return `\\lnot ${bracketed(expression.operand, PRECEDENCE.power)}`;
    case "binary":
      return binaryToTex(expression);
    case "call":
      return callToTex(expression.name, expression.args.map(toTex).join(",\\,"));
    case "choice":
      return `\\begin{cases} ${caseRows(expression).join(" \\\\ ")} \\end{cases}`;
  }
}

/** A choice within the last branch of another continues its list. */
function caseRows(expression: Expression): string[] {
  if (expression === NO_VALUE) return [];
  if (expression.kind !== "choice") return [`${toTex(expression)} & \\text{otherwise}`];
  const row = `${toTex(expression.whenTrue)} & \\text{if } ${toTex(expression.condition)}`;
  return [row, ...caseRows(expression.whenFalse)];
}

/** A number that is set as a power of ten binds as a power does. */
function texPrecedence(expression: Expression): number {
  const isPower = expression.kind === "number" && numberToTex(expression.value).includes("^");
  return isPower ? PRECEDENCE.power : precedenceOf(expression);
}

/** Brackets what binds more loosely than `least`, and a minus sign that follows an operator. */
function bracketed(expression: Expression, least: number, followsOperator = false): string {
  const tex = toTex(expression);
  const needsBrackets = texPrecedence(expression) < least || (followsOperator && tex[0] === "-");
  return needsBrackets ? `\\left(${tex}\\right)` : tex;
}

function binaryToTex({ operator, left, right }: Binary): string {
  if (operator === "/") return `\\frac{${toTex(left)}}{${toTex(right)}}`;
  if (operator === "^") return `{${bracketed(left, PRECEDENCE.atom)}}^{${toTex(right)}}`;
  const precedence = OPERATOR_PRECEDENCE[operator];
  const isArithmetic = precedence >= PRECEDENCE.sum;
  const isComparison = precedence === PRECEDENCE.comparison;
  const first = bracketed(left, isComparison ? precedence + 1 : precedence);
  const secondLeast = isComparison || operator === "-" ? precedence + 1 : precedence;
  const second = bracketed(right, secondLeast, isArithmetic);
  if (operator !== "*") return `${first} ${OPERATOR_TEX.get(operator) ?? operator} ${second}`;
  // Without a dot, 2·3 would read as 23 and 2·½ as two and a half.
  const needsDot = /^(\{*\d|\\frac)/.test(second);
  return `${first}${needsDot ? " \\cdot " : "\\,"}${second}`;
}

function callToTex(name: string, args: string): string {
  if (name === "sqrt") return `\\sqrt{${args}}`;
  if (name === "abs") return `\\left|${args}\\right|`;
  if (name === "floor") return `\\left\\lfloor ${args}\\right\\rfloor `;
  if (name === "ceil") return `\\left\\lceil ${args}\\right\\rceil `;
  if (name === "cbrt") return `\\sqrt[3]{${args}}`;
  const shown = name === "log" ? "ln" : name;
  const head = /^log\d+$/.test(name) ? `\\log_{${name.slice(3)}}` : `\\operatorname{${shown}}`;
  return `${head}\\!\\left(${args}\\right)`;
}

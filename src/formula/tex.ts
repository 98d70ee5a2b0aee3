import { type Expression, OPERATOR_PRECEDENCE, PRECEDENCE } from "./syntax.ts";

type Binary = Extract<Expression, { kind: "binary" }>;

const GREEK = new Set(
  (
    "alpha beta gamma delta zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi " +
    "omega Gamma Delta Theta Lambda Sigma Phi Psi Omega"
  ).split(" "),
);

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
  if (GREEK.has(stem)) return `{\\${stem}}${lowered}`;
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
    case "choice": {
      const first = `${toTex(expression.whenTrue)} & \\text{if } ${toTex(expression.condition)}`;
      const second = `${toTex(expression.whenFalse)} & \\text{otherwise}`;
      return `\\begin{cases} ${first} \\\\ ${second} \\end{cases}`;
    }
  }
}

function precedenceOf(expression: Expression): number {
  switch (expression.kind) {
    case "binary":
      return OPERATOR_PRECEDENCE[expression.operator];
    case "negate":
    case "not":
      return PRECEDENCE.sign;
    case "choice":
      return PRECEDENCE.choice;
    case "number":
      return numberToTex(expression.value).includes("^") ? PRECEDENCE.power : PRECEDENCE.atom;
    default:
      return PRECEDENCE.atom;
  }
}

/** Brackets what binds more loosely than `least`, and a minus sign that follows an operator. */
function bracketed(expression: Expression, least: number, followsOperator = false): string {
  const tex = toTex(expression);
  const needsBrackets = precedenceOf(expression) < least || (followsOperator && tex[0] === "-");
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
  const shown = name === "log" ? "ln" : name;
  return `\\operatorname{${shown}}\\!\\left(${args}\\right)`;
}

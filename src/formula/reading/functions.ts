import { UNARY_FUNCTIONS } from "../builtins.ts";
import {
  binary,
  type BinaryOperator,
  call,
  choice,
  type Expression,
  negate,
  number,
} from "../syntax.ts";
import { spellings } from "../tokens.ts";

/** A function that can be written, in terms of what a syntax tree holds. */
export interface Definition {
  /** How many arguments it takes. */
  readonly least: number;
  readonly most: number;
  readonly build: (...args: Expression[]) => Expression;
}

const [ZERO, ONE, TWO] = [0, 1, 2].map(number);
const DEGREE = binary("/", { kind: "name", name: "pi", span: { start: 0, end: 0 } }, number(180));
/** The tolerance of FEniCS's `near`. */
export const DOLFIN_EPS = 3e-16;

function taking(least: number, build: Definition["build"], most = least): Definition {
  return { least, most, build };
}

function primitive(name: string, count = 1, most = count): Definition {
  return taking(count, (...args) => call(name, ...args), most);
}

function operator(symbol: BinaryOperator, most = 2): Definition {
  return taking(2, (...args) => args.reduce((a, b) => binary(symbol, a, b)), most);
}

function reciprocal(name: string): Definition {
  return taking(1, (a) => binary("/", ONE, call(name, a)));
}

function inDegrees(name: string): Definition {
  return taking(1, (a) => call(name, binary("*", DEGREE, a)));
}

/** sign(a) f(|a|). */
function odd(a: Expression, f: (magnitude: Expression) => Expression): Expression {
  return binary("*", call("sign", a), f(call("abs", a)));
}

function isWithin(a: Expression, b: Expression, tolerance: Expression): Expression {
  return binary("<=", call("abs", binary("-", a, b)), tolerance);
}

function heaviside(a: Expression, atZero = number(0.5)): Expression {
  return choice(binary(">", a, ZERO), ONE, choice(binary("<", a, ZERO), ZERO, atZero));
}

function withSignOf(a: Expression, b: Expression): Expression {
  return choice(binary("<", b, ZERO), negate(call("abs", a)), call("abs", a));
}

/** Halves go away from zero. */
function round(a: Expression, decimals?: Expression): Expression {
  if (!decimals) return odd(a, (size) => call("floor", binary("+", size, number(0.5))));
  const scale = binary("^", number(10), decimals);
  return binary("/", round(binary("*", scale, a)), scale);
}

function hypot(...args: Expression[]): Expression {
  const squares = args.map((a) => binary("^", a, TWO));
  return call(
    "sqrt",
    squares.reduce((sum, square) => binary("+", sum, square)),
  );
}

/** With NumPy's tolerances. */
function isClose(a: Expression, b: Expression): Expression {
  return isWithin(a, b, binary("+", number(1e-8), binary("*", number(1e-5), call("abs", b))));
}

function logarithm(a: Expression, base?: Expression): Expression {
  return base ? binary("/", call("log", a), call("log", base)) : call("log", a);
}

const DEFINITIONS = spellings<Definition>([
  ...[...UNARY_FUNCTIONS.keys()].map((name): [string, Definition] => [name, primitive(name)]),
  ...["sin", "cos", "tan", "sinh", "cosh", "tanh"].flatMap((name): [string, Definition][] => [
    [`arc${name} ar${name}`, primitive(`a${name}`)],
    [`d${name}`, primitive(name)],
  ]),
  ["datan", primitive("atan")],
  ["atan2 arctan2 atan_2 datan2", primitive("atan2", 2)],
  ["sec", reciprocal("cos")],
  ["csc cosec", reciprocal("sin")],
  ["cot", reciprocal("tan")],
  ["sech", reciprocal("cosh")],
  ["csch", reciprocal("sinh")],
  ["coth", reciprocal("tanh")],
  ["sind", inDegrees("sin")],
  ["cosd", inDegrees("cos")],
  ["tand", inDegrees("tan")],
  ["radians deg2rad", taking(1, (a) => binary("*", DEGREE, a))],
  ["degrees rad2deg", taking(1, (a) => binary("/", a, DEGREE))],

  ["pow power", operator("^")],
  ["square", taking(1, (a) => binary("^", a, TWO))],
  ["dsqrt", primitive("sqrt")],
  ["hypot", taking(2, hypot, Infinity)],
  ["dexp", primitive("exp")],
  ["exp2", taking(1, (a) => binary("^", TWO, a))],
  ["log", taking(1, logarithm, 2)],
  ["ln dlog alog log_e", primitive("log")],
  ["log_10", primitive("log10")],
  ["log_2", primitive("log2")],
  ["rational", operator("/")],

  ["fabs dabs absolute", primitive("abs")],
  ["sgn signum", primitive("sign")],
  // Fortran's sign has two arguments.
  ["sign", taking(1, (a, b) => (b ? withSignOf(a, b) : call("sign", a)), 2)],
  ["copysign", taking(2, withSignOf)],
  ["min minimum fmin dmin1 min_value", primitive("min", 2, Infinity)],
  ["max maximum fmax dmax1 max_value", primitive("max", 2, Infinity)],
  ["clip clamp", taking(3, (a, low, high) => call("min", call("max", a, low), high))],
  ["ceiling", primitive("ceil")],
  ["trunc fix", taking(1, (a) => odd(a, (size) => call("floor", size)))],
  ["round nint", taking(1, round, 2)],
  ["mod modulo", primitive("mod", 2)],
  ["fmod rem", taking(2, (a, b) => odd(a, (size) => call("mod", size, call("abs", b))))],
  ["heaviside heavisidetheta", taking(1, heaviside, 2)],
  ["unitstep", taking(1, (a) => binary(">=", a, ZERO))],

  ["if", taking(2, (condition, a, b = ZERO) => choice(condition, a, b), 3)],
  ["where ifelse conditional", taking(3, choice)],
  ["merge", taking(3, (a, b, condition) => choice(condition, a, b))],
  ["and logical_and", operator("&&", Infinity)],
  ["or logical_or", operator("||", Infinity)],
  ["not logical_not", taking(1, (operand) => ({ kind: "not", operand }))],
  ["lt", operator("<")],
  ["le", operator("<=")],
  ["gt", operator(">")],
  ["ge", operator(">=")],
  ["eq", operator("==")],
  ["ne", operator("!=")],
  ["near", taking(2, (a, b, tolerance = number(DOLFIN_EPS)) => isWithin(a, b, tolerance), 3)],
  ["isclose", taking(2, isClose)],

  ["float float32 float64 double dble constant boole", taking(1, (a) => a)],
  ["ones_like", taking(1, () => ONE)],
  ["zeros_like", taking(1, () => ZERO)],
]);

/** Function names are read in any case. */
export function definitionOf(name: string): Definition | undefined {
  return DEFINITIONS.get(name.toLowerCase());
}

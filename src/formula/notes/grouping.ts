import type { Reading } from "../parse.ts";
import { children, type Expression, hasVariable, type Span } from "../syntax.ts";
import { type Note, noteOn } from "./note.ts";

/** A factor of a product, and what joins it to the one before: `*`, `/`, a space or nothing. */
interface Factor extends Span {
  readonly tree: Expression;
  readonly joint: string;
}

function isProduct(tree: Expression): tree is Extract<Expression, { kind: "binary" }> {
  return tree.kind === "binary" && (tree.operator === "*" || tree.operator === "/");
}

/** The factors of a product as they were written, or none if a function's definition made it. */
function factorsOf(tree: Expression, reading: Reading): Factor[] {
  const { sources, text } = reading;
  if (!isProduct(tree)) return [];
  const left = sources.get(tree.left);
  const right = sources.get(tree.right);
  if (!left || !right) return [];
  const between = text.slice(left.end, right.start);
  const isImplicit = !reading.tokens.some(({ start }) => start >= left.end && start < right.start);
  // `\frac{a}{b}` and `Rational(a, b)` leave no doubt.
  if (tree.operator === "/" && !/[/÷∕⁄]|div/.test(between)) return [];
  const gap = between === "" ? "" : " ";
  const earlier = left.isBare ? factorsOf(tree.left, reading) : [];
  return [
    ...(earlier.length > 0 ? earlier : [{ tree: tree.left, joint: "*", ...left }]),
    { tree: tree.right, joint: isImplicit ? gap : tree.operator, ...right },
  ];
}

/** A name or a number, perhaps raised to a power: what an exponent or a divisor could run on into. */
function isSimple(tree: Expression): boolean {
  if (tree.kind === "binary" && tree.operator === "^")
    return isSimple(tree.left) && !isEuler(tree.left);
  return tree.kind === "name" || tree.kind === "number";
}

function isEuler(tree: Expression): boolean {
  return tree.kind === "name" && tree.name === "e";
}

/** Where the factor at `index` ends, with those that follow it with no operator. */
function endOfRun(factors: readonly Factor[], index: number): number {
  const next = factors.at(index + 1);
  const runsOn = next && ["", " "].includes(next.joint) && isSimple(next.tree);
  return runsOn ? endOfRun(factors, index + 1) : factors[index].end;
}

/** `1/2π` and `x/2L`, but not `1/2 x` or `1/(2π) x`. */
function divisorNote(
  factors: readonly Factor[],
  index: number,
  reading: Reading,
): Note | undefined {
  const [above, below, next] = factors.slice(index - 1, index + 2);
  if (below.joint !== "/") return undefined;
  const { text } = reading;
  const isBracketed = /[)\]}|]/.test(text[below.end - 1]);
  const isPi = next.tree.kind === "name" && next.tree.name === "pi";
  const isSpacedRun =
    next.joint === " " && isSimple(next.tree) && (isPi || hasVariable(above.tree));
  const isBracketRun = next.joint === "" && text[below.start] === "(" && text[next.start] === "(";
  if (!(isBracketed ? isBracketRun : next.joint === "" || isSpacedRun)) return undefined;
  const end = endOfRun(factors, index + 1);
  const meaning = `(${text.slice(above.start, below.end)})${text.slice(below.end, end)}`;
  const other = `${text.slice(above.start, below.start)}(${text.slice(below.start, end)})`;
  return noteOn(reading, { start: above.start, end }, meaning, other);
}

/** Whether an exponent with no brackets may have been meant to take in the divisor that follows. */
function mayBeFraction(base: Expression, exponent: Expression, divisor: Expression): boolean {
  if (!hasVariable(exponent)) {
    // Nobody writes x^1 to halve it, and t^-3/2 is seldom half of t^-3.
    if (exponent.kind === "number") return exponent.value === 1 && divisor.kind === "number";
    const isOfNumbers = base.kind !== "number" && divisor.kind === "number";
    return exponent.kind === "negate" && (isEuler(base) || isOfNumbers);
  }
  return isSimple(divisor) || isProduct(divisor);
}

/** The same for the factor that follows. */
function mayRunOn(base: Expression, exponent: Expression, next: Factor): boolean {
  if (next.joint === "/") return mayBeFraction(base, exponent, next.tree);
  const isTouching = next.joint === "";
  if (hasVariable(exponent)) return isTouching && isSimple(next.tree);
  if (isEuler(base)) return next.tree.kind !== "call";
  return base.kind === "number" && isTouching && hasVariable(next.tree);
}

/** `e^-2x`, `e^-t/2` and `x^1/2`, but not `x^2y` or `e^-t sin(x)`. */
function exponentNote(
  factors: readonly Factor[],
  index: number,
  reading: Reading,
): Note | undefined {
  const { sources, text, tokens } = reading;
  const { tree } = factors[index];
  const power = tree.kind === "negate" && sources.get(tree)?.isBare ? tree.operand : tree;
  if (power.kind !== "binary" || power.operator !== "^") return undefined;
  const whole = sources.get(power);
  const exponent = sources.get(power.right);
  if (!whole?.isBare || !exponent) return undefined;
  if (tokens.some(({ kind, start }) => kind === "open" && start === exponent.start))
    return undefined;
  if (!mayRunOn(power.left, power.right, factors[index + 1])) return undefined;
  const end = endOfRun(factors, index + 1);
  const meaning = `(${text.slice(whole.start, whole.end)})${text.slice(whole.end, end)}`;
  const other = `${text.slice(whole.start, exponent.start)}(${text.slice(exponent.start, end)})`;
  return noteOn(reading, { start: whole.start, end }, meaning, other);
}

/** Where a divisor or an exponent ends sooner than its writer may think. */
export function groupingNotes(tree: Expression, reading: Reading): Note[] {
  const factors = factorsOf(tree, reading);
  const own = factors.slice(0, -1).flatMap((_, index) => {
    const onDivisor = index > 0 ? divisorNote(factors, index, reading) : undefined;
    return exponentNote(factors, index, reading) ?? onDivisor ?? [];
  });
  const parts = factors.length > 0 ? factors.map((factor) => factor.tree) : children(tree);
  return [...own, ...parts.flatMap((part) => groupingNotes(part, reading))];
}

import { formatNumber } from "../core/format.ts";
import { listed } from "../core/listed.ts";
import { type Solve, solveFor } from "./evaluate.ts";
import type { Evaluation } from "./evaluation.ts";
import { claimFormulas } from "./faults.ts";
import { isCondition, type MeasureFormula, type Term } from "./formula.ts";
import type { Scene, Step } from "./lesson.ts";
import { type Claim, plainText } from "./prose-tree.ts";

const DIGITS = String.raw`(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+)(?:\.\d+)?|\.\d+`;
/** A dash between digits is no minus, and digits that end a name or an index are no number. */
const NUMBER = new RegExp(
  String.raw`(?<![\p{L}\d_^.]|[_^]\{)(?<sign>[−-])?` +
    String.raw`(?:(?:(?<factor>${DIGITS})\s*(?:\\times|\\cdot|×)\s*)?10\^\{?(?<power>[−-]?\d+)` +
    String.raw`|(?<digits>${DIGITS})(?:e(?<exponent>[+-]?\d+))?(?<percent>\s?\\?%)?)`,
  "gu",
);

interface Printed {
  readonly value: number;
  /** How far off a value may be that rounds to it. */
  readonly slack: number;
}

export function numbersIn(words: string): Printed[] {
  const plain = words.replace(
    /10[⁻⁰¹²³⁴-⁹]+/g,
    (power) => `10^${power.slice(2).normalize("NFKC")}`,
  );
  return [...plain.matchAll(NUMBER)].map(({ groups = {} }) => {
    const { sign, factor = "1", power, digits = factor, exponent = "0", percent } = groups;
    const unit = 10 ** (Number((power ?? exponent).replace("−", "-")) - (percent ? 2 : 0));
    const lastPlace = 10 ** -(digits.split(".")[1]?.length ?? 0);
    const value = (sign ? -1 : 1) * Number(digits.replaceAll(",", "")) * unit;
    return { value, slack: (0.5 + 1e-9) * lastPlace * unit };
  });
}

/** Why some words disagree with the values that the solve gives, if they do. */
export function disagreement(words: string, values: readonly number[]): string | undefined {
  const printed = numbersIn(words);
  const found = `the solve gives ${listed(values.map((value) => formatNumber(value)))}`;
  if (printed.length !== values.length) {
    return `its words must hold one number for each formula, or it must be a condition; ${found}`;
  }
  const agrees = printed.every(({ value, slack }, i) => Math.abs(values[i] - value) <= slack);
  return agrees ? undefined : found;
}

function shownTerms({ terms }: MeasureFormula): Term[] {
  return [...terms.values()].flatMap((term) =>
    term.kind === "defined" && isCondition(term.parts[0]) ? shownTerms(term.parts[0]) : [term],
  );
}

/** "overshoot is 0.27 and was.overshoot is 0.46" */
export function describeTerms(formula: MeasureFormula, evaluation: Evaluation): string {
  const described = shownTerms(formula).map((term) => {
    const value = evaluation.termAt(term);
    return `${term.written} ${Number.isNaN(value) ? "has no value" : `is ${formatNumber(value)}`}`;
  });
  return listed([...new Set(described)]);
}

/** Why a claim in the words of `scene` is false, if it is. */
export async function faultOfClaim(
  claim: Claim,
  [step, scene]: readonly [Step, Scene],
  solve: Solve,
): Promise<string | undefined> {
  const values: number[] = [];
  for (const formula of claimFormulas(claim, step)) {
    const evaluation = await solveFor(formula, [step, scene], solve);
    const value = evaluation.valueOf(formula);
    if (Number.isNaN(value) || (isCondition(formula) && !value)) {
      const verdict = Number.isNaN(value) ? "it cannot be measured here" : "it does not hold";
      return [verdict, describeTerms(formula, evaluation)].filter(Boolean).join(": ");
    }
    if (!isCondition(formula)) values.push(value);
  }
  return values.length > 0 ? disagreement(plainText(claim.children), values) : undefined;
}

import { formatNumber, formatPoint } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { type Batch, type BatchEvaluator, compileBatch } from "./compile-batch.ts";
import { asEvaluator, compile, type ParameterValues } from "./compile.ts";
import { readFormula } from "./parse.ts";
import { type Expression, FormulaError, namesIn, type ParameterNames } from "./syntax.ts";
import { explainUnknownName, unknownNamesIn } from "./unknown-names.ts";

/** A number, or a formula in x, y, t and the parameters. */
export type Formula = number | string;

/** A formula of the scenario, ready to be evaluated. */
export interface Coefficient {
  /** Where the scenario holds it, such as `problem.source`. */
  readonly key: string;
  /** The formula as it was read, and the values of the parameters in it. */
  readonly tree: Expression;
  readonly parameters: ParameterValues;
  /** The value at a point. Throws an InputError that names the key and the point if it is bad. */
  readonly at: (x: number, y: number, t?: number) => number;
  /** The same for many points at once, which is several times faster. */
  readonly onBatch: (batch: Batch) => BatchEvaluator;
  /** Set when the value is the same everywhere and always. */
  readonly constant: number | undefined;
  readonly dependsOnTime: boolean;
  /** Equal for equal text and equal values of the parameters that it uses: a cache key. */
  readonly signature: string;
}

export type Sign = "any" | "non-negative" | "positive";

const MIN_ALLOWED: Readonly<Record<Sign, number>> = {
  any: -Number.MAX_VALUE,
  "non-negative": 0,
  positive: Number.MIN_VALUE,
};

function isAllowed(value: number, least: number): boolean {
  return value >= least && value < Infinity;
}

/** The index of the first value that is not allowed, or −1. */
function firstRefused(values: Float64Array, count: number, least: number): number {
  for (let i = 0; i < count; i++) {
    if (!isAllowed(values[i], least)) return i;
  }
  return -1;
}

/** Throws a FormulaError. The tree may hold names that have no value. */
export function formulaTree(formula: Formula, parameters: ParameterNames): Expression {
  return readFormula(String(formula), parameters).tree;
}

/** Whether the formula under this key says where something holds, and is no quantity. */
export function isConditionKey(key: string): boolean {
  return key.endsWith(".where");
}

export function readCoefficient(
  key: string,
  formula: Formula,
  parameters: ParameterValues,
  sign: Sign = "any",
): Coefficient {
  const tree = treeAt(key, formula, parameters);
  const compiled = compile(tree, parameters);
  const names = [...namesIn(tree).keys()];
  const dependsOnTime = names.includes("t");
  const least = MIN_ALLOWED[sign];

  const constant = typeof compiled === "number" ? compiled : undefined;
  if (constant !== undefined && !isAllowed(constant, least)) {
    throw new InputError(key, describeBadValue(constant, "", sign));
  }
  const evaluate = asEvaluator(compiled);
  const at = (x: number, y: number, t = 0): number => {
    const value = evaluate(x, y, t);
    if (isAllowed(value, least)) return value;
    const when = dependsOnTime ? ` when t = ${formatNumber(t)}` : "";
    const reason = describeBadValue(value, ` at ${formatPoint(x, y)}${when}`, sign);
    throw new InputError(key, reason, { point: [x, y] });
  };
  const onBatch = (batch: Batch): BatchEvaluator => {
    const evaluateBatch = compileBatch(tree, parameters, batch);
    return () => {
      const values = evaluateBatch();
      const bad = firstRefused(values, batch.count, least);
      // `at` has the words for a bad value.
      if (bad >= 0) at(batch.x[bad], batch.y[bad], batch.t);
      return values;
    };
  };
  const signature = JSON.stringify([formula, names.map((name) => [name, parameters.get(name)])]);
  return { key, tree, parameters, at, onBatch, constant, dependsOnTime, signature };
}

function treeAt(key: string, formula: Formula, parameters: ParameterValues): Expression {
  try {
    const reading = readFormula(String(formula), parameters, isConditionKey(key));
    const [unknown] = unknownNamesIn(reading, parameters);
    if (unknown === undefined) return reading.tree;
    const { message, span } = explainUnknownName(unknown, reading, parameters);
    throw new FormulaError(message, span);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const { span } = error;
    throw new InputError(key, `${error.message} (position ${span.start + 1})`, { span });
  }
}

function describeBadValue(value: number, place: string, sign: Sign): string {
  if (Number.isNaN(value)) {
    return `the formula has no value${place}; look for the root or logarithm of a negative number, 0/0, or an exp that overflows`;
  }
  if (!Number.isFinite(value)) {
    return `the formula is infinite${place}; look for a division by zero or too large a power`;
  }
  const allowed = sign === "positive" ? "positive" : "zero or positive";
  return `the value is ${formatNumber(value)}${place}; it must be ${allowed}`;
}

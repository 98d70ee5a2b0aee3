import { formatNumber, formatPoint } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { type Batch, type BatchEvaluator, compileBatch } from "./compile-batch.ts";
import { asEvaluator, type Compiled, compile, type ParameterValues } from "./compile.ts";
import { readFormula } from "./parse.ts";
import { CENTERED_RAMP, ONE_SIDED_RAMP, withRamps } from "./ramps.ts";
import { EdgeFinder, SOLUTION, type SolutionSlot, TYPICAL_SOLUTIONS } from "./solution.ts";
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
  /**
   * The value at a point. Throws an InputError that names the key and the point if it is bad.
   * Unless u is given, it is the present one of the slot that the formula was read with.
   */
  readonly at: (x: number, y: number, t?: number, u?: number) => number;
  /** The same for many points at once, which is several times faster. */
  readonly onBatch: (batch: Batch) => BatchEvaluator;
  /** Set when the value is the same everywhere and always. */
  readonly constant: number | undefined;
  readonly dependsOnTime: boolean;
  /** If so, `parameters` holds a typical u, and a cache key needs the slot's stamp as well. */
  readonly dependsOnSolution?: boolean;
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
  return [".where", ".controlIn", ".observeIn"].some((ending) => key.endsWith(ending));
}

/** Only with a slot for the solution may the formula hold u. */
export function readCoefficient(
  key: string,
  formula: Formula,
  parameters: ParameterValues,
  sign: Sign = "any",
  solution?: SolutionSlot,
): Coefficient {
  const tree = treeAt(key, formula, parameters, solution !== undefined);
  const names = [...namesIn(tree).keys()];
  const dependsOnTime = names.includes("t");
  const signature = JSON.stringify([formula, names.map((name) => [name, parameters.get(name)])]);
  if (solution && names.includes(SOLUTION) && !parameters.has(SOLUTION))
    return ofSolution({ key, tree, parameters, dependsOnTime, signature }, sign, solution);
  const compiled = compile(tree, parameters);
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
  return { key, tree, parameters, at, onBatch, constant, dependsOnTime, signature };
}

/**
 * A formula that holds u. Where an iterate strays from the values at which it makes sense, it is
 * read at the nearest of them, and the slot is told. Whoever set the iterate decides what follows.
 */
function ofSolution(
  read: Pick<Coefficient, "key" | "tree" | "parameters" | "dependsOnTime" | "signature">,
  sign: Sign,
  solution: SolutionSlot,
): Coefficient {
  const { key, tree, parameters, dependsOnTime, signature } = read;
  const least = MIN_ALLOWED[sign];
  const edges = new EdgeFinder();
  const { present } = solution;
  const bindings = new Map<string, Compiled>(parameters).set(SOLUTION, () => present.u);
  const ramp = /\.(diffusivity|wind)(\[\d\])*$/.test(key) ? CENTERED_RAMP : ONE_SIDED_RAMP;
  const ramped = withRamps(tree, bindings, present, ramp);
  const evaluate = asEvaluator(compile(ramped, bindings));
  solution.isRead = true;

  function valueFor(x: number, y: number, t: number, u: number): number {
    present.u = u;
    return evaluate(x, y, t);
  }

  function at(x: number, y: number, t = 0, u = solution.field.at(x, y)): number {
    const value = valueFor(x, y, t, u);
    if (isAllowed(value, least)) return value;
    const refusal = (): InputError => {
      const place = ` at ${formatPoint(x, y)}, where u = ${formatNumber(u, 4)}`;
      return new InputError(key, describeBadValue(value, place, sign), { point: [x, y] });
    };
    const holds = (level: number): boolean => isAllowed(valueFor(x, y, t, level), least);
    const edge = edges.nearest(u, holds, solution.field.levels);
    if (edge === undefined || Math.abs(value) === Infinity) throw refusal();
    const distance = Math.abs(u - edge);
    if (distance > (solution.stray?.distance ?? 0)) solution.stray = { distance, refusal };
    return valueFor(x, y, t, edge);
  }

  function onBatch(batch: Batch): BatchEvaluator {
    const u = new Float64Array(batch.x.length);
    const result = new Float64Array(batch.x.length);
    const moveTo = (point: number): void => void (present.u = u[point]);
    const variable = { name: SOLUTION, values: u, moveTo };
    const evaluateBatch = compileBatch(ramped, bindings, batch, variable);
    return () => {
      solution.field.fill(batch, u);
      const values = evaluateBatch();
      for (let i = 0; i < batch.count; i++) {
        const value = values[i];
        result[i] = isAllowed(value, least) ? value : at(batch.x[i], batch.y[i], batch.t, u[i]);
      }
      return result;
    };
  }

  return {
    key,
    tree,
    parameters: withTypicalSolution(parameters, (typical) =>
      isAllowed(asEvaluator(compile(tree, typical))(0.5, 0.5, 0), least),
    ),
    at,
    onBatch,
    constant: undefined,
    dependsOnTime,
    dependsOnSolution: true,
    signature,
  };
}

/** For estimates, which read formulas before there is a solution. It takes the first u that fits. */
export function withTypicalSolution(
  parameters: ParameterValues,
  fits: (parameters: ParameterValues) => boolean = () => true,
): ParameterValues {
  const choices = TYPICAL_SOLUTIONS.map((u) => new Map([[SOLUTION, u], ...parameters]));
  return choices.find(fits) ?? choices[0];
}

function treeAt(
  key: string,
  formula: Formula,
  parameters: ParameterValues,
  mayHoldSolution: boolean,
): Expression {
  try {
    const reading = readFormula(String(formula), parameters, isConditionKey(key));
    const unknown = unknownNamesIn(reading, parameters).find(
      (name) => !mayHoldSolution || name !== SOLUTION,
    );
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

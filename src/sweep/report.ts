import { formatNumber } from "../core/format.ts";
import { methodLabel } from "../catalog/method-label.ts";
import { MEASURES } from "./measures.ts";
import type { FittedOrder } from "./orders.ts";
import type { SweepResult } from "./run.ts";
import { MEASURE_KINDS, type MeasureKind } from "../scenario/sweep-spec.ts";
import { axisLabel } from "./variables.ts";

/** The methods' names, without an option that the sweep varies. */
export function methodNames({ methods, over }: SweepResult["sweep"]): string[] {
  const varies = (kind: string): boolean => over.some(({ vary }) => vary === kind);
  return methods.map((method) =>
    methodLabel({
      ...method,
      ...(varies("degree") && { degree: undefined }),
      ...(varies("fic-beta") && { beta: undefined }),
    }),
  );
}

export function axisLabels({ over, methods }: SweepResult["sweep"]): string[] {
  return over.map((axis) => axisLabel(axis, methods));
}

/** The sweep's measure, then the others that some point has. */
export function knownMeasures({ sweep, points }: SweepResult): MeasureKind[] {
  const isKnown = (kind: MeasureKind): boolean => points.some(({ values }) => kind in values);
  return [...new Set([sweep.measure, ...MEASURE_KINDS.filter(isKnown)])];
}

/** A row of headings, then one for each point. A missing number is NaN. */
export function sweepRows(result: SweepResult): (string | number)[][] {
  const { sweep, points } = result;
  const measures = knownMeasures(result);
  const names = methodNames(sweep);
  const labels = measures.map((kind) => MEASURES[kind].label);
  return [
    ["Method", ...axisLabels(sweep), ...labels, "Nodes", "Status", "Reason"],
    ...points.map(({ method, at, values, nodes = NaN, status, reason = "" }) => [
      names[method],
      ...at,
      ...measures.map((kind) => values[kind] ?? NaN),
      nodes,
      status,
      reason,
    ]),
  ];
}

export function describeRate({ order, gainPerDegree = NaN }: FittedOrder): string {
  return order === undefined
    ? `error ÷ ${formatNumber(gainPerDegree, 3)} per degree`
    : `order ${order.toFixed(2)}`;
}

/** "SUPG, Degree 2: order 2.98". */
export function describeOrder({ sweep }: SweepResult, fit: FittedOrder): string {
  const fitted = fit.order === undefined ? "degree" : "size";
  const other = sweep.over.find(({ vary }) => vary !== fitted);
  const where = other
    ? `, ${axisLabel(other, sweep.methods)} = ${formatNumber(fit.otherValue ?? NaN)}`
    : "";
  return `${methodNames(sweep)[fit.method]}${where}: ${describeRate(fit)}`;
}

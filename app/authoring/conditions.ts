import { methodLabel } from "../../src/catalog/method-label.ts";
import { partsFor } from "../../src/catalog/parts.ts";
import { formatNumber } from "../../src/core/format.ts";
import { memoized } from "../../src/core/memoized.ts";
import type { Panes } from "../../src/lessons/evaluate.ts";
import type { Step } from "../../src/lessons/lesson.ts";
import { measure, MEASURES, measuresOf, type Run } from "../../src/lessons/measures.ts";
import type { SharedState } from "../../src/scenario/view.ts";

// The formulas that can be made by pointing: one measure, and perhaps a comparison with a value.

export const COMPARISONS = { "<": "is below", ">": "is above", "=": "equals" } as const;

export type Comparison = keyof typeof COMPARISONS;

/** Such as `overshoot`, `overshoot.2` of the second method, or `then.overshoot`. */
const TERM = /^(?<then>then\.)?(?<name>\p{L}[\p{L}\w]*)(?:\.(?<pane>[1-9]))?$/u;

/** These are the same for all the methods that are compared. */
const OF_THE_PROBLEM = (
  "peclet cellPeclet cells cellsY grading lowerBound upperBound moment omega " +
  "timeStep timeSteps courant regularization reynolds"
).split(" ");

/** What a question or a claim is most often about. */
const FOREMOST = ["overshoot", "undershoot", "misfit", "drag", "error", "maximum", "cellPeclet"];

export interface Quantity {
  readonly term: string;
  readonly label: string;
  readonly isShare: boolean;
  /** Set if it is true or false, and so needs no comparison. */
  readonly isCondition: boolean;
  /** NaN if it is not known. */
  readonly value: number;
}

/** A number that the page shows has the page's name, such as a flow's "Cell Reynolds number". */
const labelsOf = memoized(
  (setup: SharedState) =>
    new Map<string, string>(partsFor(setup).map(({ id, label }) => [id, label])),
);

/** Nothing, if the formula is more than one measure or parameter. */
export function quantityOf(term: string, step: Step, panes: Panes = []): Quantity | undefined {
  const { then, name = "", pane = "1" } = TERM.exec(term)?.groups ?? {};
  const { setup } = (then && step.outcome) || step;
  const { scenario, view } = setup;
  const isParameter = Object.hasOwn(scenario.parameters, name);
  if (!isParameter && !Object.hasOwn(MEASURES, name)) return undefined;
  const run = then ? undefined : panes[Number(pane) - 1];
  const later = then ? " afterward" : "";
  if (isParameter) {
    const value = run?.scenario.parameters[name]?.value ?? NaN;
    return { term, label: `Parameter ${name}${later}`, isShare: false, isCondition: false, value };
  }
  const { isShare = false, isCondition = false } = MEASURES[name];
  const label = labelsOf(setup).get(`number:${name}`) ?? MEASURES[name].label;
  const method = [scenario.method, ...view.compare].at(Number(pane) - 1);
  const whose =
    view.mode === "compare" && method && !OF_THE_PROBLEM.includes(name)
      ? ` with ${methodLabel(method)}`
      : "";
  const value = run ? measure(name, run) : NaN;
  return { term, label: label + whose + later, isShare, isCondition, value };
}

/** Some measures go over the whole mesh, and the form asks for these at each key. */
const measuredIn = memoized((run: Run) => measuresOf(run));

/** All that has a value in these runs. What no method changes is listed once. */
export function quantitiesOf(step: Step, panes: Panes): Quantity[] {
  const terms = panes.flatMap((run, pane) => {
    const names = run ? measuredIn(run) : [];
    if (pane === 0) return names;
    const ofMethod = names.filter((name) => !OF_THE_PROBLEM.includes(name) && name in MEASURES);
    return ofMethod.map((name) => `${name}.${pane + 1}`);
  });
  const foremost = FOREMOST.filter((name) => terms.includes(name));
  return [...new Set([...foremost, ...terms])].flatMap(
    (term) => quantityOf(term, step, panes) ?? [],
  );
}

export interface Condition {
  readonly term: string;
  readonly comparison?: Comparison;
  /** As it was typed. */
  readonly aim: string;
}

export function splitCondition(text: string): Condition {
  const [, term, comparison, aim] = /^(\S+) ([<>=]) (.*)$/s.exec(text) ?? [];
  return term ? { term, comparison: comparison as Comparison, aim } : { term: text, aim: "" };
}

export function joinCondition({ term, comparison, aim }: Condition): string {
  return comparison ? `${term} ${comparison} ${aim}` : term;
}

/** Less than this is the rounding of a solve. */
const NEGLIGIBLE = 1e-9;

export function writtenValue({ isShare }: Quantity, value: number, digits: number): string {
  const shown = isShare && Math.abs(value) < NEGLIGIBLE ? 0 : value;
  return isShare ? `${formatNumber(100 * shown, digits)}%` : formatNumber(shown, digits);
}

/** A condition to start from. That of a claim holds at present, and that of a goal does not. */
export function suggestCondition(quantity: Quantity, holds: boolean): string {
  const { term, value, isCondition } = quantity;
  if (isCondition) return term;
  const isNil = !(Math.abs(value) > NEGLIGIBLE);
  const half = isNil ? 0.1 : value / 2;
  const aim = Number.isFinite(half) ? half : 1;
  const isAbove = value > aim;
  const comparison = isAbove === holds ? ">" : "<";
  return joinCondition({ term, comparison, aim: writtenValue(quantity, aim, 1) });
}

export function likeliest(quantities: readonly Quantity[]): Quantity | undefined {
  return quantities.find(({ value }) => Math.abs(value) > NEGLIGIBLE) ?? quantities.at(0);
}

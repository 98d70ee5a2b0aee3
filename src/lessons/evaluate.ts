import { withMethod } from "../catalog/catalog.ts";
import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import type { IterateChoice } from "../problem/events.ts";
import type { Scenario } from "../scenario/scenario.ts";
import type { SharedState } from "../scenario/view.ts";
import { changeSetup } from "./changes.ts";
import { Evaluation } from "./evaluation.ts";
import {
  allTerms,
  isCondition,
  type MeasureFormula,
  readMeasureFormula,
  soleTerm,
  type Subject,
  type Term,
} from "./formula.ts";
import {
  DEFAULT_TOLERANCE,
  type GoalQuestion,
  type NumberQuestion,
  type Scene,
  type Step,
  type Tolerance,
} from "./lesson.ts";
import { MEASURES, type Run } from "./measures.ts";
import { readLine, readProse } from "./prose.ts";
import { allParts, type Readout } from "./prose-tree.ts";

// Readouts and goals follow what is on show. Claims and answers are about a step's own setups,
// which are solved for them.

/** The runs on show: the scenario's own method, and then the compared ones. */
export type Panes = readonly (Run | undefined)[];

export interface SolveRequest {
  readonly scenario: Scenario;
  readonly looksInside: boolean;
  readonly iterates: IterateChoice;
}

/** It rejects with an InputError what it cannot solve. */
export type Solve = (request: SolveRequest) => Promise<Omit<Run, "scenario" | "view">>;

/** Throws an InputError if it needs more than a look at what is on show. */
export function readLiveFormula(text: string, step: Step): MeasureFormula {
  const formula = readMeasureFormula(text, step);
  const term = allTerms(formula).find(({ state, kind }) => state || kind === "reduction");
  if (!term) return formula;
  const what = term.state ? `the state “${term.state}”` : `${term.name}(…)`;
  throw new InputError("", `a readout or a goal cannot use ${what}; only claims and answers can`);
}

function liveFormula(text: string, step: Step): MeasureFormula | undefined {
  try {
    return readLiveFormula(text, step);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** 1,089, −0.667 or 5.9 × 10⁻⁷ */
function typeset(value: number, digits: number): string {
  if (value < 0) return `−${typeset(-value, digits)}`;
  if (value === Infinity) return "∞";
  const rounded = Number(value.toPrecision(digits));
  if (rounded >= 10 ** digits && rounded < 1e7) return formatCount(value);
  if (rounded === 0 || (rounded >= 1e-3 && rounded < 1e7)) return String(rounded);
  const [mantissa, exponent] = rounded.toExponential().replace("+", "").split("e");
  const raised = exponent.replace("-", "⁻").replace(/\d/g, (digit) => RAISED_DIGITS[Number(digit)]);
  return `${mantissa}\u00a0×\u00a010${raised}`;
}

/** A share that is less than this is the rounding of a solve. */
const MIN_SHARE = 1e-10;

export function readoutText({ formula, digits = 3 }: Readout, step: Step, panes: Panes): string {
  const read = liveFormula(formula, step);
  const value = read ? new Evaluation(({ pane }) => panes[pane]).valueOf(read) : NaN;
  if (!read || Number.isNaN(value)) return "…";
  if (isCondition(read)) return value ? "yes" : "no";
  const term = soleTerm(read);
  if (term?.kind !== "measure" || !MEASURES[term.name].isShare) return typeset(value, digits);
  return `${typeset(Math.abs(value) < MIN_SHARE ? 0 : 100 * value, digits)}%`;
}

export function isGoalMet(goal: GoalQuestion, step: Step, panes: Panes): boolean {
  const condition = liveFormula(goal.condition, step);
  const evaluation = new Evaluation(({ pane }) => panes[pane], goal.tolerance ?? DEFAULT_TOLERANCE);
  return condition !== undefined && isCondition(condition) && evaluation.valueOf(condition) === 1;
}

function looksInside({ kind, name }: Term): boolean {
  return (kind === "measure" || kind === "field") && MEASURES[name]?.cellMap !== undefined;
}

/** Whether its readouts or its goal need to know what the method did in each cell. */
export function needsInside(step: Step): boolean {
  const { text, outcome, question } = step;
  const choices = question?.kind === "choice" ? question.choices : [];
  const parts = [text, outcome?.text ?? ""].flatMap(readProse);
  const formulas = allParts([...parts, ...choices.flatMap((choice) => readLine(choice.text))])
    .flatMap((part) => (part.kind === "readout" ? [part.formula] : []))
    .concat(question?.kind === "goal" ? [question.condition] : []);
  return formulas
    .flatMap((formula) => liveFormula(formula, step) ?? [])
    .some((formula) => allTerms(formula).some(looksInside));
}

/** The setup that a state's name stands for, in the words of `scene`. */
export function setupOf(state: string | undefined, step: Step, scene: Scene): SharedState {
  if (state === undefined) return scene.setup;
  if (state === "was") return step.setup;
  if (state === "then") return (step.outcome ?? step).setup;
  const owner =
    [scene, step.outcome].find((each) => Object.hasOwn(each?.also ?? {}, state)) ?? step;
  return changeSetup(owner.setup, owner.also?.[state] ?? {});
}

export async function solvePane(
  { scenario: own, view }: SharedState,
  pane: number,
  solve: Solve,
  isInsideNeeded = true,
): Promise<Run> {
  if (pane > view.compare.length) {
    throw new InputError("", `there is no method ${pane + 1}; add it to view.compare`);
  }
  const scenario = pane === 0 ? own : withMethod(own, view.compare[pane - 1]);
  const iterates = view.slowMotion ? "every" : "none";
  return { ...(await solve({ scenario, looksInside: isInsideNeeded, iterates })), scenario, view };
}

/** Solves, one at a time, all that a formula in the words of `scene` names. */
export async function solveFor(
  formula: MeasureFormula,
  [step, scene]: readonly [Step, Scene],
  solve: Solve,
  tolerance?: Tolerance,
): Promise<Evaluation> {
  const keyOf = ({ state, pane }: Subject): string => `${state ?? ""}.${pane}`;
  const terms = allTerms(formula).filter(({ kind }) => kind !== "defined");
  const isInsideNeeded = terms.some(looksInside);
  const runs = new Map<string, Run>();
  for (const term of terms) {
    if (runs.has(keyOf(term))) continue;
    const setup = setupOf(term.state, step, scene);
    runs.set(keyOf(term), await solvePane(setup, term.pane, solve, isInsideNeeded));
  }
  return new Evaluation((subject) => runs.get(keyOf(subject)), tolerance);
}

/** Rejects with an InputError if the solver gives no number for it. */
export async function expectedAnswer(
  question: NumberQuestion,
  step: Step,
  solve: Solve,
): Promise<number> {
  const formula = readMeasureFormula(question.formula, step);
  if (isCondition(formula)) throw new InputError("", "the answer is a condition, not a number");
  const value = (await solveFor(formula, [step, step], solve)).valueOf(formula);
  if (Number.isFinite(value)) return value;
  throw new InputError("", "the solver gives no finite number for the answer");
}

import { partsFor } from "../catalog/parts.ts";
import { betaParameter } from "../control/beta.ts";
import { InputError } from "../core/input-error.ts";
import { isDeepEqual } from "../core/deep-equal.ts";
import { namesUsed } from "../formula/rewrite.ts";
import { diffusionFormulas } from "../problem/peclet.ts";
import { parameterRange, withParameterValue } from "../scenario/parameters.ts";
import { parameterValues } from "../scenario/scenario.ts";
import type { SharedState } from "../scenario/view.ts";
import { describeTerms } from "./claims.ts";
import { readLiveFormula, type Solve, solveFor } from "./evaluate.ts";
import { DEFAULT_TOLERANCE, type GoalQuestion, type Step } from "./lesson.ts";

/** A slider is tried at this many even steps, and a crossing between two is bisected. */
const SLIDER_STEPS = 32;
const BISECTIONS = 20;

interface Trial {
  readonly isMet: boolean;
  /** How far the condition's first comparison is from a tie. */
  readonly gap: number;
}

/** The parameters that the sliders on show move. */
function draggedParameters({ scenario, view }: SharedState): string[] {
  const shown = view.presentedControls ?? [];
  const ofDiffusion = diffusionFormulas(scenario).flatMap((formula) => [
    ...namesUsed(formula, parameterValues(scenario)),
  ]);
  return Object.keys(scenario.parameters).filter(
    (name) =>
      shown.includes(`parameter:${name}`) ||
      (shown.includes("peclet") && ofDiffusion.includes(name)) ||
      (shown.includes("beta") && betaParameter(scenario) === name),
  );
}

/** A position of a slider, from 0 to 1, that meets the goal. */
async function positionMeeting(
  tryAt: (position: number) => Promise<Trial>,
): Promise<number | undefined> {
  let before: Trial | undefined;
  for (let i = 0; i <= SLIDER_STEPS; i++) {
    const trial = await tryAt(i / SLIDER_STEPS);
    if (trial.isMet) return i / SLIDER_STEPS;
    if (before && before.gap * trial.gap < 0) {
      let [low, high] = [(i - 1) / SLIDER_STEPS, i / SLIDER_STEPS];
      for (let halving = 0; halving < BISECTIONS; halving++) {
        const middle = (low + high) / 2;
        const { isMet, gap } = await tryAt(middle);
        if (isMet) return middle;
        if (gap * before.gap > 0) low = middle;
        else high = middle;
      }
    }
    before = trial;
  }
  return undefined;
}

function judgeOf(goal: GoalQuestion, step: Step, solve: Solve) {
  const condition = readLiveFormula(goal.condition, step);
  const tolerance = goal.tolerance ?? DEFAULT_TOLERANCE;
  const evaluate = (setup: SharedState) =>
    solveFor(condition, [step, { text: "", setup }], solve, tolerance);
  return { condition, evaluate };
}

/** Whether the step's second state is meant to meet its goal. */
export function statesItsSolution({ setup, outcome }: Step): boolean {
  return outcome !== undefined && !isDeepEqual(outcome.setup.scenario, setup.scenario);
}

/** A state that meets the goal, and differs from the step's first by one slider on show. */
export async function searchSliders(
  goal: GoalQuestion,
  step: Step,
  solve: Solve,
): Promise<SharedState | undefined> {
  const { setup } = step;
  for (const name of draggedParameters(setup)) {
    const { from, to, isLog } = parameterRange(setup.scenario.parameters[name]);
    const stateAt = (position: number): SharedState => {
      const value = isLog ? from * (to / from) ** position : from + position * (to - from);
      return { ...setup, scenario: withParameterValue(setup.scenario, name, value) };
    };
    const found = await positionMeeting(async (position) => {
      try {
        const { condition, evaluate } = judgeOf(goal, step, solve);
        const there = await evaluate(stateAt(position));
        return { isMet: there.valueOf(condition) === 1, gap: there.gapOf(condition) };
      } catch (error) {
        if (error instanceof InputError) return { isMet: false, gap: NaN };
        throw error;
      }
    });
    if (found !== undefined) return stateAt(found);
  }
  return undefined;
}

/** Why a goal is no task, if it is none: it must be unmet at the start, and within reach. */
export async function faultOfGoal(
  goal: GoalQuestion,
  step: Step,
  solve: Solve,
): Promise<string | undefined> {
  const { setup, outcome } = step;
  const { condition, evaluate } = judgeOf(goal, step, solve);
  const atStart = await evaluate(setup);
  if (atStart.valueOf(condition) === 1) {
    return `it is met at the start: ${describeTerms(condition, atStart)}`;
  }
  const controls = partsFor(setup).filter(({ kind }) => kind === "control");
  if (!controls.some(({ id }) => setup.view.presentedControls?.includes(id))) {
    return "the step shows no control; name one under `show`";
  }
  if (outcome && statesItsSolution(step)) {
    const atEnd = await evaluate(outcome.setup);
    if (atEnd.valueOf(condition) === 1) return undefined;
    return `the state under “Then” does not meet it: ${describeTerms(condition, atEnd)}`;
  }

  if (await searchSliders(goal, step, solve)) return undefined;
  return "no one slider on show was found to reach it; give a state that meets it under “### Then”";
}

import { partsFor } from "../catalog/parts.ts";
import { InputError } from "../core/input-error.ts";
import { listed } from "../core/listed.ts";
import type { SharedState } from "../scenario/view.ts";
import { faultOfClaim } from "./claims.ts";
import {
  expectedAnswer,
  readLiveFormula,
  setupOf,
  type Solve,
  solveFor,
  solvePane,
} from "./evaluate.ts";
import { claimFormulas, faultOfQuestion, faultsOfText, lineWithin, refusalOf } from "./faults.ts";
import { faultOfGoal } from "./goal.ts";
import { type Scene, type Step } from "./lesson.ts";
import { type Fault, LessonError, quoted } from "./lesson-error.ts";
import { readProse } from "./prose.ts";
import { allParts, type Claim, plainText, type Readout } from "./prose-tree.ts";
import { type Place, readPlacedLesson, type StepPlaces } from "./read.ts";
import type { Passage } from "./sections.ts";

/** Why a piece of TeX cannot be typeset, if it cannot. */
export type CheckTex = (tex: string) => string | undefined;

/** A refusal by the solver is a fault too. */
async function faultsAt(line: number, find: () => Promise<string | undefined>, about = "") {
  const reason = await find().catch((error: unknown) => {
    if (error instanceof InputError) return error.message;
    throw error;
  });
  return reason === undefined ? [] : [{ line, reason: about + reason }];
}

/** The line of the key that the solver refuses, where the scene writes that key. */
async function faultsOfSolving(setup: SharedState, { settings }: Place, solve: Solve) {
  const { mode, compare, ghost } = setup.view;
  const methods = mode === "compare" ? 1 + compare.length : 1;
  const solves = Array.from({ length: methods }, (_, pane) => ({
    key: pane === 0 ? "" : "view.compare",
    run: () => solvePane(setup, pane, solve),
  }));
  if (ghost) {
    solves.push({
      key: "ghost",
      run: () => solvePane({ ...setup, scenario: ghost.scenario }, 0, solve),
    });
  }
  for (const { key, run } of solves) {
    try {
      await run();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const written = "scenario" in settings.values ? `scenario.${error.key}` : error.key;
      const reason = `${key || "the scenario"} cannot be solved: ${error.message}`;
      return [{ line: settings.lineOf(key || written), reason }];
    }
  }
  return [];
}

/** A part may apply to only one of a step's states, as the option of a method that comes later does. */
function faultsOfShow(step: Step, scene: Scene, { settings }: Place): Fault[] {
  const setups = [step.setup, (step.outcome ?? step).setup];
  const known = new Set<string>(setups.flatMap(partsFor).map(({ id }) => id));
  const inherited = scene === step ? [] : (step.setup.view.presentedControls ?? []);
  return (scene.setup.view.presentedControls ?? [])
    .filter((id) => !known.has(id) && !inherited.includes(id))
    .map((id) => {
      const stem = id.replace(/^\w+:/, "").slice(0, 4).toLowerCase();
      const likely = [...known].filter((each) => each.toLowerCase().includes(stem));
      const mend = likely.length > 0 ? `did you mean ${listed(likely)}?` : "see docs/lessons.md";
      return {
        line: settings.lineOf("show"),
        reason: `this step cannot show ${quoted(id)}; ${mend}`,
      };
    });
}

function faultsOfOthers(step: Step, scene: Scene, { settings }: Place): Fault[] {
  return Object.keys(scene.also ?? {}).flatMap((name) => {
    const isTaken = name === "was" || name === "then";
    const reason = isTaken ? "this name is taken" : refusalOf(() => setupOf(name, step, scene));
    return reason
      ? [{ line: settings.lineOf(`also.${name}`), reason: `also.${name}: ${reason}` }]
      : [];
  });
}

export function faultsOfTex({ text, line }: Passage, checkTex: CheckTex): Fault[] {
  return allParts(readProse(text)).flatMap((part) => {
    const reason = (part.kind === "math" || part.kind === "equation") && checkTex(part.text);
    return reason ? [{ line: line + lineWithin(text, part.text), reason }] : [];
  });
}

async function faultOfReadout(
  readout: Readout,
  [step, scene]: readonly [Step, Scene],
  solve: Solve,
) {
  const formula = readLiveFormula(readout.formula, step);
  const value = (await solveFor(formula, [step, scene], solve)).valueOf(formula);
  return Number.isNaN(value) ? "it has no value here" : undefined;
}

/** Of the marks that can be read. `faultsOfText` reports the others. */
async function faultsOfMarks(
  passage: Passage,
  [step, scene]: readonly [Step, Scene],
  solve: Solve,
) {
  const marks = allParts(readProse(passage.text)).filter(
    (part): part is Claim | Readout => part.kind === "claim" || part.kind === "readout",
  );
  const faults: Fault[] = [];
  for (const mark of marks) {
    const line = passage.line + mark.line;
    if (mark.kind === "claim" && !refusalOf(() => claimFormulas(mark, step))) {
      const about = `the claim ${quoted(plainText(mark.children))}: `;
      faults.push(...(await faultsAt(line, () => faultOfClaim(mark, [step, scene], solve), about)));
    }
    if (mark.kind === "readout" && !refusalOf(() => readLiveFormula(mark.formula, step))) {
      const about = `the readout ${quoted(mark.formula)}: `;
      faults.push(
        ...(await faultsAt(line, () => faultOfReadout(mark, [step, scene], solve), about)),
      );
    }
  }
  return faults;
}

async function faultsOfQuestion(step: Step, { section, settings }: Place, solve?: Solve) {
  const { question } = step;
  if (!question) return [];
  const key = question.kind === "goal" ? "goal" : "answer";
  const line = section.choices.at(0)?.line ?? settings.lineOf(key);
  const find = async (): Promise<string | undefined> => {
    const fault = faultOfQuestion(question, step);
    if (fault || !solve) return fault;
    if (question.kind === "number") await expectedAnswer(question, step, solve);
    return question.kind === "goal" ? faultOfGoal(question, step, solve) : undefined;
  };
  return faultsAt(line, find, question.kind === "choice" ? "" : `${key}: `);
}

export async function checkStep(
  step: Step,
  { start, outcome }: StepPlaces,
  solve: Solve,
  checkTex: CheckTex = () => undefined,
): Promise<Fault[]> {
  const scenes: [Scene, Place][] = [[step, start]];
  if (step.outcome && outcome) scenes.push([step.outcome, outcome]);
  const faults: Fault[] = [];
  // A state that cannot be solved is reported once, and not for each claim about it.
  for (const [scene, place] of scenes) {
    faults.push(...faultsOfOthers(step, scene, place));
    if (faults.length === 0) faults.push(...(await faultsOfSolving(scene.setup, place, solve)));
  }
  const isSolved = faults.length === 0;
  for (const [scene, place] of scenes) {
    faults.push(...faultsOfShow(step, scene, place));
    for (const passage of [place.section.words, ...place.section.choices]) {
      const ofText = faultsOfText(passage.text, step);
      faults.push(...ofText.map(({ line, reason }) => ({ line: passage.line + line, reason })));
      faults.push(...faultsOfTex(passage, checkTex));
      // The claim of a wrong choice is meant to be false.
      const isWrongChoice = "isRight" in passage && !passage.isRight;
      if (isSolved && !isWrongChoice)
        faults.push(...(await faultsOfMarks(passage, [step, scene], solve)));
    }
  }
  faults.push(...(await faultsOfQuestion(step, start, isSolved ? solve : undefined)));
  return faults.sort((a, b) => a.line - b.line);
}

/** Solves every step, and tests every claim, readout, goal and answer. The lines count from 1. */
export async function checkLesson(
  source: string | Uint8Array,
  solve: Solve,
  checkTex?: CheckTex,
): Promise<Fault[]> {
  try {
    const { lesson, places } = readPlacedLesson(source);
    const faults: Fault[] = [];
    for (const [index, step] of lesson.steps.entries()) {
      faults.push(...(await checkStep(step, places[index], solve, checkTex)));
    }
    return faults;
  } catch (error) {
    if (error instanceof LessonError) return [{ line: error.line, reason: error.reason }];
    throw error;
  }
}

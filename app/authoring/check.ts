import { create } from "zustand";
import { checkStep } from "../../src/lessons/check.ts";
import type { Lesson } from "../../src/lessons/lesson.ts";
import { readPlacedLesson } from "../../src/lessons/read.ts";
import { remembering } from "../../src/lessons/remembering.ts";
import { Lane } from "../../workers/lane.ts";
import { solveIn } from "../lessons/card/expected.ts";
import { fileOf, whyRefused } from "./lesson-file.ts";
import { inFormWords } from "./step-faults.ts";

export interface Finding {
  /** Without it, the finding is about the whole lesson. */
  readonly index?: number;
  readonly reason: string;
}

export interface Check {
  readonly lesson: Lesson;
  /** The step that is being solved. Without it the check is over. */
  readonly at?: number;
  readonly findings: readonly Finding[];
}

export const useCheck = create<{ readonly check?: Check }>()(() => ({}));

let running: Lane | undefined;

/** Also forgets what it has found. */
export function stopCheck(): void {
  running?.close();
  running = undefined;
  useCheck.setState({ check: undefined });
}

async function checkSteps(lesson: Lesson, lane: Lane, report: (check: Check) => void) {
  const findings: Finding[] = [];
  report({ lesson, at: 0, findings: [] });
  const { whyNotTex } = await import("../../src/lessons/tex.ts");
  const solve = remembering((request) => solveIn(lane, { ...request, looksInside: true }));
  const { lesson: read, places } = readPlacedLesson(fileOf(lesson));
  for (const [index, step] of read.steps.entries()) {
    if (running !== lane) return;
    report({ lesson, at: index, findings: [...findings] });
    const faults = await checkStep(step, places[index], solve, whyNotTex);
    findings.push(...faults.map(({ reason }) => ({ index, reason: inFormWords(reason) })));
  }
  report({ lesson, findings });
}

/** Does on a worker what `peclet lesson` does with the lesson's file. */
export function startCheck(lesson: Lesson): void {
  stopCheck();
  const lane = new Lane();
  running = lane;
  const report = (check: Check): void => {
    if (running === lane) useCheck.setState({ check });
  };
  const fail = (reason: string): void => report({ lesson, findings: [{ reason }] });
  const refusal = whyRefused(lesson);
  if (refusal) return fail(refusal);
  checkSteps(lesson, lane, report)
    .catch((error: Error) => fail(`The check did not finish: ${error.message}`))
    .finally(() => lane.close());
}

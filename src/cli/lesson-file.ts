import { InputError } from "../core/input-error.ts";
import { checkLesson } from "../lessons/check.ts";
import type { Lesson } from "../lessons/lesson.ts";
import { readLesson } from "../lessons/read.ts";
import { createSolver } from "../lessons/solver.ts";
import { whyNotTex } from "../lessons/tex.ts";
import { eraseProgress, hasTerminal, say, showProgress } from "./terminal.ts";

/** The lesson, if all is well with it. Otherwise standard error hears of each fault and its line. */
export async function checkLessonFile(
  path: string,
  bytes: Uint8Array,
): Promise<Lesson | undefined> {
  const solve = createSolver();
  const checking = checkLesson(
    bytes,
    (request) => {
      if (hasTerminal()) showProgress(`solving ${request.scenario.title.replace(/\p{Cc}/gu, " ")}`);
      return solve(request);
    },
    whyNotTex,
  );
  const faults = await checking.finally(eraseProgress).catch((error: unknown) => {
    // Among several files, the one that is meant needs its name.
    const isOfFile = error instanceof InputError && error.key === "file";
    throw isOfFile ? new InputError(path, error.reason) : error;
  });
  for (const { line, reason } of faults) say(`${path}, line ${line}: ${reason}`);
  return faults.length === 0 ? readLesson(bytes) : undefined;
}

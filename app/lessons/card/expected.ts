import { InputError } from "../../../src/core/input-error.ts";
import { expectedAnswer } from "../../../src/lessons/evaluate.ts";
import type { NumberQuestion, Step } from "../../../src/lessons/lesson.ts";
import { Lane } from "../../../workers/lane.ts";
import type { Request } from "../../../workers/protocol.ts";
import type { Picture } from "../../store/results.ts";
import { PictureBuilder } from "../../store/picture-builder.ts";

type Solved = Picture & Required<Pick<Picture, "summary">>;

/** Rejects with an InputError. A lane that is stopped never answers. */
export function solveIn(lane: Lane, request: Request): Promise<Solved> {
  const builder = new PictureBuilder(request);
  return new Promise((resolve, reject) => {
    lane.submit(request, {
      onUpdate: (update) => builder.add(update),
      onEnd(update, ending) {
        const picture = builder.add(update, ending);
        if (picture?.summary) return resolve({ ...picture, summary: picture.summary });
        const reason = ending.kind === "refused" ? ending.refusal.reason : "the solver stopped";
        reject(new InputError("", reason));
      },
    });
  });
}

/** On a worker of its own, so that the picture never waits for it. */
export function solveAside(request: Request): Promise<Solved> {
  const lane = new Lane();
  return solveIn(lane, request).finally(() => lane.close());
}

const found = new WeakMap<Step, Promise<number>>();

/** The right answer, solved for once. Rejects with an InputError, and is then tried again. */
export function expectedOf(question: NumberQuestion, step: Step): Promise<number> {
  const expected = found.get(step) ?? expectedAnswer(question, step, solveAside);
  found.set(step, expected);
  expected.catch(() => found.delete(step));
  return expected;
}

import type { Step } from "../../src/lessons/lesson.ts";
import { matchesSetup } from "../../src/lessons/setups.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { openDocument, useDocument } from "../store/document.ts";
import { showNotice, useSession } from "../store/session.ts";
import { editSteps, useDraft } from "./draft-store.ts";
import { barePicture, isSamePicture, setupFrom, whyNotInLesson } from "./pictures.ts";

/** One step of the picture's own undo. */
export function showPicture(setup: SharedState): void {
  if (isSamePicture(setup, useDocument.getState())) return;
  openDocument(barePicture(setup));
  useSession.setState({ isPlaying: false });
}

/** Hands on the picture on show, or says why a lesson cannot hold it. */
export function takePicture(take: (picture: SharedState) => void): void {
  const picture = useDocument.getState();
  const refusal = whyNotInLesson(picture);
  showNotice(refusal);
  if (!refusal) take(picture);
  useDraft.setState({ isFolded: refusal !== undefined });
}

/** Its picture is shown too, unless the present one is new, and perhaps meant for this step. */
export function selectStep(index: number): void {
  const { steps } = useDraft.getState().draft.lesson;
  const setups = steps.flatMap(({ setup, outcome }) => [setup, outcome?.setup ?? setup]);
  const present = useDocument.getState();
  const isHeld = setups.some(
    (setup) => matchesSetup(present, setup) && present.view.mode === setup.view.mode,
  );
  useDraft.setState({ index });
  if (isHeld) showPicture(steps[index].setup);
}

function insertStep(step: Step, index: number): void {
  editSteps((steps) => steps.toSpliced(index, 0, step), { index });
}

export function addStep(): void {
  const { steps } = useDraft.getState().draft.lesson;
  takePicture((picture) =>
    insertStep({ title: "", text: "", setup: setupFrom(picture) }, steps.length),
  );
}

export function duplicateStep(step: Step, index: number): void {
  insertStep(step, index + 1);
}

export function deleteStep(index: number): void {
  editSteps((steps) => steps.toSpliced(index, 1), {});
}

export function moveStep(from: number, to: number): void {
  const { steps } = useDraft.getState().draft.lesson;
  if (from === to || !(to in steps)) return;
  editSteps((all) => all.toSpliced(from, 1).toSpliced(to, 0, ...all.slice(from, from + 1)), {
    index: to,
  });
}

import { isDeepEqual } from "../../src/core/deep-equal.ts";
import { type Scene, type Step, stepDocument } from "../../src/lessons/lesson.ts";
import { lessonLink } from "../../src/lessons/link.ts";
import type { Ghost, SharedState, View } from "../../src/scenario/view.ts";
import { editView, openDocument, setWithoutUndo, useDocument } from "../store/document.ts";
import { scenarioKey } from "../store/scenario-key.ts";
import { useSession } from "../store/session.ts";
import type { OpenLesson } from "./library.ts";

/** Whether a step has anything to show after its words: an outcome, or which answer is right. */
export function hasReveal({ question, outcome }: Step): boolean {
  return outcome !== undefined || (question !== undefined && question.kind !== "text");
}

/** Unless the lesson gives a ghost of its own, an outcome is shown with the state before it. */
function ghostOfOutcome({ setup, outcome }: Step): Ghost | undefined {
  const { scenario, view } = outcome?.setup ?? setup;
  const isPlain = view.mode === "surface" || view.mode === "map";
  const isChanged = scenarioKey(scenario) !== scenarioKey(setup.scenario);
  if (view.ghost || !isPlain || !isChanged) return view.ghost;
  return { label: "Before", scenario: setup.scenario };
}

/** The document that shows a step, at its start or at its outcome. */
export function documentAt(open: OpenLesson, index: number, isRevealed = false): SharedState {
  const { lesson, source } = open;
  const step = lesson.steps[index];
  const { scenario, view } = stepDocument(
    lesson,
    index,
    isRevealed ? step.outcome?.setup : undefined,
  );
  const place = {
    id: lesson.id,
    step: index,
    // A step with no question also reaches its outcome when its controls are moved there.
    ...((isRevealed || step.question) && { isRevealed }),
    ...(source !== undefined && { source }),
  };
  const ghost = isRevealed ? ghostOfOutcome(step) : view.ghost;
  const { presentedControls = [] } = view;
  return { scenario, view: { ...view, ...(ghost && { ghost }), presentedControls, lesson: place } };
}

function show({ scenario, view }: SharedState, camera: Partial<View> = {}): void {
  openDocument({ scenario, view: { ...view, ...camera } });
  useSession.setState({ dialog: undefined, notice: undefined, isPlaying: false });
}

/** One undo step. A presentation goes on. */
export function openStep(open: OpenLesson, index: number, isRevealed = false): void {
  show(documentAt(open, index, isRevealed));
}

/** Goes on to a step's outcome in its words alone. The picture stays as the student has made it. */
export function revealWords(open: OpenLesson, index: number): void {
  const { lesson, ghost, presentedControls } = documentAt(open, index, true).view;
  setWithoutUndo({ ...useDocument.getState().view, lesson, ghost, presentedControls });
}

/** Goes on to a step's outcome. The camera stays put, unless the lesson moves it. */
export function reveal(open: OpenLesson, index: number): void {
  const { setup, outcome } = open.lesson.steps[index];
  if (!outcome || isDeepEqual(outcome.setup, setup)) return revealWords(open, index);
  const { orbit } = useDocument.getState().view;
  const isSameCamera = isDeepEqual(outcome.setup.view.orbit, setup.view.orbit);
  show(documentAt(open, index, true), isSameCamera ? { orbit } : {});
}

/** The first release's links name no controls for a step, or else these and more, whatever the step. */
const ALWAYS_NAMED = ["equation", "beta", "peclet", "step", "method"];

/** Gives a document from such a link the controls that its step asks for. */
export function nameControls({ setup }: Scene): void {
  const { view } = useDocument.getState();
  if (!ALWAYS_NAMED.every((id) => view.presentedControls?.includes(id) ?? true)) return;
  setWithoutUndo({ ...view, presentedControls: setup.view.presentedControls ?? [] });
}

/** Leaves the lesson with its picture, to be played with. */
export function keepPlaying(): void {
  editView({ lesson: undefined });
  useSession.setState({ dialog: undefined });
}

/** A link to the start of a step. That of a listed lesson is short. */
export function stepLink({ lesson, source }: OpenLesson, index: number): string {
  const [base] = location.href.split("#");
  if (source !== undefined) return lessonLink(lesson, index, base);
  return `${base}#lesson=${lesson.id}/${index + 1}`;
}

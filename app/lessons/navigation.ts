import { type Lesson, type Step, stepDocument } from "../../src/lessons/course/lesson.ts";
import { createLink } from "../../src/catalog/link.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { FIRST_PRESENTED, foldId, sliderId } from "../store/presented.ts";
import { editView, openDocument, useDocument } from "../store/document.ts";
import { useSession } from "../store/session.ts";

/** On a phone the side panel lies below the picture, and scrolls with the page. */
function isOneColumn(): boolean {
  return matchMedia("(max-width: 760px)").matches;
}

function foldsOf({ fold }: Step): string[] {
  return fold ? [fold] : [];
}

/** Shows a step's first scene, or the given one, as one undo step. A presentation goes on. */
export function openStep(lesson: Lesson, index: number, setup?: SharedState): void {
  const { scenario, view } = stepDocument(lesson, index, setup);
  const { isPresenting, presentedControls = FIRST_PRESENTED } = useDocument.getState().view;
  // A step may name any parameter's slider, its own fold, and the charts of a solver or a control.
  const sliders = Object.keys(scenario.parameters).map(sliderId);
  const folds = foldsOf(lesson.steps[index]).map(foldId);
  const charts = scenario.solver.kind === "direct" ? [] : ["findings"];
  const kept = presentedControls.filter((id) => !id.startsWith(foldId("")));
  const presented = [...new Set([...kept, ...sliders, ...folds, ...charts])];
  openDocument({ scenario, view: { ...view, isPresenting, presentedControls: presented } });
  useSession.setState({
    dialog: undefined,
    notice: undefined,
    isPlaying: false,
    openFolds: isOneColumn() ? foldsOf(lesson.steps[index]) : [],
  });
}

/**
 * A fold that opens after its panel is drawn scrolls into view. On a phone that would carry the
 * lesson off the screen, so there `openStep` opens it beforehand.
 */
export function revealFold(step: Step): void {
  if (!isOneColumn()) useSession.setState({ openFolds: foldsOf(step) });
}

/** The scenario stays, to be played with. */
export function leaveLesson(): void {
  editView({ lesson: undefined });
}

export function listLessons(): void {
  useSession.setState({ dialog: "lessons" });
}

export function stepLink(lesson: Lesson, index: number): string {
  const { scenario, view } = stepDocument(lesson, index);
  return createLink(scenario, view, location.href);
}

import type { SharedState } from "../../scenario/view.ts";

/** What the playground shows, and the words that go with it. `prose.ts` gives their markup. */
export interface Scene {
  readonly text: string;
  readonly setup: SharedState;
}

interface StepBasics extends Scene {
  readonly title: string;
  /** The title of the side panel's fold that holds the step's control. */
  readonly fold?: "Mesh" | "Equation" | "Time" | "Solver";
}

export interface ExplainStep extends StepBasics {
  readonly kind: "explain";
}

/** Names a control to move. The outcome follows once it is moved, by hand or by "Show me". */
export interface TryStep extends StepBasics {
  readonly kind: "try";
  readonly outcome: Scene;
}

/** Asks about a picture that is not on show yet. Any answer brings up the outcome. */
export interface PredictStep extends StepBasics {
  readonly kind: "predict";
  readonly choices: readonly { readonly text: string; readonly isRight?: true }[];
  readonly outcome: Scene;
}

export type Step = ExplainStep | TryStep | PredictStep;

export interface Lesson {
  /** It travels in links, so it never changes. */
  readonly id: string;
  readonly title: string;
  /** What it is about, in a sentence that gives no answer away. */
  readonly about: string;
  readonly minutes: number;
  readonly steps: readonly Step[];
}

/** The document that opens a lesson at a step. Given to `createLink`, it is the step's link. */
export function stepDocument(
  lesson: Lesson,
  index: number,
  { scenario, view }: SharedState = lesson.steps[index].setup,
): SharedState {
  return { scenario, view: { ...view, lesson: { id: lesson.id, step: index } } };
}

import { digestOf } from "../core/short-json.ts";
import type { SharedState } from "../scenario/view.ts";

/** The `peclet:` of a file's front matter. A change of form needs a new one, and a migration. */
export const LESSON_VERSION = 1;

/** A lesson may come from anyone. Past these it is refused before any work is done on it. */
export const LESSON_LIMITS = {
  /** Bytes of a file in UTF-8, and of a link's payload once inflated. */
  bytes: 500_000,
  steps: 50,
  choices: 8,
  /** Characters of a title, of the sentence about a lesson, and of a choice. */
  lineLength: 300,
  /** Characters of the words of one scene. */
  textLength: 5_000,
  /** Characters of one piece of TeX. */
  texLength: 1_000,
  /** Characters of a formula in measures. */
  formulaLength: 400,
  /** Measures in a formula, once its defined names are written out. */
  formulaMeasures: 100,
  /** Nodes of a mesh over which a formula takes the largest, smallest or mean value. */
  reducedNodes: 20_000,
  /** Claims and readouts in the words of one scene. */
  marks: 50,
  /** Commas, brackets, keys and lines in a block of YAML. */
  blockSigns: 30_000,
  /** Depth of the lists and mappings in a block of YAML. */
  blockDepth: 12,
  /** Entries of a step's `define`, and of a scene's `also`. */
  names: 8,
} as const;

/** Changes to a scenario and its view, as a file writes them. */
export type Changes = Readonly<Record<string, unknown>>;

/** What the playground shows, and the words that go with it. */
export interface Scene {
  /** Markdown, with no blank line or space at either end. `readProse` gives its tree. */
  readonly text: string;
  /** The controls and numbers on show are its `view.presentedControls`. */
  readonly setup: SharedState;
  /** Other states, which are never shown but which a claim may name. */
  readonly also?: Readonly<Record<string, Changes>>;
}

/** How near is near enough: a distance, or a share of the value that is aimed at. */
export interface Tolerance {
  readonly amount: number;
  readonly isRelative: boolean;
}

export interface Choice {
  /** One line of Markdown. */
  readonly text: string;
  readonly isRight: boolean;
}

/** With no right choice it is a poll. */
export interface ChoiceQuestion {
  readonly kind: "choice";
  readonly choices: readonly Choice[];
}

/** Met by moving the controls until a condition holds of what is on show. */
export interface GoalQuestion {
  readonly kind: "goal";
  /** Such as `cellPeclet = 1` or `undershoot < 0.01`. */
  readonly condition: string;
  /** For each `=` in the condition. Without it, `DEFAULT_TOLERANCE`. */
  readonly tolerance?: Tolerance;
}

/** The right answer is what the solver gives for a formula, at the step's own setups. */
export interface NumberQuestion {
  readonly kind: "number";
  /** Such as `cellPeclet` or `then.alpha`. */
  readonly formula: string;
  readonly tolerance?: Tolerance;
}

export interface TextQuestion {
  readonly kind: "text";
}

export type Question = ChoiceQuestion | GoalQuestion | NumberQuestion | TextQuestion;

export const DEFAULT_TOLERANCE: Tolerance = { amount: 0.02, isRelative: true };

export interface Step extends Scene {
  /** Plain text. */
  readonly title: string;
  /** The step's words ask it. */
  readonly question?: Question;
  /** What follows an answer, a goal that is met, or "Show me". Its setup may be the step's own. */
  readonly outcome?: Scene;
  /** Names for formulas, which the step's other formulas may use as measures. */
  readonly define?: Readonly<Record<string, string>>;
}

export interface Lesson {
  /** Lowercase letters, digits and hyphens. It travels in links, so it should never change. */
  readonly id: string;
  readonly title: string;
  /** What it is about, in a sentence that gives no answer away. It may be empty. */
  readonly about: string;
  readonly minutes?: number;
  readonly steps: readonly Step[];
}

export function isLessonId(id: string): boolean {
  return /^[a-z\d][a-z\d-]{0,59}$/.test(id);
}

/** "Why Péclet matters" gives `why-peclet-matters`. A digest stands in for other scripts' letters. */
export function lessonId(title: string): string {
  const letters = title
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "")
    .toLowerCase();
  const words = letters.match(/[a-z\d]+/g) ?? ["lesson"];
  const stem = words.join("-").slice(0, 50).replace(/-$/, "");
  if (!/(?![a-z])\p{L}/u.test(letters)) return stem;
  const [, hash] = digestOf(letters).split(" ");
  return `${stem}-${(Number(hash) >>> 0).toString(36)}`;
}

/** The document that opens a lesson at a step. */
export function stepDocument(
  lesson: Lesson,
  index: number,
  { scenario, view }: SharedState = lesson.steps[index].setup,
): SharedState {
  return { scenario, view: { ...view, lesson: { id: lesson.id, step: index } } };
}

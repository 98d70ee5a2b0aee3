import { create } from "zustand";
import type { Lesson, Step } from "../../src/lessons/lesson.ts";
import { blankDraft, type Draft, withSettledId } from "./draft.ts";
import { readDraft, writeDraft } from "./stored-drafts.ts";

// The lesson has a history of its own. Undoing an edit of it never changes the picture on show, and
// undoing an edit of the picture never changes the lesson.

const MAX_UNDO_STEPS = 200;
/** Typing that rests this long goes on in a new undo step. */
const PAUSE_MILLISECONDS = 1500;

interface Version {
  readonly draft: Draft;
  /** The step that is open. */
  readonly index: number;
  /** In the history, the step that was open on the other side of the change. */
  readonly otherIndex?: number;
}

interface DraftState extends Version {
  readonly key: string;
  readonly past: readonly Version[];
  readonly future: readonly Version[];
  readonly revision?: string;
  /** In a narrow window, whether the editor has made way for the picture. */
  readonly isFolded: boolean;
}

function blankState(key: string): DraftState {
  const history = { past: [], future: [] };
  return { key, draft: blankDraft(key), index: 0, ...history, isFolded: false };
}

export const useDraft = create<DraftState>()(() => blankState(""));

let typing: { readonly field: string; readonly at: number } | undefined;

function within({ draft, index }: Version): Version {
  return { draft, index: Math.max(0, Math.min(index, draft.lesson.steps.length - 1)) };
}

function keep(version: Version, history?: Pick<DraftState, "past" | "future">): void {
  const revision = writeDraft(useDraft.getState().key, version.draft);
  useDraft.setState({ ...within(version), ...history, revision });
}

function pastWithPresent(otherIndex?: number): Version[] {
  const { past, draft, index } = useDraft.getState();
  return [...past, { draft, index, otherIndex }].slice(-MAX_UNDO_STEPS);
}

/** Takes up what another tab has written. What was here stays one undo away. */
export function catchUp(): void {
  const { key, revision, index } = useDraft.getState();
  const newer = readDraft(key, revision);
  if (!newer) return;
  typing = undefined;
  const history = { past: pastWithPresent(), future: [] };
  useDraft.setState({ ...within({ ...newer, index }), ...history, revision: newer.revision });
}

/** A blank draft is stored only at its first edit. */
export function openDraft(key: string, first?: Version): void {
  const stored = readDraft(key);
  const state = blankState(key);
  typing = undefined;
  // A lesson begins with a picture, which the editor must then not cover.
  const isFolded = !stored && !first;
  useDraft.setState({
    ...state,
    draft: stored?.draft ?? state.draft,
    revision: stored?.revision,
    isFolded,
  });
  if (first && !stored) keep(first);
}

export interface EditOptions {
  /** Successive edits in one field are one undo step. */
  readonly field?: string;
  /** The step to open. */
  readonly index?: number;
}

export function editDraft(change: (draft: Draft) => Draft, options: EditOptions = {}): void {
  // A tab that was asleep has heard no events.
  catchUp();
  const { draft, index, past } = useDraft.getState();
  const { field } = options;
  const at = performance.now();
  const goesOn = typing && typing.field === field && at - typing.at < PAUSE_MILLISECONDS;
  typing = field === undefined ? undefined : { field, at };
  keep(
    { draft: change(draft), index: options.index ?? index },
    { past: goesOn ? past : pastWithPresent(options.index), future: [] },
  );
}

export function editLesson(change: Partial<Lesson>, field?: string): void {
  editDraft((draft) => ({ ...draft, lesson: { ...draft.lesson, ...change } }), { field });
}

export function editSteps(change: (steps: readonly Step[]) => Step[], options: EditOptions): void {
  editDraft(
    (draft) => ({ ...draft, lesson: { ...draft.lesson, steps: change(draft.lesson.steps) } }),
    options,
  );
}

/** Edits the step that is open. */
export function editStep(change: (step: Step) => Partial<Step>, field?: string): void {
  const { index } = useDraft.getState();
  editSteps(
    (steps) => steps.map((step, i) => (i === index ? { ...step, ...change(step) } : step)),
    {
      field: field && `${field} of step ${index}`,
    },
  );
}

/** Gives the lesson the ID that it keeps from here on, whatever is undone. */
export function settleId(): void {
  const { key, draft, index, past, future } = useDraft.getState();
  if (draft.firstTitle === undefined) return;
  const settled = withSettledId(draft, key);
  const withId = (version: Version): Version => {
    const { lesson, text } = version.draft;
    return { ...version, draft: { lesson: { ...lesson, id: settled.lesson.id }, text } };
  };
  keep({ draft: settled, index }, { past: past.map(withId), future: future.map(withId) });
}

/** Also opens the step where the change was made. */
export function travel(direction: "undo" | "redo"): void {
  catchUp();
  const { draft, past, future } = useDraft.getState();
  const target = (direction === "undo" ? past : future).at(-1);
  if (!target) return;
  typing = undefined;
  const left = { draft, index: target.otherIndex ?? target.index, otherIndex: target.index };
  if (direction === "undo") keep(target, { past: past.slice(0, -1), future: [...future, left] });
  else keep(target, { past: [...past, left], future: future.slice(0, -1) });
}

import { InputError } from "../../src/core/input-error.ts";
import {
  type DocumentState,
  editView,
  openDocument,
  reopenDocument,
  type Revision,
  useDocument,
} from "../store/document.ts";
import { closeDialog, showNotice } from "../store/session.ts";
import { readStored, store } from "../store/storage.ts";
import { revisionOf } from "./autosave.ts";
import { pack, type Packed } from "./entry.ts";
import { frameName, readTabWork } from "./tab.ts";

const KEY = frameName ? `before-lesson.${frameName}` : "before-lesson";

interface KeptWork extends Packed {
  readonly origin?: Revision;
}

/** What was on show when the lesson began. After a reload only the tab's storage has it. */
let left: DocumentState | undefined;

function keptWork(): KeptWork | undefined {
  const kept = readStored("sessionStorage", KEY) as KeptWork | null;
  return kept?.scenario ? kept : undefined;
}

function keep(work: KeptWork | undefined): void {
  // Older work must not come back in its place.
  if (!store("sessionStorage", KEY, work ?? null)) store("sessionStorage", KEY, null);
}

/** Call it after `startAutosave`, which saves the work that is left, and so makes its revision. */
export function keepWorkBeforeLessons(): void {
  // The tab may have come to a lesson from its own work by way of another page, such as a course's.
  const earlier = readTabWork();
  const isInLesson = (view: unknown): boolean => Object(view).lesson !== undefined;
  if (earlier && !isInLesson(earlier.view) && isInLesson(useDocument.getState().view))
    keep(earlier);
  useDocument.subscribe((state, before) => {
    if (Boolean(state.view.lesson) === Boolean(before.view.lesson)) return;
    left = state.view.lesson && before;
    keep(left && { ...pack(left), origin: revisionOf(left) });
  });
}

/** A tab that began with the lesson has none. */
export function hasWorkBeforeLesson(): boolean {
  return (left ?? keptWork()) !== undefined;
}

async function reopenKept(kept: KeptWork, isPresenting: boolean): Promise<void> {
  const { readPacked } = await import("./actions.ts");
  const { scenario, view } = await readPacked(kept);
  const { origin } = kept;
  openDocument({ scenario, view: { ...view, isPresenting } }, { origin, isOwn: Boolean(origin) });
}

/** Gives back what was on show before the lesson. Without that, the lesson's picture stays. */
export async function leaveLesson(): Promise<void> {
  closeDialog();
  const { isPresenting } = useDocument.getState().view;
  if (left) return reopenDocument({ ...left, view: { ...left.view, isPresenting } });
  const kept = keptWork();
  if (!kept) return editView({ lesson: undefined });
  try {
    await reopenKept(kept, isPresenting);
  } catch (error) {
    const reason = error instanceof InputError ? error.message : "a part of the page did not load";
    showNotice(`Your work from before the lesson cannot be opened again: ${reason}.`);
  }
}

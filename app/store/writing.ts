import { create } from "zustand";
import type { Lesson } from "../../src/lessons/lesson.ts";
import { editView, newId, useDocument, useView } from "./document.ts";
import { closeDialog } from "./session.ts";
import { readStored, store } from "./storage.ts";

/** Which lesson this tab is writing. The editor itself is loaded only once there is one. */
interface Writing {
  readonly draftKey?: string;
  /** The ID of the draft's lesson, while it is tried out as a student. */
  readonly previewedId?: string;
  /** The lesson that the draft is a copy of, and its step to begin at. A reload forgets it. */
  readonly original?: { readonly lesson: Lesson; readonly index: number };
}

const KEY = "writing";

export const useWriting = create<Writing>()(() => Object(readStored("sessionStorage", KEY)));

useWriting.subscribe(({ draftKey, previewedId }) =>
  store("sessionStorage", KEY, { draftKey, previewedId }),
);

// Afterward the lesson's own link opens as it does for a student.
useDocument.subscribe(({ view }, before) => {
  if (before.view.lesson && !view.lesson) useWriting.setState({ previewedId: undefined });
});

export function useDraftKey(): string | undefined {
  return useWriting(({ draftKey }) => draftKey);
}

/** Whether the lesson on show is the draft, which its author is trying out. */
export function useIsPreview(): boolean {
  const place = useView("lesson");
  return useWriting(({ previewedId }) => place?.source !== undefined && place.id === previewedId);
}

/** The editor stands beside the playground, so a lesson or a presentation ends here. */
function openEditor(writing: Writing): void {
  const { lesson, isPresenting } = useDocument.getState().view;
  if (lesson || isPresenting) editView({ lesson: undefined, isPresenting: false });
  closeDialog();
  useWriting.setState(writing, true);
}

/** Without a key, a new draft. */
export function startWriting(draftKey = newId()): void {
  openEditor({ draftKey });
}

export function goOnWriting(): void {
  startWriting(useWriting.getState().draftKey);
}

export function editCopy(lesson: Lesson, index = 0): void {
  openEditor({ draftKey: newId(), original: { lesson, index } });
}

export function stopWriting(): void {
  useWriting.setState({}, true);
}

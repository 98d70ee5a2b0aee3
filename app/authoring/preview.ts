import { openStep } from "../lessons/navigation.ts";
import { unlisted } from "../lessons/open-lesson.ts";
import { useDocument } from "../store/document.ts";
import { useWriting } from "../store/writing.ts";
import { startCheck } from "./check.ts";
import { finished } from "./draft.ts";
import { useDraft } from "./draft-store.ts";
import { whyRefused } from "./lesson-file.ts";

/** Without this, the picture's undo would lead back into the preview. */
function restoreHistoryAfterward(): void {
  const { id } = useDocument.getState();
  const { pastStates, futureStates } = useDocument.temporal.getState();
  const unsubscribe = useDocument.subscribe((state) => {
    if (state.view.lesson) return;
    unsubscribe();
    // The history hears of a change after its subscribers.
    if (state.id === id)
      queueMicrotask(() => useDocument.temporal.setState({ pastStates, futureStates }));
  });
}

/** Opens the draft in the student's own card, at the step that is open. */
export async function preview(): Promise<void> {
  const { draft, index } = useDraft.getState();
  // The check's result is where the editor says what stands in the way.
  if (whyRefused(draft.lesson)) return startCheck(draft.lesson);
  const open = await unlisted(finished(draft.lesson));
  useWriting.setState({ previewedId: open.lesson.id });
  restoreHistoryAfterward();
  openStep(open, index);
}

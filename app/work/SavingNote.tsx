import { LinkButton } from "../controls/choices.tsx";
import { saveScenarioFile } from "../export/save-scenario.ts";
import { reopenDocument, useDocument } from "../store/document.ts";
import { useSaving } from "./autosave.ts";

/** In the status line: that work cannot be saved, or the way back to work that was left. */
export function SavingNote() {
  const { isRefused, leftWork } = useSaving();
  const isOwn = useDocument((state) => state.isOwn);
  const isPresenting = useDocument(({ view }) => view.isPresenting);
  if (isPresenting) return null;
  if (isOwn && isRefused) {
    return (
      <p className="saving-note">
        This browser is not keeping your work.{" "}
        <LinkButton onClick={saveScenarioFile}>Save a file</LinkButton>
      </p>
    );
  }
  if (isOwn || !leftWork) return null;
  return (
    <button type="button" className="link saving-note" onClick={() => reopenDocument(leftWork)}>
      Back to your work
    </button>
  );
}

import { Download } from "lucide-react";
import { saveScenarioFile } from "../export/save-scenario.ts";
import { keepAsOwn, useDocument } from "../store/document.ts";
import { useSaving } from "../work/autosave.ts";

/** Says where the work is kept, and offers it as a file. */
export function SaveForm() {
  const isOwn = useDocument((state) => state.isOwn);
  const isRefused = useSaving((saving) => saving.isRefused);
  let whereItIs = "Once you change something, it is saved in this browser by itself.";
  if (isOwn) whereItIs = "It is saved in this browser. Examples lists it under Recent work.";
  if (isRefused) whereItIs = "The browser has no room for your work, or allows no storage here.";
  return (
    <>
      <p aria-live="polite">{whereItIs}</p>
      <div className="row wrap">
        <button type="button" className="primary" onClick={saveScenarioFile}>
          <Download aria-hidden /> Save as a file
        </button>
        {!isOwn && !isRefused && (
          <button type="button" onClick={keepAsOwn}>
            Keep it under Recent work
          </button>
        )}
      </div>
    </>
  );
}

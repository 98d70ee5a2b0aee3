import { Download } from "lucide-react";
import { type SyntheticEvent, useState } from "react";
import { saveScenarioFile } from "../shell/files.ts";
import { useDocument } from "../store/document.ts";
import { saveAs, savedEntries } from "./saved.ts";

const LONGEST_NAME = 100;

/** Keeps the scenario and its view under a name in this browser, or the scenario in a file. */
export function SaveForm() {
  const [name, setName] = useState(() =>
    useDocument.getState().scenario.title.slice(0, LONGEST_NAME),
  );
  const [outcome, setOutcome] = useState<"saved" | "refused">();
  const trimmed = name.trim();
  const isTaken = outcome !== "saved" && savedEntries().some((entry) => entry.name === trimmed);
  const save = (event: SyntheticEvent): void => {
    event.preventDefault();
    setOutcome(saveAs(trimmed, useDocument.getState()) ? "saved" : "refused");
  };
  return (
    <>
      <p>Keep it in this browser, where Examples will list it, or as a file.</p>
      <form className="row" onSubmit={save}>
        <input
          type="text"
          aria-label="Name"
          placeholder="Name"
          maxLength={LONGEST_NAME}
          value={name}
          onChange={({ target }) => {
            setName(target.value);
            setOutcome(undefined);
          }}
        />
        <button type="submit" className="primary" disabled={trimmed === ""}>
          {isTaken ? "Replace the saved one" : "Save in this browser"}
        </button>
      </form>
      <p className="hint" aria-live="polite">
        {outcome === "saved" && `Saved as “${trimmed}”.`}
      </p>
      {outcome === "refused" && (
        <p className="caution" role="alert">
          The browser has no room for it, or allows no storage here. Save it as a file instead.
        </p>
      )}
      <div className="row">
        <button type="button" onClick={saveScenarioFile}>
          <Download aria-hidden /> Save as a file
        </button>
      </div>
    </>
  );
}

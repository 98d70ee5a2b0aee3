import { Check, Copy, Download } from "lucide-react";
import { useState } from "react";
import { InputError } from "../../src/core/input-error.ts";
import { currentLink } from "../store/address.ts";
import { saveScenarioFile } from "./files.ts";

function linkIfItFits(): string | undefined {
  try {
    return currentLink();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export default function Share() {
  const [link] = useState(linkIfItFits);
  const [copying, setCopying] = useState<"done" | "refused">();
  const copy = async (text: string): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setCopying("done");
    } catch {
      setCopying("refused");
    }
  };
  return (
    <>
      {link ? (
        <>
          <p>The link holds the whole scenario and this view. Nothing is stored on a server.</p>
          <textarea
            className="share-link"
            readOnly
            rows={4}
            aria-label="Link"
            value={link}
            onFocus={({ target }) => target.select()}
          />
        </>
      ) : (
        <p className="caution" role="alert">
          This scenario is too large for a link. Share it as a file instead.
        </p>
      )}
      {copying === "refused" && (
        <p className="caution" role="alert">
          The browser did not allow copying. Select the link above and copy it yourself.
        </p>
      )}
      <div className="row wrap">
        {link && (
          <button type="button" className="primary" onClick={() => void copy(link)}>
            {copying === "done" ? <Check aria-hidden /> : <Copy aria-hidden />}
            {copying === "done" ? "Copied" : "Copy link"}
          </button>
        )}
        <button type="button" onClick={saveScenarioFile}>
          <Download aria-hidden /> Save as a file
        </button>
      </div>
    </>
  );
}

import { Check, Copy } from "lucide-react";
import { useState } from "react";

/** A text to take away. It can always be selected, whatever the clipboard says. */
export function CopyText({ label, text }: { readonly label: string; readonly text: string }) {
  const [attempt, setAttempt] = useState<{ text: string; isCopied: boolean }>();
  const outcome = attempt?.text === text ? attempt : undefined;
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setAttempt({ text, isCopied: true });
    } catch {
      setAttempt({ text, isCopied: false });
    }
  };
  return (
    <>
      <textarea
        className="share-text"
        readOnly
        rows={4}
        aria-label={label}
        value={text}
        onFocus={({ target }) => target.select()}
      />
      {outcome?.isCopied === false && (
        <p className="caution" role="alert">
          The browser did not allow copying. Select the text above and copy it yourself.
        </p>
      )}
      <div className="row">
        <button type="button" className="primary" onClick={() => void copy()}>
          {outcome?.isCopied ? <Check aria-hidden /> : <Copy aria-hidden />}
          {outcome?.isCopied ? "Copied" : `Copy ${label.toLowerCase()}`}
        </button>
      </div>
    </>
  );
}

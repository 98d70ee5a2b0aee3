import type { Saving } from "./use-saving.ts";

interface SavingLineProps {
  readonly saving: Saving | undefined;
  readonly onCancel: () => void;
}

/** How the last file fares. It keeps its height, so that the dialog does not jump. */
export function SavingLine({ saving, onCancel }: SavingLineProps) {
  const { stage, fileName, fraction, fault } = saving ?? {};
  return (
    <div className="row export-saving">
      <p className="grow hint" aria-live="polite">
        {stage === "making" && `Making ${fileName}…`}
        {stage === "saved" && `Downloaded ${fileName}`}
        {stage === "failed" && (
          <span className="fault">{`${fileName} was not made: ${fault}`}</span>
        )}
      </p>
      {stage === "making" && (
        <>
          <progress aria-label="Progress" value={fraction} />
          <button type="button" onClick={onCancel}>
            Cancel
          </button>
        </>
      )}
    </div>
  );
}

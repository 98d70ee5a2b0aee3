import { VerdictMark } from "../lessons/VerdictMark.tsx";
import { closeDialog } from "../store/session.ts";
import type { Check, Finding } from "./check.ts";
import { useDraft } from "./draft-store.ts";
import { selectStep } from "./step-actions.ts";

function Found({ index, reason }: Finding) {
  const stepCount = useDraft(({ draft }) => draft.lesson.steps.length);
  if (index === undefined) return <li className="fault">{reason}</li>;
  const open = (): void => {
    closeDialog();
    selectStep(index);
  };
  return (
    <li className="fault">
      <button type="button" className="link" disabled={index >= stepCount} onClick={open}>
        Step {index + 1}
      </button>{" "}
      {reason}
    </li>
  );
}

export function CheckResult({ check: { lesson, at, findings } }: { readonly check: Check }) {
  const isOutdated = useDraft(({ draft }) => draft.lesson.steps !== lesson.steps);
  return (
    <div className="author-check grow" role="group" aria-label="Check" aria-live="polite">
      {at !== undefined && (
        <p className="hint">{`Checking step ${at + 1} of ${lesson.steps.length}…`}</p>
      )}
      {isOutdated && <p className="hint">The lesson has changed since this check.</p>}
      {at === undefined && findings.length === 0 && !isOutdated && (
        <p className="hint row">
          <VerdictMark verdict="right" /> Every step solves, and its claims, goals and answers hold.
        </p>
      )}
      {findings.length > 0 && (
        <ul>
          {findings.map((finding, index) => (
            <Found key={index} {...finding} />
          ))}
        </ul>
      )}
    </div>
  );
}

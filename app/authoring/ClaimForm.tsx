import { useState } from "react";
import type { Panes } from "../../src/lessons/evaluate.ts";
import type { Step } from "../../src/lessons/lesson.ts";
import { quoted } from "../../src/lessons/lesson-error.ts";
import { conditionInWords } from "./asking.ts";
import { writeClaim } from "./claim.ts";
import { ConditionFields } from "./ConditionFields.tsx";
import { likeliest, quantitiesOf, suggestCondition } from "./conditions.ts";

interface ClaimFormProps {
  /** The words that are selected. Without any, the claim brings its own. */
  readonly words: string;
  readonly step: Step;
  readonly panes: Panes;
  readonly onMark: (claim: string) => void;
  readonly onCancel: () => void;
}

export function ClaimForm({ words, step, panes, onMark, onCancel }: ClaimFormProps) {
  const [condition, setCondition] = useState(() => {
    const quantity = likeliest(quantitiesOf(step, panes));
    return quantity ? suggestCondition(quantity, true) : "";
  });
  const claimed = words || (conditionInWords(condition, step) ?? "this holds");
  // Until it is marked this is no part of the lesson, so its fields keep their own undo.
  return (
    <div
      onKeyDown={(event) => event.stopPropagation()}
      className="card stack tight"
      role="group"
      aria-label="Claim"
    >
      <p className="hint">Students see only {quoted(claimed)}. “Check” tests that:</p>
      <ConditionFields {...{ condition, step, panes }} holds onChange={setCondition} />
      <div className="row">
        <button type="button" onClick={() => onMark(writeClaim(claimed, condition))}>
          Mark it
        </button>
        <button type="button" className="quiet" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </div>
  );
}

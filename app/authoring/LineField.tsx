import { type ComponentProps, useId } from "react";
import { LESSON_LIMITS } from "../../src/lessons/lesson.ts";
import { Faults } from "./Faults.tsx";
import { whyTooLong } from "./step-faults.ts";

interface LineFieldProps extends Omit<ComponentProps<"input">, "onChange"> {
  readonly label: string;
  readonly value: string;
  /** Without these, it only checks its length. */
  readonly faults?: readonly string[];
  readonly onChange: (value: string) => void;
}

export function LineField({ label, value, faults, onChange, ...input }: LineFieldProps) {
  const faultsId = useId();
  const shown = faults ?? [whyTooLong(value, LESSON_LIMITS.lineLength)];
  return (
    <div className="field grow">
      <input
        type="text"
        dir="auto"
        autoComplete="off"
        aria-label={label}
        aria-invalid={shown.some(Boolean)}
        aria-describedby={faultsId}
        value={value}
        onChange={({ target }) => onChange(target.value)}
        {...input}
      />
      <div id={faultsId} className="author-faults">
        <Faults faults={shown} />
      </div>
    </div>
  );
}

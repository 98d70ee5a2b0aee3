import { type ReactNode, useId, useState } from "react";
import { formatNumber } from "../../src/core/format.ts";
import { cancelGesture, endOwnGesture } from "../store/document.ts";
import { readNumber } from "./read-number.ts";

export interface NumberRules {
  readonly min?: number;
  readonly max?: number;
  readonly isPositive?: boolean;
  readonly isInteger?: boolean;
  /** Any further objection to a value. */
  readonly whyNot?: (value: number) => string | undefined;
}

interface NumberFieldProps extends NumberRules {
  readonly label: ReactNode;
  /** The name for screen readers, if the label alone does not say enough. */
  readonly name?: string;
  readonly isLabelHidden?: boolean;
  readonly value: number;
  readonly digits?: number;
  /** `gesture` makes all that is typed at one visit a single undo step. */
  readonly onChange: (value: number, gesture: string) => void;
}

function objection(
  value: number,
  { min, max, isPositive, isInteger, whyNot }: NumberRules,
): string | undefined {
  if (Number.isNaN(value)) return "Write a number, such as 0.5 or 1e-3.";
  if (isInteger && !Number.isInteger(value)) return "Write a whole number.";
  if (isPositive && value <= 0) return "Write a number above 0.";
  if (min !== undefined && value < min) return `The least is ${formatNumber(min)}.`;
  if (max !== undefined && value > max) return `The most is ${formatNumber(max)}.`;
  return whyNot?.(value);
}

/** "-", "0." and "1e" are on the way to a number. */
function isUnfinished(text: string): boolean {
  return /^[-−+]?(0?[.,]?0*|[\d.,]+e[-−+]?)$/i.test(text);
}

/**
 * Every acceptable number takes effect as it is typed. Anything else stays here, with a message,
 * and takes back the digits that led to it: a refused 5000 must not leave 50 in force.
 */
export function NumberField(props: NumberFieldProps) {
  const { label, name, isLabelHidden, value, digits = 10, onChange } = props;
  const id = useId();
  // A draft belongs to the value that it was typed over, so an undo or a drag replaces it.
  const [draft, setDraft] = useState<{ text: string; over?: number; isLeft?: boolean }>();
  const current = draft && (draft.over === undefined || draft.over === value) ? draft : undefined;
  const fault = current && objection(readNumber(current.text, props.isInteger), props);
  const shownFault = current && !current.isLeft && isUnfinished(current.text) ? undefined : fault;
  const leave = (): void => {
    if (fault) cancelGesture(id);
    endOwnGesture(id);
    setDraft(current && fault ? { text: current.text, over: value, isLeft: true } : undefined);
  };

  return (
    <div className="field">
      <label htmlFor={id} className={isLabelHidden ? "visually-hidden" : undefined}>
        {label}
      </label>
      <input
        id={id}
        type="text"
        autoComplete="off"
        aria-label={name}
        aria-invalid={shownFault !== undefined}
        value={current?.text ?? (Number.isFinite(value) ? formatNumber(value, digits) : "∞")}
        onChange={({ target: { value: text } }) => {
          setDraft({ text });
          const typed = readNumber(text, props.isInteger);
          if (!objection(typed, props)) onChange(typed, id);
          else if (!isUnfinished(text)) cancelGesture(id);
        }}
        onBlur={leave}
        onKeyDown={({ key }) => key === "Enter" && leave()}
      />
      {shownFault && (
        <p className="fault" role="alert">
          {shownFault}
        </p>
      )}
    </div>
  );
}

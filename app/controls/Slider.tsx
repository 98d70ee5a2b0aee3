import { type ReactNode, useId } from "react";
import { formatNumber, roundToDigits } from "../../src/core/format.ts";
import { endGesture, endOwnGesture } from "../store/document.ts";
import { NumberField, type NumberRules } from "./NumberField.tsx";
import { Track } from "./Track.tsx";

const STEPS_PER_DECADE = 20;
const MIN_STEPS = 100;
/** Keeps the rounding of a logarithm from adding or losing a step. */
const SLACK = 1e-9;

interface SliderProps {
  readonly label: ReactNode;
  readonly name: string;
  readonly value: number;
  /** The ends of the track. The number field beside it may go beyond them. */
  readonly from: number;
  readonly to: number;
  readonly isLog?: boolean;
  readonly rules?: NumberRules;
  readonly digits?: number;
  readonly onChange: (value: number, gesture: string) => void;
}

/** A round step that divides the track into at least a hundred parts. */
function linearStep(span: number): number {
  return 10 ** Math.floor(Math.log10(span / MIN_STEPS));
}

export function Slider({
  label,
  name,
  value,
  from,
  to,
  isLog,
  rules,
  digits,
  onChange,
}: SliderProps) {
  const gesture = useId();
  const start = isLog ? Math.log10(from) : from;
  // The last step of a logarithmic track may be a shorter one, so that it reaches the end.
  const steps = Math.ceil(STEPS_PER_DECADE * Math.log10(to / from) - SLACK);
  const end = isLog ? start + steps / STEPS_PER_DECADE : to;
  const place = isLog ? Math.log10(Math.max(value, from)) : value;
  const step = rules?.isInteger ? 1 : linearStep(to - from);
  const valueAt = (at: number): number => (isLog ? roundToDigits(Math.min(to, 10 ** at), 3) : at);
  return (
    <div className="field slider">
      <div className="slider-head">
        <span>{label}</span>
        <NumberField
          label={`${name}, as a number`}
          isLabelHidden
          value={value}
          digits={digits}
          isPositive={isLog}
          onChange={onChange}
          {...rules}
        />
      </div>
      <Track
        aria-label={name}
        aria-valuetext={formatNumber(value, 3)}
        min={start}
        max={end + (isLog ? SLACK : 0)}
        step={isLog ? 1 / STEPS_PER_DECADE : step}
        value={value >= to ? end : Math.max(start, place)}
        onChange={(at) => onChange(valueAt(at), gesture)}
        onPointerDown={endGesture}
        onBlur={() => endOwnGesture(gesture)}
      />
    </div>
  );
}

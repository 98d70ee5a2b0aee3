import { type ReactNode, useId } from "react";
import { formatNumber, roundToDigits } from "../../src/core/format.ts";
import { clamp } from "../../src/core/vectors.ts";
import { endGesture, endOwnGesture } from "../store/document.ts";
import { NumberField, type NumberRules } from "./NumberField.tsx";
import { Track } from "./Track.tsx";

const STEPS_PER_DECADE = 20;
const MIN_STEPS = 100;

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
  const position = (at: number): number => (isLog ? Math.log10(Math.max(at, from)) : at);
  const step = rules?.isInteger ? 1 : linearStep(to - from);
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
        min={position(from)}
        max={position(to)}
        step={isLog ? 1 / STEPS_PER_DECADE : step}
        value={clamp(position(value), position(from), position(to))}
        onChange={(at) => onChange(isLog ? roundToDigits(10 ** at, 3) : at, gesture)}
        onPointerDown={endGesture}
        onBlur={() => endOwnGesture(gesture)}
      />
    </div>
  );
}

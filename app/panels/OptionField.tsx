import type { Option } from "../../src/scenario/choices.ts";
import type { OptionValue } from "../../src/scenario/scenario.ts";
import { LabeledSegments, Select, Switch } from "../controls/choices.tsx";
import { capitalized } from "../controls/formula-check.ts";
import { Slider } from "../controls/Slider.tsx";
import { isSwitch } from "./is-switch.ts";

const BY_HAND = "by hand";

interface OptionFieldProps {
  readonly option: Option;
  readonly value: OptionValue | undefined;
  readonly onChange: (value: OptionValue, gesture?: string) => void;
}

/** The control for one setting from a table: its words as buttons, and its numbers as a slider. */
export function OptionField({ option, value = option.default, onChange }: OptionFieldProps) {
  const { label, help, words, range, valueNames } = option;
  const isNumber = typeof value === "number";
  if (isSwitch(option)) {
    return (
      <div title={help}>
        <Switch
          label={label}
          isChecked={value === "on"}
          onChange={(isOn) => onChange(isOn ? "on" : "off")}
        />
      </div>
    );
  }
  if (option.choices) {
    const choices = option.choices.map((choice) => ({ value: choice.kind, label: choice.label }));
    return (
      <div className="stack tight" title={help}>
        <Select label={label} value={String(value)} choices={choices} onChange={onChange} />
        <p className="hint explanation">
          {option.choices.find(({ kind }) => kind === value)?.description}
        </p>
      </div>
    );
  }
  if (range && valueNames) {
    const choices = valueNames.map((name, i) => ({ value: String(range.min + i), label: name }));
    return (
      <div title={help}>
        <LabeledSegments
          label={label}
          value={String(value)}
          choices={choices}
          onChange={(chosen) => onChange(Number(chosen))}
        />
      </div>
    );
  }
  const choices = [...(words ?? []), ...(range ? [BY_HAND] : [])].map((word) => ({
    value: word,
    label: capitalized(word),
  }));
  return (
    <div className="stack tight" title={help}>
      {words && (
        <LabeledSegments
          label={label}
          value={isNumber ? BY_HAND : value}
          choices={choices}
          onChange={(word) => {
            if (word !== BY_HAND) onChange(word);
            else if (!isNumber) onChange(range?.slider?.start ?? range?.min ?? 0);
          }}
        />
      )}
      {range && isNumber && (
        <Slider
          label={<span className="field-label">{words ? "Value" : label}</span>}
          name={label}
          value={value}
          from={range.min}
          isLog={range.min > 0 && range.max / range.min > 1e6}
          to={range.slider?.max ?? range.max}
          rules={range}
          onChange={onChange}
        />
      )}
    </div>
  );
}

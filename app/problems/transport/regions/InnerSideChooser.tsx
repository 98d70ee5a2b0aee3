import { Flame, Minus, Snowflake } from "lucide-react";
import type { Formula } from "../../../../src/formula/coefficient.ts";
import type { ScalarScenario } from "../../../../src/scenario/scenario.ts";
import { FormulaField } from "../../../controls/FormulaField.tsx";
import { applyEditInPlace } from "../../../editor/commit.ts";
import { hotAndCold, setCondition, withoutValueOn } from "../../../editor/edits/conditions.ts";
import type { SideChooserProps } from "../../../views/problem-ui.ts";

/** A line within the domain holds a value, or lets everything through. */
export function InnerSideChooser(props: SideChooserProps<ScalarScenario>) {
  const { scenario, target, rule, onClose } = props;
  const held = rule === undefined ? undefined : scenario.boundary[rule];
  const present = held?.kind === "value" ? held.value : undefined;
  const { hot, cold } = hotAndCold(scenario);
  const presets = [
    { label: "Hot", look: "hot", Icon: Flame, value: hot },
    { label: "Cold", look: "cold", Icon: Snowflake, value: cold },
    { label: "Free", look: "insulated", Icon: Minus, value: undefined },
  ] as const;
  const apply = (value: Formula | undefined, gesture?: string): boolean =>
    applyEditInPlace(
      (before) =>
        value === undefined
          ? withoutValueOn(before, target)
          : setCondition(before, target, { kind: "value", value }),
      gesture,
    );
  return (
    <>
      <div className="presets">
        {presets.map(({ label, look, Icon, value }) => (
          <button
            key={label}
            type="button"
            aria-pressed={value === present}
            onClick={() => apply(value) && onClose()}
          >
            <Icon aria-hidden color={`var(--${look})`} />
            {label}
          </button>
        ))}
      </div>
      <div className="condition-formula">
        <FormulaField
          label="u ="
          name="Value on the line"
          placeholder="free"
          scenarioKey={`boundary[${rule}].value`}
          value={present}
          onChange={(value, gesture) => apply(value === "" ? undefined : value, gesture)}
        />
      </div>
    </>
  );
}

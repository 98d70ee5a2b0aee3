import { X } from "lucide-react";
import { parameterRange } from "../../src/scenario/parameters.ts";
import type { Parameter } from "../../src/scenario/scenario.ts";
import { Checkbox, IconButton } from "../controls/choices.tsx";
import { NumberField } from "../controls/NumberField.tsx";
import { editScenario, useDocument } from "../store/document.ts";
import { uiOf } from "../views/ui-of.ts";
import { editParameter } from "./ParameterSlider.tsx";

function removeParameter(name: string): void {
  editScenario((scenario) => {
    const others = Object.entries(scenario.parameters).filter(([other]) => other !== name);
    return { ...scenario, parameters: Object.fromEntries(others) };
  });
}

export function SliderSettings({
  name,
  parameter,
}: {
  readonly name: string;
  readonly parameter: Parameter;
}) {
  const { from, to, isLog } = parameterRange(parameter);
  // Another slider moves it, so it has no slider of its own.
  const isStoodInFor = useDocument(({ scenario }) =>
    Object.values(uiOf(scenario).setup.standIns(scenario)).includes(name),
  );
  const setLog = (shouldBeLog: boolean): void => {
    if (!shouldBeLog) return editParameter(name, { scale: "linear" });
    const max = to > 0 ? to : 1;
    return editParameter(name, { scale: "log", min: from > 0 ? from : max / 1000, max });
  };
  return (
    <div className="card stack tight">
      <div className="row">
        <span className="grow">Parameter {name}</span>
        <Checkbox label="Logarithmic" isChecked={isLog} onChange={setLog} />
        <IconButton
          icon={X}
          label={`Remove the slider ${name}`}
          onClick={() => removeParameter(name)}
        />
      </div>
      <div className="columns">
        {isStoodInFor && (
          <NumberField
            label="Value"
            name={`${name}, as a number`}
            value={parameter.value}
            isPositive={isLog}
            onChange={(value, gesture) => editParameter(name, { value }, gesture)}
          />
        )}
        <NumberField
          label="From"
          name={`${name} from`}
          value={from}
          isPositive={isLog}
          whyNot={(min) => (min < to ? undefined : "It must lie below the other end.")}
          onChange={(min, gesture) => editParameter(name, { min, max: to }, gesture)}
        />
        <NumberField
          label="To"
          name={`${name} to`}
          value={to}
          whyNot={(max) => (max > from ? undefined : "It must lie above the other end.")}
          onChange={(max, gesture) => editParameter(name, { min: from, max }, gesture)}
        />
      </div>
    </div>
  );
}

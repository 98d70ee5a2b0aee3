import { useContext } from "react";
import { methodOf, optionsFor } from "../../src/catalog/catalog.ts";
import type { Option } from "../../src/scenario/choices.ts";
import type { MethodSpec } from "../../src/scenario/scenario.ts";
import { unmetRequirement } from "../../src/transport/methods/table.ts";
import { Tex } from "../controls/Tex.tsx";
import { useScenario } from "../store/document.ts";
import { uiOf } from "../views/ui-of.ts";
import { isSwitch } from "./is-switch.ts";
import { MethodEditing } from "./method-editing.ts";
import { OptionField } from "./OptionField.tsx";
import { mayHaveThinCells } from "./thin-cells.ts";
import { setTransient } from "./time-edits.ts";

interface MethodProps {
  /** Its place among the compared methods. */
  readonly index: number;
  readonly spec: MethodSpec;
}

function MethodOptions({
  index,
  spec,
  options,
}: MethodProps & { readonly options: readonly [string, Option][] }) {
  const edit = useContext(MethodEditing);
  return options.map(([name, option]) => (
    <OptionField
      key={name}
      option={option}
      value={spec[name]}
      onChange={(value, gesture) =>
        edit((all) => all.with(index, { ...spec, [name]: value }), gesture)
      }
    />
  ));
}

/** The options that are on or off. */
export function MethodSwitches(props: MethodProps) {
  const switches = Object.entries(methodOf(props.spec).options).filter(([, option]) =>
    isSwitch(option),
  );
  if (switches.length === 0) return null;
  return (
    <div className="method-switches">
      <MethodOptions {...props} options={switches} />
    </div>
  );
}

/** A method's term, what it does, and its options. */
export function MethodDetails({ index, spec }: MethodProps) {
  const scenario = useScenario();
  const method = methodOf(spec);
  const ui = uiOf({ ...scenario, method: spec });
  const { Objection } = ui.setup.methods;
  const unmet = unmetRequirement(method, scenario);
  const options = Object.entries(optionsFor(method, ui.kind)).filter(
    ([name, option]) =>
      !isSwitch(option) &&
      (scenario.time || !option.isTransient) &&
      (!option.isForThinCells || spec[name] !== undefined || mayHaveThinCells(scenario)),
  );
  return (
    <>
      <MethodSwitches index={index} spec={spec} />
      <div className="method-term" tabIndex={-1}>
        <Tex tex={method.tex} />
      </div>
      <p className="hint method-description">
        {method.description} <cite>({method.citation})</cite>
      </p>
      {unmet && unmet !== "one-dimensional" && (
        <button type="button" className="link" onClick={() => setTransient(unmet === "transient")}>
          Make the problem {unmet === "transient" ? "time-dependent" : "steady"}, which this method
          needs
        </button>
      )}
      {Objection && <Objection scenario={scenario} />}
      <MethodOptions index={index} spec={spec} options={options} />
    </>
  );
}

import { useContext } from "react";
import { methodOf, optionsFor } from "../../src/catalog/catalog.ts";
import { objectionOfMethod } from "../../src/catalog/objections.ts";
import type { Options } from "../../src/scenario/choices.ts";
import type { MethodSpec } from "../../src/scenario/scenario.ts";
import { unmetRequirement } from "../../src/transport/methods/table.ts";
import { Tex } from "../controls/Tex.tsx";
import { useScenario } from "../store/document.ts";
import { uiOf, useUi } from "../views/ui-of.ts";
import { ObjectionLine } from "./FeatureObjection.tsx";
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

export function MethodOption({ index, spec, name }: MethodProps & { readonly name: string }) {
  const edit = useContext(MethodEditing);
  const option = useOptionsOf(spec)[name];
  return (
    <OptionField
      option={option}
      value={spec[name]}
      onChange={(value, gesture) =>
        edit((all) => all.with(index, { ...spec, [name]: value }), gesture)
      }
    />
  );
}

function useOptionsOf(spec: MethodSpec): Options {
  return optionsFor(methodOf(spec), useUi().kind);
}

/** The options that are on or off. */
export function MethodSwitches(props: MethodProps) {
  const switches = Object.entries(useOptionsOf(props.spec)).filter(([, option]) =>
    isSwitch(option),
  );
  if (switches.length === 0) return null;
  return (
    <div className="method-switches">
      {switches.map(([name]) => (
        <MethodOption key={name} {...props} name={name} />
      ))}
    </div>
  );
}

/** A method's term, and what it does. */
export function MethodDescription({ spec }: Pick<MethodProps, "spec">) {
  const { tex, description, citation } = methodOf(spec);
  return (
    <>
      <div className="method-term" tabIndex={-1}>
        <Tex tex={tex} />
      </div>
      <p className="hint">
        {description} <cite>({citation})</cite>
      </p>
    </>
  );
}

/** A method's options, after what keeps it from applying. */
export function MethodSettings({ index, spec }: MethodProps) {
  const scenario = useScenario();
  const { Objection } = uiOf({ ...scenario, method: spec }).setup.methods;
  const objection = objectionOfMethod(methodOf(spec), scenario);
  const unmet = unmetRequirement(methodOf(spec), scenario);
  const options = Object.entries(useOptionsOf(spec)).filter(
    ([name, option]) =>
      !isSwitch(option) &&
      (scenario.time || !option.isTransient) &&
      (!option.isForThinCells || spec[name] !== undefined || mayHaveThinCells(scenario)),
  );
  return (
    <>
      <MethodSwitches index={index} spec={spec} />
      {unmet && unmet !== "one-dimensional" && (
        <button type="button" className="link" onClick={() => setTransient(unmet === "transient")}>
          Make the problem {unmet === "transient" ? "time-dependent" : "steady"}, which this method
          needs
        </button>
      )}
      {objection ? (
        <ObjectionLine objection={objection} />
      ) : (
        Objection && <Objection scenario={scenario} />
      )}
      {options.map(([name]) => (
        <MethodOption key={name} index={index} spec={spec} name={name} />
      ))}
    </>
  );
}

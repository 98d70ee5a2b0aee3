import type { MethodSpec } from "../../src/scenario/scenario.ts";
import { methodOf, unmetRequirement } from "../../src/transport/methods/table.ts";
import { Tex } from "../controls/Tex.tsx";
import { editMethods, useScenario } from "../store/document.ts";
import { OptionField } from "./OptionField.tsx";
import { setTransient } from "./time-edits.ts";

/** A method's term, what it does, and its options. `index` is its place among the compared ones. */
export function MethodDetails({
  index,
  spec,
}: {
  readonly index: number;
  readonly spec: MethodSpec;
}) {
  const scenario = useScenario();
  const method = methodOf(spec);
  const unmet = unmetRequirement(method, scenario);
  const options = Object.entries(method.options).filter(
    ([, option]) => scenario.time || !option.isTransient,
  );
  return (
    <>
      <div className="method-term" tabIndex={-1}>
        <Tex tex={method.tex} />
      </div>
      <p className="hint">
        {method.description} <cite>({method.citation})</cite>
      </p>
      {unmet && unmet !== "one-dimensional" && (
        <button type="button" className="link" onClick={() => setTransient(unmet === "transient")}>
          Make the problem {unmet === "transient" ? "time-dependent" : "steady"}, which this method
          needs
        </button>
      )}
      {options.map(([name, option]) => (
        <OptionField
          key={name}
          option={option}
          value={spec[name]}
          onChange={(value, gesture) =>
            editMethods((all) => all.with(index, { ...spec, [name]: value }), gesture)
          }
        />
      ))}
    </>
  );
}

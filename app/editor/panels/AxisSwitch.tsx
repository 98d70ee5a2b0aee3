import { kindOf } from "../../../src/catalog/kinds.ts";
import { objectionTo } from "../../../src/catalog/objections.ts";
import { axisymmetryFault } from "../../../src/problem/axis.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import { Checkbox } from "../../controls/choices.tsx";
import { capitalized } from "../../controls/formula-check.ts";
import { useScenario } from "../../store/document.ts";
import { applyEdit } from "../commit.ts";
import { canCutAtAxis, cutAtAxis, movedToAxis, withAxisymmetry } from "../edits/revolve.ts";

/** Why the scenario would be refused as a body of revolution, without the remedy. */
function whyNotRevolved(scenario: Scenario): string | undefined {
  const revolved = withAxisymmetry(scenario, true);
  const objection = objectionTo(revolved);
  if (objection?.feature.name === "axisymmetric") return objection.why;
  return axisymmetryFault(revolved, kindOf(scenario).windOf?.(scenario))?.why;
}

/** Turns the domain about the y-axis. */
export function AxisSwitch() {
  const scenario = useScenario();
  const isOn = scenario.domain.axisymmetric ?? false;
  const whyNot = isOn ? undefined : whyNotRevolved(scenario);
  const meaning =
    scenario.domain.kind === "interval"
      ? "In formulas, x is the radius r of a long cylinder."
      : "The domain turns about the y-axis. In formulas, x is the radius r.";
  return (
    <>
      <Checkbox
        label="Axisymmetric"
        isChecked={isOn}
        isDisabled={whyNot !== undefined}
        onChange={(axisymmetric) => applyEdit((before) => withAxisymmetry(before, axisymmetric))}
      />
      {isOn && <p className="hint">{meaning}</p>}
      {whyNot && <p className="hint">{capitalized(whyNot)}.</p>}
    </>
  );
}

/** The ways to mend a body of revolution whose domain reaches across its axis. */
export function AxisRemedies() {
  const { domain } = useScenario();
  return (
    <>
      <button type="button" onClick={() => applyEdit(movedToAxis)}>
        Move it
      </button>
      {canCutAtAxis(domain) && (
        <button type="button" onClick={() => applyEdit(cutAtAxis)}>
          Cut it
        </button>
      )}
    </>
  );
}

import type { Formula } from "../../../src/formula/coefficient.ts";
import { regionNamesOf } from "../../../src/mesh/domain.ts";
import { type ControlScenario, hasControlledSide } from "../../../src/scenario/control-spec.ts";
import type { SubdomainKey } from "../../../src/scenario/subdomain.ts";
import { Checkbox, LinkButton } from "../../controls/choices.tsx";
import { capitalized } from "../../controls/formula-check.ts";
import { FormulaField } from "../../controls/FormulaField.tsx";
import { editProblem } from "../../store/edit-problem.ts";
import { useRefusal } from "../../store/results.ts";
import { chooseRegion, drawSubdomain, regionsOf } from "./subdomain-edits.ts";

interface ScenarioProps {
  readonly scenario: ControlScenario;
}

interface SubdomainFieldProps extends ScenarioProps {
  readonly name: SubdomainKey;
  readonly label: string;
  /** What holds if nothing is chosen. */
  readonly otherwise: string;
}

/** A typed condition, or any of the drawn regions. */
function SubdomainField({ scenario, name, label, otherwise }: SubdomainFieldProps) {
  const written = scenario.problem[name];
  const canDraw = scenario.domain.kind === "rectangle" || scenario.domain.kind === "shapes";
  const chosen = regionsOf(written, scenario);
  return (
    <div className="stack tight" role="group" aria-label={label}>
      <FormulaField
        label={label}
        scenarioKey={`problem.${name}`}
        placeholder={chosen.length > 0 ? chosen.join(", ") : `${otherwise}, or type x < 0.5`}
        value={chosen.length > 0 || typeof written === "object" ? undefined : written}
        onChange={(condition, gesture) =>
          editProblem({ [name]: condition === "" ? undefined : condition }, gesture)
        }
      />
      <div className="row wrap">
        {[...new Set([...regionNamesOf(scenario.domain), ...chosen])].map((region) => (
          <Checkbox
            key={region}
            label={region}
            isChecked={chosen.includes(region)}
            onChange={(isChosen) => chooseRegion(name, region, isChosen)}
          />
        ))}
        {canDraw && <LinkButton onClick={() => drawSubdomain(name)}>Draw a region</LinkButton>}
      </div>
    </div>
  );
}

function BoundFields({ scenario }: ScenarioProps) {
  const { bounds = [null, null] } = scenario.problem;
  const refusal = useRefusal();
  const set = (end: number, bound: Formula, gesture: string): void => {
    const [lower, upper] = bounds.with(end, bound === "" ? null : bound);
    editProblem({ bounds: lower === null && upper === null ? undefined : [lower, upper] }, gesture);
  };
  return (
    <>
      <div className="columns">
        {["Lower bound", "Upper bound"].map((label, end) => (
          <FormulaField
            key={label}
            label={label}
            scenarioKey={`problem.bounds[${end}]`}
            placeholder="none"
            value={bounds[end] ?? undefined}
            onChange={(bound, gesture) => set(end, bound, gesture)}
          />
        ))}
      </div>
      {refusal?.key === "problem.bounds" && <p className="fault">{capitalized(refusal.reason)}</p>}
    </>
  );
}

/** Where the control acts, where the misfit counts, and the bounds. */
export function ControlPanel({ scenario }: ScenarioProps) {
  return (
    <>
      <SubdomainField
        scenario={scenario}
        name="controlIn"
        label="The control acts in"
        otherwise={hasControlledSide(scenario) ? "sides only" : "all"}
      />
      <SubdomainField
        scenario={scenario}
        name="observeIn"
        label="The misfit counts in"
        otherwise="all"
      />
      <BoundFields scenario={scenario} />
      <p className="hint">
        To control the flux through a side, click it in Draw and choose Control.
      </p>
    </>
  );
}

import { methodOf, withMethod } from "../../src/catalog/catalog.ts";
import { kindOf } from "../../src/catalog/kinds.ts";
import { type Objection, objectionLine, objectionTo } from "../../src/catalog/objections.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { LinkButton } from "../controls/choices.tsx";
import { capitalized } from "../controls/formula-check.ts";
import { editScenario } from "../store/document.ts";

export function ObjectionLine({ objection }: { readonly objection: Objection | undefined }) {
  return objection && <p className="caution">{capitalized(objectionLine(objection))}.</p>;
}

/**
 * Stands beside a control with which the user could reach the scenario `wanted`. It says why that
 * would be refused, if it would, and offers the default method where that would take it.
 */
export function FeatureObjection({ wanted }: { readonly wanted: Scenario }) {
  const objection = objectionTo(wanted);
  if (!objection) return null;
  const method = { kind: kindOf(wanted).defaultMethod };
  return (
    <p className="hint">
      {capitalized(objection.why)}.{" "}
      {!objectionTo(withMethod(wanted, method)) && (
        <LinkButton onClick={() => editScenario((scenario) => withMethod(scenario, method))}>
          Use {methodOf(method).label}
        </LinkButton>
      )}
    </p>
  );
}

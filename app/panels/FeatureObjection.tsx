import { methodOf, methodsFor, solversFor, withMethod } from "../../src/catalog/catalog.ts";
import { kindOf } from "../../src/catalog/kinds.ts";
import { type Objection, objectionLine, objectionTo } from "../../src/catalog/objections.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { LinkButton } from "../controls/choices.tsx";
import { capitalized } from "../controls/formula-check.ts";
import { editScenario } from "../store/document.ts";

interface Remedy {
  readonly label: string;
  readonly scenario: Scenario;
}

function methodRemedies(scenario: Scenario): Remedy[] {
  const kinds = [kindOf(scenario).defaultMethod, ...methodsFor(scenario).map(({ kind }) => kind)];
  return kinds.map((kind) => ({
    label: `Use ${methodOf({ kind }).label}`,
    scenario: withMethod(scenario, { kind }),
  }));
}

function solverRemedies(scenario: Scenario): Remedy[] {
  return solversFor(scenario).map(({ kind, label }) => ({
    label: `Use the solver “${label}”`,
    scenario: { ...scenario, solver: { kind } },
  }));
}

/** The first other method or solver with which nothing is refused. */
function remedyFor({ from }: Objection, scenario: Scenario): Remedy | undefined {
  if (from !== "method" && from !== "solver") return undefined;
  const remedies = from === "method" ? methodRemedies(scenario) : solverRemedies(scenario);
  return remedies.find((remedy) => !objectionTo(remedy.scenario));
}

export function ObjectionLine({ objection }: { readonly objection: Objection | undefined }) {
  return objection && <p className="caution">{capitalized(objectionLine(objection))}.</p>;
}

/**
 * For a control that would turn a feature on, and so lead to `scenario`. It says why that would be
 * refused, if it would, and offers to make the change with a method or a solver that takes it.
 */
export function FeatureObjection({ scenario }: { readonly scenario: Scenario }) {
  const objection = objectionTo(scenario);
  if (!objection) return null;
  const remedy = remedyFor(objection, scenario);
  return (
    <>
      <p className="hint">{capitalized(objection.why)}.</p>
      {remedy && (
        <LinkButton onClick={() => editScenario(() => remedy.scenario)}>
          {remedy.label} with {objection.feature.label}
        </LinkButton>
      )}
    </>
  );
}

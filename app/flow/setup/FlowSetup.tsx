import type { FlowScenario } from "../../../src/flow/spec.ts";
import { DOMAIN_FOLD, Folds, MESH_FOLD } from "../../panels/Folds.tsx";
import { Heading } from "../../panels/Heading.tsx";
import { MethodPanel } from "../../panels/MethodPanel.tsx";
import { ParameterSliders } from "../../panels/ParameterSliders.tsx";

/** The controls of a flow problem. */
export default function FlowSetup({ scenario }: { readonly scenario: FlowScenario }) {
  return (
    <>
      <div className="setup-head stack">
        <Heading />
      </div>
      <div className="setup-top stack">
        <ParameterSliders />
        <MethodPanel />
      </div>
      <Folds folds={[DOMAIN_FOLD, MESH_FOLD]} scenario={scenario} />
    </>
  );
}

import { Suspense } from "react";
import { isFlow } from "../../src/scenario/flow-spec.ts";
import { isScalar } from "../../src/scenario/scenario.ts";
import { lazyPart } from "../controls/lazy-part.tsx";
import { useDocument, useScenario } from "../store/document.ts";
import { ScalarSetup } from "../problems/transport/setup/ScalarSetup.tsx";

const FlowSetup = lazyPart(() => import("../problems/flow/setup/FlowSetup.tsx"));

/** The controls that an example is about stand on top; the rest folds away. */
export function SetupPanel() {
  const scenario = useScenario();
  // Another document starts again at the top of the panel.
  const opening = useDocument((state) => state.opening);
  return (
    <aside key={opening} id="setup" className="setup" aria-label="Set-up" tabIndex={-1}>
      {isScalar(scenario) && <ScalarSetup scenario={scenario} />}
      <Suspense>{isFlow(scenario) && <FlowSetup scenario={scenario} />}</Suspense>
    </aside>
  );
}

import { useDocument, useScenario } from "../store/document.ts";
import { useUi } from "../views/ui-of.ts";

/** The controls that an example is about stand on top; the rest folds away. */
export function SetupPanel() {
  const scenario = useScenario();
  const { Panel } = useUi().setup;
  // Another document starts again at the top of the panel.
  const opening = useDocument((state) => state.opening);
  return (
    <aside key={opening} id="setup" className="setup" aria-label="Set-up" tabIndex={-1}>
      <Panel scenario={scenario} />
    </aside>
  );
}

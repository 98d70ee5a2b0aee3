import { isSpectral } from "../../src/scenario/spectral-spec.ts";
import { CONTROL_UI } from "../problems/control/control-ui.tsx";
import { FLOW_UI } from "../problems/flow/flow-ui.tsx";
import { SPECTRAL_UI } from "../problems/spectral/spectral-ui.ts";
import { TRANSPORT_UI } from "../problems/transport/transport-ui.tsx";
import { useDocument } from "../store/document.ts";
import type { ProblemUi } from "../views/problem-ui.ts";
import { handDownKinds } from "../views/ui-of.ts";

/** The kinds of problem, as the header offers them. */
export const KINDS: readonly ProblemUi[] = [TRANSPORT_UI, CONTROL_UI, FLOW_UI];

const KIND_NAMED = Object.fromEntries(KINDS.map((ui) => [ui.kind, ui]));

// In the document, spectral elements are a method of transport.
handDownKinds((scenario) => {
  const ui = KIND_NAMED[scenario.problem.kind];
  return ui === TRANSPORT_UI && isSpectral(scenario.method) ? SPECTRAL_UI : ui;
});

/** Another kind of problem in the same domain. */
export function setProblemKind(kind: ProblemUi["kind"]): void {
  if (kind !== useDocument.getState().scenario.problem.kind) KIND_NAMED[kind].enter();
}

import { isScalar, type ProblemSpec } from "../../../src/scenario/scenario.ts";
import { useDocument } from "../../store/document.ts";
import { showNotice } from "../../store/session.ts";
import { leaveFor, leftScalar } from "./left-problems.ts";
import { asScalarKind } from "./scalar-kinds.ts";

/** Another kind of problem in the same domain. */
export function setProblemKind(kind: ProblemSpec["kind"]): void {
  const { scenario, view } = useDocument.getState();
  if (kind === scenario.problem.kind) return;
  if (kind !== "flow" && isScalar(scenario)) {
    leaveFor(asScalarKind(kind, { scenario, view }, leftScalar(kind)));
    return;
  }
  import("../flow/setup/switch-kind.ts").then(
    (module) => (kind === "flow" ? module.switchToFlow() : module.switchFromFlow(kind)),
    () => showNotice("The code for flows did not load. Check the connection, and reload."),
  );
}

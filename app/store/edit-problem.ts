import type { TransportSpec } from "../../src/scenario/scenario.ts";
import { editScenario } from "./document.ts";

export function editProblem(change: Partial<Omit<TransportSpec, "kind">>, gesture?: string): void {
  editScenario(
    (scenario) => ({ ...scenario, problem: Object.assign({ ...scenario.problem }, change) }),
    gesture,
  );
}

import type { ControlSpec } from "../../../src/scenario/control-spec.ts";
import { editScenario } from "../../store/document.ts";

export const BETA_RANGE = { from: 1e-10, to: 1e2 } as const;

export function editControl(change: Partial<ControlSpec>, gesture?: string): void {
  editScenario((scenario) => {
    const { problem } = scenario;
    return problem.kind === "control"
      ? { ...scenario, problem: { ...problem, ...change } }
      : scenario;
  }, gesture);
}

export const STABILIZATIONS = [
  { value: "lps", label: "LPS" },
  { value: "supg", label: "SUPG" },
];

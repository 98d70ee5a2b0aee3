import type { Formula } from "../../../src/formula/coefficient.ts";
import type { BoundaryCondition } from "../../../src/scenario/scenario.ts";
import type { Choice } from "../../controls/choices.tsx";
import { figureNumber } from "../../views/ticks.ts";

const LONGEST_FORMULA = 16;

export const CONDITION_KINDS: readonly Choice<BoundaryCondition["kind"]>[] = [
  { value: "value", label: "Value" },
  { value: "flux", label: "Flux" },
  { value: "robin", label: "Robin" },
];

function brief(formula: Formula): string {
  if (typeof formula === "number") return figureNumber(formula);
  const isLong = formula.length > LONGEST_FORMULA;
  return isLong ? `${formula.slice(0, LONGEST_FORMULA - 1).trimEnd()}…` : formula;
}

/** A condition in a few characters of plain text. */
export function conditionText(condition: BoundaryCondition): string {
  const value = brief(condition.value);
  if (condition.kind === "robin") {
    const alpha = brief(condition.alpha);
    const factor =
      typeof condition.alpha === "number" && condition.alpha >= 0 ? alpha : `(${alpha})`;
    return `k ∂u/∂n + ${condition.alpha === 1 ? "" : `${factor} `}u = ${value}`;
  }
  if (condition.kind === "value") return `u = ${value}`;
  return condition.value === 0 ? "insulated" : `k ∂u/∂n = ${value}`;
}

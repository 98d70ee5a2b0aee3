import type { Scenario } from "../../src/scenario/scenario.ts";
import type { ConditionLook } from "../store/theme.ts";
import { uiOf } from "./ui-of.ts";

export const CONDITION_LABELS: Readonly<Record<ConditionLook, string>> = {
  hot: "Hot",
  cold: "Cold",
  value: "Value",
  flux: "Flux",
  robin: "Robin",
  control: "Control",
  observed: "Observed",
  insulated: "Insulated",
  open: "Open",
  periodic: "Periodic",
  axis: "Axis",
  inflow: "Inflow",
  outflow: "Outflow",
  moving: "Moving wall",
  slip: "Slip",
  surface: "Free surface",
  wall: "Wall",
};

/** Periodic sides bound nothing, and are dashed. */
export function dashesOf(look: ConditionLook): string | undefined {
  return look === "periodic" ? "7 8" : undefined;
}

/** How each boundary rule is drawn. */
export function conditionLooks(scenario: Scenario): ConditionLook[] {
  return uiOf(scenario).boundary.looks(scenario);
}

/** How an edge with no rule is drawn. */
export function plainLook(scenario: Scenario): ConditionLook {
  return uiOf(scenario).boundary.plain(scenario).look;
}

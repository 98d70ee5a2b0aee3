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
  insulated: "Insulated",
  inflow: "Inflow",
  outflow: "Outflow",
  moving: "Moving wall",
  slip: "Slip",
  surface: "Free surface",
  wall: "Wall",
};

/** How each boundary rule is drawn. */
export function conditionLooks(scenario: Scenario): ConditionLook[] {
  return uiOf(scenario).boundary.looks(scenario);
}

/** How an edge with no rule is drawn. */
export function plainLook(scenario: Scenario): ConditionLook {
  return uiOf(scenario).boundary.plain(scenario).look;
}

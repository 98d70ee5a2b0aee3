import type { Progress } from "./steps.ts";

/** What a reader is told of each stage of the work. */
export const STAGE_NAMES: Readonly<Record<Progress["stage"], string>> = {
  mesh: "Meshing",
  order: "Ordering the unknowns",
  assemble: "Assembling",
  factor: "Factoring",
  iterate: "Iterating",
  step: "Stepping in time",
};

import { depthOf, kindOf } from "../catalog/kinds.ts";
import type { WorkSize } from "../problem/cost.ts";
import { dimensionOf, type Scenario } from "../scenario/scenario.ts";
import type { Halved, Summary } from "../problem/summary.ts";

// How long work is likely to take.

/** Microseconds for each node of a mesh that is not a grid. */
const MESHING_RATE = 8;

export function solveSeconds(scenario: Scenario, size: WorkSize): number {
  const meshing = scenario.mesh.kind === "grid" ? 0 : size.nodes * MESHING_RATE;
  return (meshing + kindOf(scenario).cost.microseconds(scenario, size)) / 1e6;
}

/** The size of the solve with half the cell size. */
export function finerSize(scenario: Scenario, size: WorkSize): WorkSize {
  const { nodes, steps } = size;
  return {
    ...size,
    nodes: nodes * 2 ** (depthOf(scenario) ? 3 : dimensionOf(scenario)),
    steps: steps * (kindOf(scenario).cost.finerSteps ?? 1),
  };
}

export function checkSeconds(scenario: Scenario, size: WorkSize): Record<Halved, number> {
  return {
    space: solveSeconds(scenario, finerSize(scenario, size)),
    time: scenario.time ? solveSeconds(scenario, { ...size, steps: 2 * size.steps }) : 0,
  };
}

export function sizeOfSolved(scenario: Scenario, { nodes, time }: Summary): WorkSize {
  return { nodes, steps: time?.steps ?? 0, factorsEachStep: factorsEachStep(scenario) };
}

export function factorsEachStep(scenario: Scenario): boolean {
  return scenario.time !== undefined && kindOf(scenario).cost.factorsEachStep?.(scenario) === true;
}

import { roundToDigits } from "../core/format.ts";
import { sliderRange, type SweepRange, type SweepRules } from "../problem/sweeps.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";
import { readCoefficient } from "../formula/coefficient.ts";
import { parameterValues, type Scenario } from "../scenario/scenario.ts";
import { meshSize, roughNodeCount, withMeshSize } from "../problem/mesh-size.ts";
import type { MeasureKind, VariableKind } from "../scenario/sweep-spec.ts";
import { FLOW_MEASURES, hasObstacle } from "./measures.ts";
import { FLOW_METHODS } from "./methods.ts";

// Each point of a flow takes hundreds of steps or more, so its first ranges are short.

const MAX_FLOW_REFERENCE_NODES = 20_000;
/** About as many nodes as are solved within seconds, toward a steady state and in time. */
const AFFORDABLE_NODES = { steady: 5000, inTime: 1500 };

/** Whether the fluid ends up in another place on each mesh. */
function hasMovingMesh({ problem }: FlowScenario): boolean {
  return problem.water !== undefined || (problem.bodies?.length ?? 0) > 0;
}

function isInviscid(scenario: FlowScenario): boolean {
  const { viscosity } = scenario.problem;
  return readCoefficient("problem.viscosity", viscosity, parameterValues(scenario)).constant === 0;
}

/** The wake of a cylinder is steady up to a Reynolds number near 47, and sheds vortices above it. */
function firstReynolds(scenario: FlowScenario): SweepRange {
  if (!hasObstacle(scenario)) return { from: 25, to: 400, count: 5, scale: "log" };
  return scenario.time
    ? { from: 80, to: 160, count: 3 }
    : { from: 5, to: 40, count: 4, scale: "log" };
}

/** Down to the finest mesh that is affordable, together with any finer one that it is judged by. */
function firstFlowSizes(scenario: FlowScenario): SweepRange {
  const { mesh, time, problem } = scenario;
  const size = meshSize(scenario);
  const needsReference = !problem.exact && !hasMovingMesh(scenario);
  const isAffordable = (factor: number): boolean =>
    roughNodeCount(withMeshSize(scenario, (factor * size) / (needsReference ? 2 : 1))) <=
    AFFORDABLE_NODES[time ? "inTime" : "steady"];
  const range = (coarsest: number, finest: number, count: number): SweepRange => ({
    from: roundToDigits(coarsest * size, 6),
    to: roundToDigits(finest * size, 6),
    count,
    scale: "log",
  });
  // An imported mesh can only be halved, or shed the halvings that it has.
  if (mesh.kind === "imported") return mesh.refinements ? range(2, 1, 2) : range(1, 0.5, 2);
  const finest = [0.5, 1].find(isAffordable) ?? (needsReference ? 2 : 1);
  const halvesTwice =
    mesh.kind === "grid" && mesh.cells.every((count) => count % 4 === 0 && count >= 16);
  if (halvesTwice && !time && finest <= 1) return range(4, finest, 3 - Math.log2(finest));
  return range(2 * finest, finest, 3);
}

function firstFlowQuestion(scenario: FlowScenario): [VariableKind, MeasureKind] {
  const { problem, time } = scenario;
  if (problem.exact) return ["size", "error"];
  if (problem.water) return ["size", "volume-drift"];
  if (!hasObstacle(scenario)) return ["size", "error"];
  if (hasMovingMesh(scenario) || problem.surface) return ["size", "drag"];
  return ["peclet", time ? "strouhal" : "drag"];
}

/** A flow's steps grow with its nodes, so twice as fine has to do. Stokes flow is its own equation. */
function flowReference(finest: FlowScenario): Scenario | undefined {
  const method = { kind: finest.method.kind === "stokes" ? "stokes" : FLOW_METHODS[0].kind };
  const reference = withMeshSize({ ...finest, method }, meshSize(finest) / 2);
  return roughNodeCount(reference) <= MAX_FLOW_REFERENCE_NODES ? reference : undefined;
}

export const FLOW_SWEEPS: SweepRules<FlowScenario> = {
  measures: FLOW_MEASURES,
  whyNotMeasured(scenario, measure) {
    if (measure === "overshoot") return "a flow has no bounds to pass";
    if (measure === "iterations") return "a flow takes steps, and its solver does not iterate";
    return measure === "error" && hasMovingMesh(scenario) && !scenario.problem.exact
      ? "moving meshes end in different places, so a finer one cannot stand in for the exact solution"
      : undefined;
  },
  variables: {
    // The Péclet number of a flow is that of its momentum.
    peclet: {
      label: "Reynolds number",
      whyNot: (scenario) =>
        isInviscid(scenario) ? "without viscosity the Reynolds number is infinite" : undefined,
      firstRange: firstReynolds,
    },
    parameter: { firstRange: ({ parameters }, { name }) => sliderRange(parameters[name], 5) },
    size: { firstRange: firstFlowSizes },
  },
  firstQuestion: firstFlowQuestion,
  reference: flowReference,
  equationOf: ({ method }) => (method.kind === "stokes" ? "Stokes" : "Navier-Stokes"),
  gauge: async (scenario) => (await import("./reynolds-gauge.ts")).reynoldsGauge(scenario),
};

import { roundToDigits } from "../core/format.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";
import { readCoefficient } from "../formula/coefficient.ts";
import { parameterValues } from "../scenario/scenario.ts";
import { meshSize, roughNodeCount, withMeshSize } from "./mesh-size.ts";
import type { SweepAxis } from "../scenario/sweep-spec.ts";

// Each point of a flow takes hundreds of steps or more, so its first ranges are short.

type Range = Omit<SweepAxis, "vary" | "name">;

/** About as many nodes as are solved within seconds, toward a steady state and in time. */
const AFFORDABLE_NODES = { steady: 5000, inTime: 1500 };

/** Whether the fluid ends up in another place on each mesh. */
export function hasMovingMesh({ problem }: FlowScenario): boolean {
  return problem.water !== undefined || (problem.bodies?.length ?? 0) > 0;
}

/** Whether there may be sides whose drag and lift are reported. */
export function hasObstacle({ problem, domain }: FlowScenario): boolean {
  if (problem.water) return false;
  if (problem.forcesOn !== undefined || domain.kind === "imported") return true;
  return domain.kind === "shapes" && domain.shapes.some(({ subtract }) => subtract);
}

export function isInviscid(scenario: FlowScenario): boolean {
  const { viscosity } = scenario.problem;
  return readCoefficient("problem.viscosity", viscosity, parameterValues(scenario)).constant === 0;
}

/** The wake of a cylinder is steady up to a Reynolds number near 47, and sheds vortices above it. */
export function firstReynolds(scenario: FlowScenario): Range {
  if (!hasObstacle(scenario)) return { from: 25, to: 400, count: 5, scale: "log" };
  return scenario.time
    ? { from: 80, to: 160, count: 3 }
    : { from: 5, to: 40, count: 4, scale: "log" };
}

/** Down to the finest mesh that is affordable, together with any finer one that it is judged by. */
export function firstFlowSizes(scenario: FlowScenario): Range {
  const { mesh, time, problem } = scenario;
  const size = meshSize(scenario);
  const needsReference = !problem.exact && !hasMovingMesh(scenario);
  const isAffordable = (factor: number): boolean =>
    roughNodeCount(withMeshSize(scenario, (factor * size) / (needsReference ? 2 : 1))) <=
    AFFORDABLE_NODES[time ? "inTime" : "steady"];
  const range = (coarsest: number, finest: number, count: number): Range => ({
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

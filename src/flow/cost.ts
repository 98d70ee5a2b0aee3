import { boxSize, domainBox } from "../mesh/domain.ts";
import { type CostModel, greatestValue, smallestCell, type WorkSize } from "../problem/cost.ts";
import { FLOW_LIMITS, type FlowScenario } from "../scenario/flow-spec.ts";
import { DEFAULT_FLOW_COURANT } from "./time-steps.ts";

/** Microseconds for each node and step. */
const STEP_RATES = { plane: 0.55, solid: 2, bodies: 1, particles: 3 };

/** Steady Stokes flow is factored with pivoting, at this many microseconds for each pair of nodes. */
const STOKES_RATE = 0.07;

/** A steady flow takes about this many steps for each node along one side of its mesh. */
const PSEUDO_TIME_STEPS = 30;

function flowStepRate({ problem }: FlowScenario): number {
  const { plane, solid, bodies, particles } = STEP_RATES;
  if (problem.water) return particles;
  if (problem.bodies?.length) return bodies;
  return problem.depth ? solid : plane;
}

function flowMicroseconds(scenario: FlowScenario, { nodes, steps }: WorkSize): number {
  const { time, method, problem } = scenario;
  if (time) return nodes * steps * flowStepRate(scenario);
  if (method.kind === "stokes" && !problem.depth) return STOKES_RATE * nodes ** 2;
  const nodesAlongSide = nodes ** (problem.depth ? 1 / 3 : 1 / 2);
  return nodes * PSEUDO_TIME_STEPS * nodesAlongSide * flowStepRate(scenario);
}

/** For a steady flow in the plane that serves as a wind. */
export function windMicroseconds(nodes: number): number {
  return nodes * PSEUDO_TIME_STEPS * Math.sqrt(nodes) * STEP_RATES.plane;
}

/** 1/Δt = 4ν/a² + |v|/a, as in `stableRate`, with a triangle's altitude a = h/√2. */
function flowRate(scenario: FlowScenario): number {
  const { viscosity, density, gravity = 0, initial = [] } = scenario.problem;
  const given = scenario.boundary.flatMap((rule) => (rule.kind === "velocity" ? rule.value : []));
  const falling = greatestValue(scenario, [gravity]) * boxSize(domainBox(scenario.domain));
  const speed = greatestValue(scenario, [...given, ...initial]) || Math.sqrt(falling);
  const nu = greatestValue(scenario, [viscosity]) / greatestValue(scenario, [density]);
  const altitude = smallestCell(scenario) / Math.SQRT2;
  return (4 * nu) / altitude ** 2 + speed / altitude;
}

export function maxFlowNodes({ problem }: FlowScenario): number {
  return problem.depth ? FLOW_LIMITS.solidNodes : FLOW_LIMITS.planeNodes;
}

export const FLOW_COST: CostModel<FlowScenario> = {
  microseconds: flowMicroseconds,
  stepCount: (scenario, { end, courant = DEFAULT_FLOW_COURANT }) =>
    (end * flowRate(scenario)) / courant,
  maxNodes: maxFlowNodes,
  // It is two to four.
  finerSteps: 3,
};

import type { SweepRules } from "../problem/sweeps.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";

/** Whether there may be sides whose drag and lift are reported. */
export function hasObstacle({ problem, domain }: FlowScenario): boolean {
  if (problem.water) return false;
  if (problem.forcesOn !== undefined || domain.kind === "imported") return true;
  return domain.kind === "shapes" && domain.shapes.some(({ subtract }) => subtract);
}

function whyNoForce(scenario: FlowScenario): string | undefined {
  if (scenario.problem.water) return "the Lagrangian method reports no forces";
  return hasObstacle(scenario) ? undefined : 'there is no obstacle, and "forcesOn" names no side';
}

const NO_HOLE = "No force is reported: the domain has no hole.";

export const FLOW_MEASURES: SweepRules<FlowScenario>["measures"] = {
  "pressure-error": {
    label: "L² error of the pressure",
    isLog: true,
    isError: true,
    whyNotElsewhere: "only a flow has a pressure",
    whyNot: ({ problem }) =>
      problem.exact?.pressure === undefined ? "this error needs an exact pressure" : undefined,
    read: ({ error }) => error?.pressure,
  },
  // In a wake that sheds, the value at the end would depend on where in its swing the run stops.
  drag: {
    label: "Drag coefficient",
    whyMissing: NO_HOLE,
    whyNotElsewhere: "only a flow has a drag",
    whyNot: whyNoForce,
    read: ({ flow }) => flow?.peakDrag ?? flow?.drag,
  },
  lift: {
    label: "Lift coefficient",
    whyMissing: NO_HOLE,
    whyNotElsewhere: "only a flow has a lift",
    whyNot: whyNoForce,
    read: ({ flow }) => flow?.peakLift ?? flow?.lift,
  },
  strouhal: {
    label: "Strouhal number",
    whyMissing: "Where the lift does not swing regularly by the end of the run, there is no value.",
    whyNotElsewhere: "only a flow has a Strouhal number",
    whyNot: (scenario) =>
      scenario.time ? whyNoForce(scenario) : "a steady flow sheds no vortices",
    read: ({ flow }) => flow?.strouhal,
  },
  "volume-drift": {
    label: "Volume drift (%)",
    whyNotElsewhere: "only a flow has a volume drift",
    whyNot: ({ problem }) =>
      problem.water ? undefined : "only Lagrangian water can gain or lose volume",
    read: ({ flow }) => (flow?.volumeDrift === undefined ? undefined : 100 * flow.volumeDrift),
  },
  steps: {
    label: "Steps",
    whyNotElsewhere: "only a flow has its steps counted",
    whyNot: ({ time, problem }, methods) =>
      time || problem.depth || methods.some(({ kind }) => kind !== "stokes")
        ? undefined
        : "steady Stokes flow is solved at once",
    read: ({ solver }) => solver.iterations,
  },
};

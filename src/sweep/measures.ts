import { methodOf } from "../catalog/catalog.ts";
import { type FlowScenario, isFlow } from "../scenario/flow-spec.ts";
import { type MethodSpec, type Scenario } from "../scenario/scenario.ts";
import type { Summary } from "../problem/summary.ts";
import { hasMovingMesh, hasObstacle } from "./flow-sweeps.ts";
import type { MeasureKind } from "../scenario/sweep-spec.ts";

interface Measure {
  readonly label: string;
  readonly isLog?: boolean;
  /** Set if it falls with the mesh size at an order that can be fitted. */
  readonly isError?: boolean;
  /** Why a point that is solved may still have no value. */
  readonly whyMissing?: string;
  /** Why it says nothing here, if it does not. */
  whyNot?(scenario: Scenario, methods: readonly MethodSpec[]): string | undefined;
  read(summary: Summary): number | undefined;
}

export function hasExactSolution({ problem }: Scenario): boolean {
  return problem.kind !== "control" && problem.exact !== undefined;
}

function iterates({ solver }: Scenario, methods: readonly MethodSpec[]): boolean {
  const families = methods.map((method) => methodOf(method).family);
  return (
    solver.kind !== "direct" || families.includes("Nonlinear") || families.includes("High order")
  );
}

/** The objection of a measure that only flows have. */
function onlyOfFlow(
  what: string,
  whyNot: (scenario: FlowScenario, methods: readonly MethodSpec[]) => string | undefined,
): Measure["whyNot"] {
  return (scenario, methods) =>
    isFlow(scenario) ? whyNot(scenario, methods) : `only a flow has ${what}`;
}

function whyNoForce(scenario: FlowScenario): string | undefined {
  if (scenario.problem.water) return "the Lagrangian method reports no forces";
  return hasObstacle(scenario) ? undefined : 'there is no obstacle, and "forcesOn" names no side';
}

const NO_HOLE = "No force is reported: the domain has no hole.";

export const MEASURES: Readonly<Record<MeasureKind, Measure>> = {
  error: {
    label: "L² error",
    isLog: true,
    isError: true,
    whyNot: (scenario) =>
      isFlow(scenario) && hasMovingMesh(scenario) && !hasExactSolution(scenario)
        ? "moving meshes end in different places, so a finer one cannot stand in for the exact solution"
        : undefined,
    read: ({ error }) => error?.l2,
  },
  "nodal-error": {
    label: "Nodal error",
    isLog: true,
    isError: true,
    whyNot: (scenario) =>
      hasExactSolution(scenario) ? undefined : "the nodal error needs an exact solution",
    read: ({ error }) => error?.max,
  },
  "pressure-error": {
    label: "L² error of the pressure",
    isLog: true,
    isError: true,
    whyNot: onlyOfFlow("a pressure", ({ problem }) =>
      problem.exact?.pressure === undefined ? "this error needs an exact pressure" : undefined,
    ),
    read: ({ error }) => error?.pressure,
  },
  overshoot: {
    label: "Over- or undershoot (%)",
    whyMissing: "Where the solution has no known bounds, there is no value.",
    whyNot: ({ problem: { kind } }) =>
      kind === "transport"
        ? undefined
        : `${kind === "flow" ? "a flow" : "a controlled state"} has no bounds to pass`,
    read({ bounds }) {
      const shares = [bounds?.overshoot, bounds?.undershoot].filter(
        (share) => typeof share === "number",
      );
      return shares.length > 0 ? 100 * Math.max(...shares) : undefined;
    },
  },
  // In a wake that sheds, the value at the end would depend on where in its swing the run stops.
  drag: {
    label: "Drag coefficient",
    whyMissing: NO_HOLE,
    whyNot: onlyOfFlow("a drag", whyNoForce),
    read: ({ flow }) => flow?.peakDrag ?? flow?.drag,
  },
  lift: {
    label: "Lift coefficient",
    whyMissing: NO_HOLE,
    whyNot: onlyOfFlow("a lift", whyNoForce),
    read: ({ flow }) => flow?.peakLift ?? flow?.lift,
  },
  strouhal: {
    label: "Strouhal number",
    whyMissing: "Where the lift does not swing regularly by the end of the run, there is no value.",
    whyNot: onlyOfFlow("a Strouhal number", (scenario) =>
      scenario.time ? whyNoForce(scenario) : "a steady flow sheds no vortices",
    ),
    read: ({ flow }) => flow?.strouhal,
  },
  "volume-drift": {
    label: "Volume drift (%)",
    whyNot: onlyOfFlow("a volume drift", ({ problem }) =>
      problem.water ? undefined : "only Lagrangian water can gain or lose volume",
    ),
    read: ({ flow }) => (flow?.volumeDrift === undefined ? undefined : 100 * flow.volumeDrift),
  },
  steps: {
    label: "Steps",
    whyNot: onlyOfFlow("its steps counted", ({ time, problem }, methods) =>
      time || problem.depth || methods.some(({ kind }) => kind !== "stokes")
        ? undefined
        : "steady Stokes flow is solved at once",
    ),
    read: ({ solver }) => solver.iterations,
  },
  iterations: {
    label: "Iterations",
    whyNot(scenario, methods) {
      if (isFlow(scenario)) return "a flow takes steps, and its solver does not iterate";
      return iterates(scenario, methods)
        ? undefined
        : "a linear method with the direct solver does not iterate";
    },
    read: ({ solver, time }) => (time && solver.linear ? solver.linear : solver).iterations,
  },
  cost: {
    label: "Cost J",
    isLog: true,
    whyNot: ({ problem }) =>
      problem.kind === "control" ? undefined : "only a control problem has a cost",
    read: ({ cost }) => cost,
  },
  time: {
    label: "Time (ms)",
    isLog: true,
    read: ({ milliseconds: { mesh, assemble, solve } }) => mesh + assemble + solve,
  },
};

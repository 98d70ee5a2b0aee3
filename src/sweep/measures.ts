import { type MethodSpec, type Scenario } from "../scenario/scenario.ts";
import type { Summary } from "../summary.ts";
import { methodOf } from "../transport/methods/table.ts";
import type { MeasureKind } from "./spec.ts";

interface Measure {
  readonly label: string;
  readonly isLog?: boolean;
  /** Why it says nothing here, if it does not. */
  whyNot?(scenario: Scenario, methods: readonly MethodSpec[]): string | undefined;
  read(summary: Summary): number | undefined;
}

export function hasExactSolution({ problem }: Scenario): boolean {
  return problem.kind === "transport" && problem.exact !== undefined;
}

function iterates({ solver }: Scenario, methods: readonly MethodSpec[]): boolean {
  const families = methods.map((method) => methodOf(method).family);
  return (
    solver.kind !== "direct" || families.includes("Nonlinear") || families.includes("High order")
  );
}

export const MEASURES: Readonly<Record<MeasureKind, Measure>> = {
  error: { label: "L² error", isLog: true, read: ({ error }) => error?.l2 },
  "nodal-error": {
    label: "Nodal error",
    isLog: true,
    whyNot: (scenario) =>
      hasExactSolution(scenario) ? undefined : "the nodal error needs an exact solution",
    read: ({ error }) => error?.max,
  },
  overshoot: {
    label: "Over- or undershoot (%)",
    whyNot: ({ problem }) =>
      problem.kind === "transport" ? undefined : "a controlled state has no bounds to pass",
    read({ bounds }) {
      const shares = [bounds?.overshoot, bounds?.undershoot].filter(
        (share) => typeof share === "number",
      );
      return shares.length > 0 ? 100 * Math.max(...shares) : undefined;
    },
  },
  iterations: {
    label: "Iterations",
    whyNot: (scenario, methods) =>
      iterates(scenario, methods)
        ? undefined
        : "a linear method with the direct solver does not iterate",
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

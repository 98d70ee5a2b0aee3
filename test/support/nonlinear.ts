import { solve } from "../../src/index.ts";
import { fittedOrder, scenarioWith, valueOn } from "./solving.ts";

/** A scenario on an interval, without wind unless the problem has one. */
export function onInterval(x, cells, problem, rest = {}) {
  return scenarioWith({
    domain: { kind: "interval", x },
    mesh: { kind: "grid", cells: [cells] },
    problem: { wind: [0], ...problem },
    ...rest,
  });
}

export function onSquare(cells, problem, { shape = "quad", ...rest } = {}) {
  return scenarioWith({ mesh: { kind: "grid", cells: [cells, cells], shape }, problem, ...rest });
}

export const ends = (left, right) => [valueOn("left", left), valueOn("right", right)];

/** Throws unless the solve has converged. */
export async function solved(scenario) {
  const { summary } = await solve(scenario);
  if (!summary.solver.converged) throw new Error(summary.warnings.join("\n"));
  return summary;
}

/** The order of the L2 error, from scenarios with this many cells or steps. */
export async function orderOf(counts, scenarioOf) {
  const errors = [];
  for (const count of counts) errors.push((await solved(scenarioOf(count))).error.l2);
  return -fittedOrder(counts, errors);
}

import { formatCount } from "../../../../src/core/format.ts";
import type { Summary } from "../../../../src/problem/summary.ts";
import { figureNumber } from "../../../charts/ticks.ts";
import type { Picture } from "../../../store/results.ts";
import { paceText } from "../../../views/measures.ts";

/** How a flow fell short of its steady state or its end time, if it did. */
export function flowShortfall({ scenario, summary }: Picture): string | undefined {
  if (!summary?.flow) return undefined;
  const { time, solver } = summary;
  if (time) {
    const ending = solver.converged ? "the run ended" : "it broke down";
    const isShort = time.reached < (scenario.time?.end ?? 0);
    return isShort ? `Solved until ${ending} at t = ${figureNumber(time.reached, 3)}` : undefined;
  }
  if (solver.converged) return undefined;
  return solver.outcome === "divergence"
    ? "Solved until it blew up"
    : "Solved, but the flow does not settle";
}

/** The steps of a flow, and their pace. Stokes flow takes none. */
export function flowSteps({ flow, time, solver, milliseconds }: Summary): string[] {
  if (!flow || solver.iterations < 2) return [];
  const steps = `${formatCount(solver.iterations)} steps`;
  return [
    !time && solver.converged ? `steady after ${steps}` : steps,
    paceText((1000 * solver.iterations) / milliseconds.solve),
  ];
}

import { formatCount, formatNumber } from "../core/format.ts";
import type { Report } from "../problem/kind.ts";
import { scaleNames } from "../problem/reynolds-scales.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";
import type { Scenario } from "../scenario/scenario.ts";
import type { Summary } from "../problem/summary.ts";

const DIGITS = 5;

function number(value: number): string {
  return formatNumber(value, DIGITS);
}

function coefficient(atEnd: number, peak: number | undefined): string {
  if (peak === undefined) return number(atEnd);
  return `${number(atEnd)} at the end, at most ${number(peak)} in the last period`;
}

/** A label and a text for each figure that this flow has. */
function flowRows({ flow }: Summary): string[][] {
  if (!flow) return [];
  const { reynolds, reynoldsBy, speed, drag, lift, strouhal } = flow;
  const scales = `U = ${number(reynoldsBy.speed)}, L = ${number(reynoldsBy.length)}`;
  const [speedName, lengthName] = scaleNames(reynoldsBy);
  const rows = [
    ["Reynolds", `${reynolds === null ? "infinite" : number(reynolds)}, with ${scales}`],
    ["U and L", `${speedName}; ${lengthName}`],
  ];
  if (speed !== reynoldsBy.speed) rows.push(["U of the forces", number(speed)]);
  if (drag !== undefined) rows.push(["Drag coefficient", coefficient(drag, flow.peakDrag)]);
  if (lift !== undefined) rows.push(["Lift coefficient", coefficient(lift, flow.peakLift)]);
  if (strouhal !== undefined) rows.push(["Strouhal", number(strouhal)]);
  if (flow.volumeDrift !== undefined) {
    const control = `with volume control ${flow.volumeControl ? "on" : "off"}`;
    rows.push(["Volume drift", `${formatNumber(100 * flow.volumeDrift, 3)}%, ${control}`]);
  }
  return rows;
}

/** How the run ended. A warning gives the cause of a bad end. */
function flowEnding(scenario: Scenario, { solver, time }: Summary): [string, string] {
  if (time && scenario.time) {
    const { end } = scenario.time;
    return time.reached < end
      ? ["Ended early", `at t = ${number(time.reached)} of ${number(end)}`]
      : ["Solved", `to t = ${number(end)}`];
  }
  const residual = `residual ${formatNumber(solver.residual, 2)}`;
  if (solver.converged && solver.iterations <= 1) return ["Solved", residual];
  const steps = `after ${formatCount(solver.iterations)} steps`;
  if (solver.outcome === "divergence") return ["Blew up", `last seen ${steps}`];
  return [solver.converged ? "Steady" : "Not settled", `${steps}, ${residual}`];
}

export const FLOW_REPORT: Report<FlowScenario> = {
  rows: flowRows,
  mainUnknown: "the velocity",
  errorLabel: "Velocity error",
  ending: flowEnding,
  failure: ({ time }) => (time ? "the run ended early" : "the flow did not settle"),
};

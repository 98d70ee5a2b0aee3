import { type FlowScenario, isFlow } from "../../../../../src/scenario/flow-spec.ts";
import { withParameterValue } from "../../../../../src/scenario/parameters.ts";
import { withPeclet } from "../../../../../src/problem/peclet.ts";
import { reynoldsParameter } from "../reynolds-parameter.ts";
import { inertiaOf, numberOf, roughReynoldsScales, type RoughScales } from "./rough-scales.ts";

/** A mesh makes a round obstacle a little narrower. Within this share, a parameter Re is the number. */
const MESH_SLACK = 0.02;

export interface ReynoldsControl {
  /** ρUL/μ. NaN while a formula has a fault. */
  readonly value: number;
  readonly withValue: (reynolds: number) => FlowScenario;
}

export interface ControlScales extends RoughScales {
  /** Re goes as this power of 1/μ: 1 if U is given, and 2 if friction sets it. */
  readonly power?: number;
}

/** The Reynolds number is the Péclet number of momentum, and is set in the same way. */
export function reynoldsControl(
  flow: FlowScenario,
  scales: ControlScales = roughReynoldsScales(flow),
): ReynoldsControl {
  const { power = 1 } = scales;
  const product = inertiaOf(flow, scales);
  const measured = product / (numberOf(flow, flow.problem.viscosity) ?? NaN);
  const name = reynoldsParameter(flow);
  const named = name === undefined ? NaN : flow.parameters[name].value;
  const isNamed = name !== undefined && power === 1 && Math.abs(named / measured - 1) < MESH_SLACK;
  return {
    value: isNamed ? named : measured,
    withValue(reynolds) {
      const atThisSpeed = power === 1 ? reynolds : measured * (reynolds / measured) ** (1 / power);
      const changed = isNamed
        ? withParameterValue(flow, name, reynolds)
        : withPeclet(flow, { point: [0, 0], product }, atThisSpeed);
      return isFlow(changed) ? changed : flow;
    },
  };
}

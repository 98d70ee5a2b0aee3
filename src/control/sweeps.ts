import type { SweepRules } from "../problem/sweeps.ts";
import { CONTROL_METHOD_KINDS, type ControlScenario } from "../scenario/control-spec.ts";
import { scalarReference, scalarRivals } from "../transport/sweeps.ts";
import { betaParameter, withBeta } from "./beta.ts";

const [STABILIZED_METHOD] = CONTROL_METHOD_KINDS;

export const CONTROL_SWEEPS: SweepRules<ControlScenario> = {
  measures: {
    cost: {
      label: "Cost J",
      isLog: true,
      whyNotElsewhere: "only a control problem has a cost",
      read: ({ cost }) => cost,
    },
  },
  whyNotMeasured: (_scenario, measure) =>
    measure === "overshoot" ? "a controlled state has no bounds to pass" : undefined,
  variables: {
    regularization: { whyNot: () => undefined, parameterOf: betaParameter, set: withBeta },
  },
  firstQuestion: () => ["regularization", "cost"],
  rivals: (scenario, compared) => scalarRivals(scenario, compared, STABILIZED_METHOD),
  reference: (finest, scenarios) => scalarReference(finest, scenarios, STABILIZED_METHOD),
};

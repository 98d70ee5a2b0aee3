import {
  type MethodSpec,
  parameterValues,
  type TransportScenario,
} from "../../../../src/scenario/scenario.ts";
import { degreeOf } from "../../../../src/transport/methods/method.ts";
import { constantValue } from "../../../controls/formula-check.ts";

/** Says so where GLS or SGS is on show but cannot differ from SUPG. */
export function coincidenceNote(
  methods: readonly MethodSpec[],
  scenario: TransportScenario,
): string | undefined {
  const { problem } = scenario;

  const hasLinearTwin = methods.some(
    (spec) => ["gls", "sgs"].includes(spec.kind) && degreeOf(spec) === 1,
  );
  if (!hasLinearTwin || constantValue(problem.absorption, parameterValues(scenario)) !== 0)
    return undefined;
  return "On linear elements without absorption, SUPG, GLS and SGS coincide. Choose quadratic elements, or add absorption, to tell them apart.";
}

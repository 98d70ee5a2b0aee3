import {
  type MethodSpec,
  parameterValues,
  type TransportScenario,
} from "../../../../src/scenario/scenario.ts";
import { elementDegree } from "../../../../src/scenario/spectral-spec.ts";
import { constantValue } from "../../../controls/formula-check.ts";

/** Says so where GLS or SGS is on show but cannot differ from SUPG. */
export function coincidenceNote(
  methods: readonly MethodSpec[],
  scenario: TransportScenario,
): string | undefined {
  const { problem } = scenario;

  const hasLinearTwin = methods.some(
    (spec) => ["gls", "sgs"].includes(spec.kind) && elementDegree(spec) === 1,
  );
  if (!hasLinearTwin || constantValue(problem.absorption, parameterValues(scenario)) !== 0)
    return undefined;
  return "On linear elements without absorption, SUPG, GLS and SGS coincide. Choose quadratic elements, or add absorption, to tell them apart.";
}

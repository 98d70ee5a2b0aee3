import { withBeta } from "../../../src/control/beta.ts";
import { CONTROL_LIMITS } from "../../../src/scenario/control-spec.ts";
import { parameterValues } from "../../../src/scenario/scenario.ts";
import { constantValue } from "../../controls/formula-check.ts";
import { Slider } from "../../controls/Slider.tsx";
import { Tex } from "../../controls/Tex.tsx";
import { editScenario, useScenario } from "../../store/document.ts";
import { BETA_RANGE } from "./control-edits.ts";

export function BetaSlider() {
  const scenario = useScenario();
  if (scenario.problem.kind !== "control") return null;
  return (
    <Slider
      label={
        <>
          <strong>Price of effort</strong> <Tex tex={String.raw`\beta`} fallback="β" />
        </>
      }
      name="Regularization β"
      value={constantValue(scenario.problem.beta, parameterValues(scenario)) ?? NaN}
      {...BETA_RANGE}
      isLog
      rules={CONTROL_LIMITS.beta}
      onChange={(beta, gesture) => editScenario((old) => withBeta(old, beta), gesture)}
    />
  );
}

import type { Formula } from "../../../../src/formula/coefficient.ts";
import { namesUsed } from "../../../../src/formula/rewrite.ts";
import { asTensor, isTensor, type TensorSpec } from "../../../../src/scenario/diffusivity.ts";
import { writtenFormulas } from "../../../../src/scenario/formulas.ts";
import { parameterValues, type ScalarScenario } from "../../../../src/scenario/scenario.ts";
import { formulaFromText } from "../../../controls/formula-check.ts";
import { withProblem } from "../../../store/edit-problem.ts";

/** The direction of the grain in degrees, and the diffusivity across it as a share of that along it. */
const GRAIN_SLIDERS = {
  angle: { value: 30, min: -90, max: 90 },
  across: { value: 0.1, min: 0.001, max: 1, scale: "log" },
} as const;

/** The entries of R diag(1, across) Rᵀ, where R turns by the angle. */
const GRAIN_XX = "*(1-(1-across)*sin(angle*pi/180)^2)";
const GRAIN_XY = "*(1-across)*sin(angle*pi/90)/2";
const GRAIN_YY = "*(1-(1-across)*cos(angle*pi/180)^2)";

function grainTensor(along: Formula): TensorSpec {
  const factor = /^[\w.]+$/.test(String(along)) ? along : `(${along})`;
  return [
    [`${factor}${GRAIN_XX}`, `${factor}${GRAIN_XY}`],
    [`${factor}${GRAIN_XY}`, `${factor}${GRAIN_YY}`],
  ];
}

export function withTensor(scenario: ScalarScenario): ScalarScenario {
  return withProblem(scenario, { diffusivity: asTensor(scenario.problem.diffusivity) });
}

/** The diffusivity along the grain, or else kxx. The grain's sliders go, unless a formula still uses them. */
export function withoutTensor(scenario: ScalarScenario): ScalarScenario {
  const [[xx]] = asTensor(scenario.problem.diffusivity);
  if (typeof xx === "number" || !xx.endsWith(GRAIN_XX)) {
    return withProblem(scenario, { diffusivity: xx });
  }
  const plain = withProblem(scenario, { diffusivity: formulaFromText(xx.replace(GRAIN_XX, "")) });
  const values = parameterValues(scenario);
  const used = writtenFormulas(plain).flatMap(([, text]) => [...namesUsed(text, values)]);
  const kept = Object.entries(scenario.parameters).filter(
    ([name]) => !Object.hasOwn(GRAIN_SLIDERS, name) || used.includes(name),
  );
  return { ...plain, parameters: Object.fromEntries(kept) };
}

/** Whether the tensor is still k I, and the names of the grain's sliders are free. */
export function mayTakeGrain({ problem: { diffusivity }, parameters }: ScalarScenario): boolean {
  if (!isTensor(diffusivity)) return false;
  const [[xx, xy], [, yy]] = diffusivity;
  const areNamesFree = Object.keys(GRAIN_SLIDERS).every((name) => !Object.hasOwn(parameters, name));
  return xx === yy && xy === 0 && areNamesFree;
}

/** A material like wood, with kxx as the diffusivity along its grain. */
export function withGrain(scenario: ScalarScenario): ScalarScenario {
  const [[along]] = asTensor(scenario.problem.diffusivity);
  const parameters = { ...scenario.parameters, ...GRAIN_SLIDERS };
  return withProblem({ ...scenario, parameters }, { diffusivity: grainTensor(along) });
}

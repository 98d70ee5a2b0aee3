import { InputError } from "../../../../src/core/input-error.ts";
import { domainBox } from "../../../../src/mesh/domain.ts";
import { pecletGauge, pecletOf, powerLaw, withPeclet } from "../../../../src/problem/peclet.ts";
import {
  parameterValues,
  type ScalarScenario,
  type Scenario,
  windFormulas,
} from "../../../../src/scenario/scenario.ts";
import { constantValue } from "../../../controls/formula-check.ts";
import type { Picture } from "../../../store/results.ts";

/** The global Péclet number |w|L/k, and how to change it by way of the diffusivity. */
export interface PecletControl {
  readonly value: number;
  readonly withValue: (peclet: number) => Scenario;
}

/**
 * The wind's speed comes from the last picture, and k from the scenario as it is now, so the
 * slider never waits for a solve. Undefined without wind, or while the diffusivity has a fault.
 */
export function pecletControl(scenario: Scenario, picture: Picture): PecletControl | undefined {
  const gauge = pecletGauge(picture.scenario, picture.meshContext, picture.summary?.peclet.global);
  if (!gauge) return undefined;
  const value = pecletOf(scenario, gauge);
  if (!(value > 0)) return undefined;
  return { value, withValue: (peclet) => withPeclet(scenario, gauge, peclet) };
}

/** The parameter that the Péclet slider moves, if there is one and a wind. */
export function pecletParameter(scenario: ScalarScenario): string | undefined {
  const { problem, domain } = scenario;
  const wind = windFormulas(problem.wind);
  const values = parameterValues(scenario);
  if (wind.length > 0 && wind.every((part) => constantValue(part, values) === 0)) return undefined;
  try {
    const { x, y } = domainBox(domain);
    return powerLaw(scenario, [(x[0] + x[1]) / 2, (y[0] + y[1]) / 2])?.name;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

import { pecletGauge, pecletOf, withPeclet } from "../../../../src/problem/peclet.ts";
import type { Scenario } from "../../../../src/scenario/scenario.ts";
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
  const gauge = pecletGauge(picture.scenario, picture.backdrop, picture.summary?.peclet.global);
  if (!gauge) return undefined;
  const value = pecletOf(scenario, gauge);
  if (!(value > 0)) return undefined;
  return { value, withValue: (peclet) => withPeclet(scenario, gauge, peclet) };
}

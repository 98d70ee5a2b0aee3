import type { Parameter, Scenario } from "./scenario.ts";

/** The ends of a parameter's slider. Those left out are round numbers on either side of the value. */
export function parameterRange({ value, min, max, scale }: Parameter): {
  from: number;
  to: number;
  isLog: boolean;
} {
  const isLog = scale === "log" && (min ?? value) > 0;
  const magnitude =
    10 **
    Math.ceil(Math.log10(Math.max(Math.abs(value), Math.abs(min ?? 0), Math.abs(max ?? 0)) || 1));
  const linearFrom = Math.min(value, max ?? 1) > 0 || value === 0 ? 0 : -magnitude;
  const from = min ?? (isLog ? magnitude / 1e4 : linearFrom);
  const to = max ?? magnitude * (isLog ? 100 : 2);
  return { from, to: to > from ? to : from + magnitude, isLog };
}

export function withParameterValue(scenario: Scenario, name: string, value: number): Scenario {
  return {
    ...scenario,
    parameters: { ...scenario.parameters, [name]: { ...scenario.parameters[name], value } },
  };
}

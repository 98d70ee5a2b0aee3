import type { Scenario } from "./scenario.ts";

/** The text of a scenario's file. */
export function scenarioText(scenario: Scenario): string {
  const indented = JSON.stringify(scenario, null, 2);
  // Short lists of numbers, such as points, read better on one line.
  const compact = indented.replace(/\[\n\s+([-\d.e+]+),\n\s+([-\d.e+]+)\n\s+\]/g, "[$1, $2]");
  return `${compact}\n`;
}

import { kindOf } from "../catalog/kinds.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { roughNodeCount } from "../problem/mesh-size.ts";
import type { Reading } from "../sweep/reading.ts";
import type { Cell } from "./table.ts";

/** A cell with more unknowns than this is computed only on request. */
export const MAX_UNASKED_UNKNOWNS = 20_000;

export interface Comparison {
  readonly computed: string;
  /** Equal to the printed digits, within the cell's tolerance, or neither. */
  readonly verdict: "equal" | "close" | "differs";
  /** Why it differs. */
  readonly explanation?: string;
}

export function unknownCount(scenario: Scenario): number {
  return roughNodeCount(scenario) * (kindOf(scenario).cost.unknownsPerNode ?? 1);
}

export function isLarge({ scenario }: Cell): boolean {
  return unknownCount(scenario) > MAX_UNASKED_UNKNOWNS;
}

/**
 * Half a unit of the last printed digit: 0.005 for "2.94", and 5e-7 for "2.505e-3". A number such as
 * "0.5" is short because it is round, so it is held to two decimals.
 */
function halfUnit(printed: string): number {
  const [mantissa, exponent = "0"] = printed.split("e");
  const decimals = Math.max(2, mantissa.split(".")[1]?.length ?? 0);
  return 10 ** (Number(exponent) - decimals) / 2;
}

export function verdictOn(
  { published, tolerance = {} }: Pick<Cell, "published" | "tolerance">,
  value: number,
): Comparison["verdict"] {
  if (published.startsWith(">")) return value > Number(published.slice(1)) ? "equal" : "differs";
  const { absolute = 0, relative = 0 } = tolerance;
  const distance = Math.abs(value - Number(published));
  const allowed = Math.max(absolute, relative * Math.abs(Number(published)));
  if (distance <= halfUnit(published)) return "equal";
  return distance <= allowed ? "close" : "differs";
}

export function compare(cell: Cell, { summary, refusal }: Reading): Comparison {
  const { quantity, scenario, note = "No cause is known." } = cell;
  const value = summary && quantity.read(summary, scenario);
  if (value === undefined) {
    const explanation = `The solve failed: ${refusal ?? summary?.warnings.join(" ")}`;
    return { computed: "failed", verdict: "differs", explanation };
  }
  const verdict = verdictOn(cell, value);
  const computed = value === Infinity ? `> ${summary?.solver.iterations}` : quantity.format(value);
  return { computed, verdict, ...(verdict === "differs" && { explanation: note }) };
}

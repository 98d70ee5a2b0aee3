import type { Option } from "../../scenario/choices.ts";
import { isFlow } from "../../scenario/flow-spec.ts";
import { SUBSTRUCTURING } from "../../scenario/substructuring-spec.ts";
import type { Advice, Warning } from "../../scenario/advice.ts";
import type { Scenario } from "../../scenario/scenario.ts";
import { methodOf } from "../catalog.ts";
import { listed } from "./wording.ts";

/** What the solve has found out, and the scenario alone does not tell. */
export interface OptionContext {
  /** For spectral elements: whether the coefficients are constant in each element. */
  readonly isSeparable?: boolean;
  /** For a flow: whether a rule drives fluid in. */
  readonly hasInlet?: boolean;
}

/** Options that are not read, and why. */
type Unread = readonly [names: readonly string[], cause: string];

function unreadByMethod({ method, time }: Scenario): Unread | undefined {
  const { options } = methodOf(method);
  const inTime = Object.keys(options).filter((name) => options[name].isTransient);
  if (!time && inTime.length > 0) return [inTime, "the problem is steady"];
  if (method.kind === "fic" && method.iterations === 0) {
    return [["relaxation"], "the iteration stops at its start"];
  }
  if (
    method.kind === "fic-absorption" &&
    typeof method.beta === "number" &&
    method.iterations !== 1
  ) {
    return [["iterations"], "a given β needs no iteration"];
  }
  if (method.kind === "quasi-implicit" && method.passes === 1) {
    return [["theta"], "a single pass is explicit"];
  }
  return undefined;
}

function unreadBySolver({ solver }: Scenario, context: OptionContext): Unread | undefined {
  if (solver.kind !== "substructuring") return undefined;
  const inner = ["innerTolerance", "innerSteps"];
  if (context.isSeparable) {
    return [["outer", ...inner], "constant coefficients need no outer iteration"];
  }
  if (solver.outer === undefined || solver.outer === "averaged-wind") return undefined;
  return [["interface", ...inner], "this outer preconditioner has no inner iteration"];
}

/** An option at its default asks for nothing. */
function optionWarnings(
  key: "method" | "solver",
  spec: object,
  options: Readonly<Record<string, Option>>,
  [names, cause]: Unread = [[], ""],
): Advice[] {
  const entries: [string, unknown][] = Object.entries(spec);
  const unread = entries
    .filter(([name]) => names.includes(name))
    .filter(([name, value]) => value !== undefined && value !== options[name].default)
    .map(([name]) => name);
  if (unread.length === 0) return [];
  const [verb, pronoun] = unread.length === 1 ? ["has", "it"] : ["have", "them"];
  const keys = listed(unread.map((name) => `${key}.${name}`));
  const kept = Object.fromEntries(entries.filter(([name]) => !unread.includes(name)));
  const remedy = { label: `Remove ${pronoun}`, changes: { [key]: kept } };
  return [{ warning: `Here ${keys} ${verb} no effect, because ${cause}.`, remedy }];
}

function flowWarnings(scenario: Scenario, { hasInlet }: OptionContext): string[] {
  if (!isFlow(scenario)) return [];
  const { problem, boundary, method, time } = scenario;
  const warnings: string[] = [];
  // Other steady flows start their search from the initial velocity.
  if (problem.initial && method.kind === "stokes" && !time) {
    warnings.push("Here problem.initial has no effect, because steady Stokes flow has no start.");
  }
  const isOpen = hasInlet || problem.surface || boundary.some(({ kind }) => kind === "outflow");
  if (problem.dye?.inflow && !isOpen) {
    warnings.push("Here problem.dye.inflow has no effect, because no fluid enters.");
  }
  return warnings;
}

/** Settings that the method, the solver or the kind of flow passes by. */
export function unusedOptionWarnings(scenario: Scenario, context: OptionContext): Warning[] {
  const { method, solver } = scenario;
  return [
    ...optionWarnings("method", method, methodOf(method).options, unreadByMethod(scenario)),
    ...optionWarnings("solver", solver, SUBSTRUCTURING.options, unreadBySolver(scenario, context)),
    ...flowWarnings(scenario, context),
  ];
}

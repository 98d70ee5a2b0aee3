import { ALL_SOLVERS } from "../../../src/catalog/catalog.ts";
import type { SolverSpec, OptionValue } from "../../../src/scenario/scenario.ts";

/** A solver's options, as they are written in the scenario. */
export function writtenOptions(spec: SolverSpec): Record<string, OptionValue> {
  return Object.fromEntries(Object.entries(spec).filter(([name]) => name !== "kind"));
}

/** The solver with its preconditioner, and any other choice that is not the default: "GMRES(30), ILU(0)". */
export function solverLabel(spec: SolverSpec): string {
  const { label, options } = ALL_SOLVERS.find(({ kind }) => kind === spec.kind) ?? ALL_SOLVERS[0];
  const written = writtenOptions(spec);
  const chosen = Object.entries(options).flatMap(([name, option], index) => {
    const value = written[name] ?? option.default;
    const choice = option.choices?.find(({ kind }) => kind === value);
    if (!choice || choice.kind === "automatic" || (index > 0 && value === option.default))
      return [];
    return choice.kind === "none" ? `no ${option.label.toLowerCase()}` : choice.label;
  });
  return [
    typeof written.restart === "number" ? `${label}(${written.restart})` : label,
    ...chosen,
  ].join(", ");
}

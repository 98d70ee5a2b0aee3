import type * as z from "zod/mini";
import type { Formula } from "../formula/coefficient.ts";
import { rulePlaceKeys } from "../scenario/geometry-schema.ts";
import type { BoundaryCondition, BoundaryRule } from "../scenario/scenario.ts";
import { record } from "../scenario/schema-parts.ts";

/** A row of a problem's table of boundary conditions. */
export interface ConditionKind<Rule extends BoundaryRule = BoundaryRule> {
  readonly kind: Rule["kind"];
  readonly label: string;
  /** Of a whole rule: the condition, and where it holds. */
  readonly schema: z.ZodMiniType<Rule> & z.core.$ZodTypeDiscriminable;
  /** The keys that hold a formula, or a list of formulas. */
  readonly formulaKeys: readonly string[];
}

/** `keys` are the condition's `kind` and its formulas. */
export function defineCondition<Kind extends string, Keys extends z.core.$ZodShape>(
  label: string,
  keys: Keys & { readonly kind: z.ZodMiniLiteral<Kind> },
) {
  return {
    kind: keys.kind.def.values[0],
    label,
    schema: record({ ...rulePlaceKeys, ...keys }),
    formulaKeys: Object.keys(keys).filter((key) => key !== "kind"),
  };
}

/** The condition with each of its formulas changed. */
export function withFormulas<Condition extends BoundaryCondition>(
  condition: Condition,
  table: readonly ConditionKind[],
  change: (formula: Formula) => Formula,
): Condition {
  const row = table.find(({ kind }) => kind === condition.kind);
  const changed = Object.entries(condition)
    .filter(([key, formulas]) => row?.formulaKeys.includes(key) && formulas !== undefined)
    .map(([key, formulas]) => [
      key,
      Array.isArray(formulas) ? formulas.map(change) : change(formulas),
    ]);
  return { ...condition, ...Object.fromEntries(changed) };
}

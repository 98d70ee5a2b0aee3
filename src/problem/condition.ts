import type * as z from "zod/mini";
import { rulePlaceKeys } from "../scenario/geometry-schema.ts";
import type { BoundaryRule } from "../scenario/scenario.ts";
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

import { listed } from "../core/listed.ts";
import type { Advice } from "./advice.ts";
import type { Options } from "./choices.ts";

/** Options that are not read, and why. */
export type Unread = readonly [names: readonly string[], cause: string];

/** An option at its default asks for nothing. */
export function optionWarnings(
  key: "method" | "solver",
  spec: object,
  options: Options,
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

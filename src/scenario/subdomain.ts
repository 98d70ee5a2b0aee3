import { InputError } from "../core/input-error.ts";
import { type Coefficient, readCoefficient } from "../formula/coefficient.ts";
import { isName } from "../formula/tokens.ts";
import { type Domain, regionNamesOf } from "../mesh/domain.ts";
import type { Subdomain } from "./control-spec.ts";
import { parameterValues, type Scenario } from "./scenario.ts";

export const SUBDOMAIN_KEYS = ["controlIn", "observeIn"] as const;
export type SubdomainKey = (typeof SUBDOMAIN_KEYS)[number];

/** A subdomain as it was understood. The signature is a cache key. */
export type ReadSubdomain = { readonly key: string; readonly signature: string } & (
  { readonly regions: readonly string[] } | { readonly condition: Coefficient }
);

/** The regions that it names, or undefined if it is a condition. A region's name wins. */
export function regionsNamedBy(
  subdomain: Subdomain,
  domain: Domain,
): readonly string[] | undefined {
  if (typeof subdomain === "object") return subdomain;
  const name = String(subdomain).normalize();
  return regionNamesOf(domain).includes(name) ? [name] : undefined;
}

/** Throws an InputError. */
export function readSubdomain(
  name: SubdomainKey,
  subdomain: Subdomain,
  scenario: Pick<Scenario, "domain" | "parameters">,
): ReadSubdomain {
  const key = `problem.${name}`;
  const parameters = parameterValues(scenario);
  const known = regionNamesOf(scenario.domain);
  const isCondition = typeof subdomain !== "object" && !regionsNamedBy(subdomain, scenario.domain);
  if (isCondition) {
    const text = String(subdomain);
    if (isName(text) && !parameters.has(text)) throw unknownRegion(key, text, known);
    const condition = readCoefficient(key, subdomain, parameters);
    return { key, condition, signature: condition.signature };
  }
  const regions = regionsNamedBy(subdomain, scenario.domain) ?? [];
  const unknown = regions.find((region) => !known.includes(region));
  if (unknown !== undefined) throw unknownRegion(key, unknown, known);
  return { key, regions, signature: JSON.stringify({ regions }) };
}

function unknownRegion(key: string, name: string, known: readonly string[]): InputError {
  const remedy = known.length > 0 ? `use one of ${known.slice(0, 12).join(", ")}` : "draw one";
  const reason = `there is no region “${name.slice(0, 60)}”; ${remedy}, or write a condition such as x < 0.5`;
  return new InputError(key, reason);
}

import type { Domain } from "../../src/mesh/domain.ts";
import { domainSides, type Side } from "../../src/mesh/sides.ts";

/** The sides that a message names, which it does in quotation marks. */
export function sidesNamedIn(message: string, domain: Domain): Side[] {
  if (!message.includes("“")) return [];
  return domainSides(domain).filter(({ name }) => message.includes(`“${name}”`));
}

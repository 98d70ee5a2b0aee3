import { unlessRefused } from "../../../../src/core/input-error.ts";
import { domainBox } from "../../../../src/mesh/domain.ts";
import type { Scenario } from "../../../../src/scenario/scenario.ts";
import {
  readSubdomain,
  type ReadSubdomain,
  SUBDOMAIN_KEYS,
} from "../../../../src/scenario/subdomain.ts";

/** Points along each axis of the domain's box. */
const SAMPLES = 100;

function holdsSomewhere(subdomain: ReadSubdomain, { domain }: Scenario): boolean {
  if (!("condition" in subdomain)) return true;
  const box = domainBox(domain);
  const [xs, ys] = [box.x, box.y].map(([from, to]) =>
    Array.from({ length: SAMPLES }, (_, i) => from + ((i + 0.5) * (to - from)) / SAMPLES),
  );
  return xs.some((x) => ys.some((y) => subdomain.condition.at(x, y) !== 0));
}

/** A control's subdomain that lies wholly outside a new domain gives way to all of that domain. */
export function withoutEmptySubdomains(scenario: Scenario): Scenario {
  const { problem } = scenario;
  if (problem.kind !== "control") return scenario;
  const empty: string[] = SUBDOMAIN_KEYS.filter((key) => {
    const written = problem[key];
    if (written === undefined) return false;
    const holds = () => holdsSomewhere(readSubdomain(key, written, scenario), scenario);
    return unlessRefused(holds) === false;
  });
  const kept = Object.entries(problem).filter(([key]) => !empty.includes(key));
  return { ...scenario, problem: Object.fromEntries(kept) as typeof problem };
}

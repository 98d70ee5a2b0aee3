import { regionNamesOf } from "../../../src/mesh/domain.ts";
import type {
  ControlScenario,
  ControlSpec,
  Subdomain,
} from "../../../src/scenario/control-spec.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import {
  regionsNamedBy,
  SUBDOMAIN_KEYS,
  type SubdomainKey,
} from "../../../src/scenario/subdomain.ts";
import { startDrawingRegion } from "../../editor/actions.ts";
import { useDocument } from "../../store/document.ts";
import { editProblem, withProblem } from "../../store/edit-problem.ts";

/** One name is written plainly, and none leaves the key out. */
function asSubdomain(regions: readonly string[]): Subdomain | undefined {
  return regions.length > 1 ? regions : regions.at(0);
}

/** The regions that a subdomain names. A condition, or none, names no region. */
export function regionsOf(
  subdomain: Subdomain | undefined,
  { domain }: Scenario,
): readonly string[] {
  return (subdomain !== undefined && regionsNamedBy(subdomain, domain)) || [];
}

/** The problem with each region that it named in `before` renamed, or dropped if it has no name left. */
export function withRegionsRenamed(
  problem: ControlSpec,
  before: ControlScenario,
  rename: (name: string) => string | undefined,
): ControlSpec {
  let renamed = { ...before, problem };
  for (const key of SUBDOMAIN_KEYS) {
    const regions = regionsOf(problem[key], before);
    if (regions.length === 0) continue;
    const kept = asSubdomain(regions.flatMap((name) => rename(name) ?? []));
    renamed = withProblem(renamed, { [key]: kept });
  }
  return renamed.problem;
}

/** Drops the regions that the edit has taken away. */
export function withoutLostRegions(before: ControlScenario, after: Scenario): Scenario {
  if (after.problem.kind !== "control") return after;
  const left = regionNamesOf(after.domain);
  const keep = (name: string) => (left.includes(name) ? name : undefined);
  return { ...after, problem: withRegionsRenamed(after.problem, before, keep) };
}

/** Adds a region to a subdomain, or takes it out. A condition gives way to it. */
export function chooseRegion(key: SubdomainKey, region: string, isChosen: boolean): void {
  const { scenario } = useDocument.getState();
  if (scenario.problem.kind !== "control") return;
  const others = regionsOf(scenario.problem[key], scenario).filter((name) => name !== region);
  editProblem({ [key]: asSubdomain(isChosen ? [...others, region] : others) });
}

let stopWaiting: (() => void) | undefined;

/** Starts the region tool. The next region that is drawn joins the subdomain, unless Draw is left first. */
export function drawSubdomain(key: SubdomainKey): void {
  stopWaiting?.();
  startDrawingRegion();
  stopWaiting = useDocument.subscribe(({ scenario, view, opening }, before) => {
    const isLeft = view.mode !== "draw" || opening !== before.opening;
    const regions = regionNamesOf(scenario.domain);
    const isDrawn = regions.length > regionNamesOf(before.scenario.domain).length;
    if (isLeft || isDrawn) stopWaiting?.();
    if (isDrawn && !isLeft) chooseRegion(key, regions[regions.length - 1], true);
  });
}

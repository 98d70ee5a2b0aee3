import { unlessRefused } from "../../../src/core/input-error.ts";
import { memoized } from "../../../src/core/memoized.ts";
import { locatorOf } from "../../../src/fem/locator.ts";
import type { Space } from "../../../src/fem/space.ts";
import type { Box } from "../../../src/mesh/domain.ts";
import { cellsOfRegions } from "../../../src/mesh/regions.ts";
import { hasControlledSide } from "../../../src/scenario/control-spec.ts";
import { isScalar } from "../../../src/scenario/flow-spec.ts";
import {
  type ReadSubdomain,
  readSubdomain,
  type SubdomainKey,
} from "../../../src/scenario/subdomain.ts";
import { loopsAround, type Patch } from "../../views/patches.ts";
import type { PaneDraft, Plot } from "../../views/plot.ts";
import { sideProfiles } from "./side-profile.ts";

export const SUBDOMAIN_LOOKS = {
  controlIn: { label: "Controlled, C", look: "control" },
  observeIn: { label: "Observed, O", look: "observed" },
} as const;

export const BOUND_LOOKS = [
  { side: -1, label: "At the lower bound", look: "cold" },
  { side: 1, label: "At the upper bound", look: "hot" },
] as const;

/** The last outline of each subdomain on a mesh, so that a step of β does not trace it again. */
const tracedOn = memoized<Space, Map<SubdomainKey, { signature: string; patch: Patch }>>(
  () => new Map(),
);

function subdomainPatch(name: SubdomainKey, { picture, space, box }: Plot): Patch | undefined {
  const { scenario } = picture;
  const written = scenario.problem.kind === "control" ? scenario.problem[name] : undefined;
  if (written === undefined) return undefined;
  const subdomain = unlessRefused(() => readSubdomain(name, written, scenario));
  if (!subdomain) return undefined;
  const known = tracedOn(space).get(name);
  if (known?.signature === subdomain.signature) return known.patch;
  const patch = { ...SUBDOMAIN_LOOKS[name], loops: loopsOf(subdomain, space, box) };
  tracedOn(space).set(name, { signature: subdomain.signature, patch });
  return patch;
}

function loopsOf(subdomain: ReadSubdomain, space: Space, box: Box): Patch["loops"] {
  const locator = locatorOf(space);
  if ("regions" in subdomain) {
    const isInside = cellsOfRegions(space.mesh, subdomain.regions);
    return loopsAround((x, y) => isInside[locator.locate([x, y])?.cell ?? -1] === 1, box);
  }
  const holds = (x: number, y: number) => unlessRefused(() => subdomain.condition.at(x, y));
  return loopsAround((x, y) => locator.locate([x, y]) !== undefined && Boolean(holds(x, y)), box);
}

/** What the control's own pane shows: where it is at each bound, or its graph along the sides. */
function controlPatches(plot: Plot): Patch[] {
  const { picture, space, box } = plot;
  const { frame, scenario, summary } = picture;
  if (!isScalar(scenario) || scenario.problem.kind !== "control") return [];
  if (hasControlledSide(scenario) && scenario.problem.controlIn === undefined)
    return sideProfiles(plot);
  if (!summary?.activeSet) return [];
  const { active } = frame.fields;
  const locator = locatorOf(space);
  return BOUND_LOOKS.filter(({ side }) => active.includes(side)).map(({ side, label, look }) => ({
    label,
    look,
    isHatched: true,
    loops: loopsAround((x, y) => side * locator.sample(active, [x, y]) > 0.5, box),
  }));
}

/** Outlines the subdomains in every pane, and hatches the active set in the control's. */
export function withPatches(pane: PaneDraft): PaneDraft {
  const { plot } = pane;
  if (!plot) return pane;
  const patches = [
    ...(plot.symbol === "f" ? controlPatches(plot) : []),
    subdomainPatch("observeIn", plot) ?? [],
    subdomainPatch("controlIn", plot) ?? [],
  ].flat();
  return patches.length > 0 ? { ...pane, plot: { ...plot, patches } } : pane;
}

import { boxSize, type Domain, type Range, regionNamesOf } from "../../../src/mesh/domain.ts";
import { doubleArea, sideLength } from "../../../src/mesh/outline/side-geometry.ts";
import { domainSides, fractionAlongSide, namesSide, type Side } from "../../../src/mesh/sides.ts";
import {
  type MeshSpec,
  type RulePlace,
  type Scenario,
  sideNameList,
  type SideNames,
} from "../../../src/scenario/scenario.ts";
import type { Relinking } from "../../views/editor-ui.ts";
import { uiOf } from "../../views/ui-of.ts";
import { between, drawingBox, outlineOf } from "./geometry.ts";
import { overlapOf, partKey, united, WHOLE } from "./ranges.ts";
import { tidyFraction } from "./rounding.ts";
import { asSideNames } from "./side-names.ts";

/** A stretch of an old side becomes a stretch of a new one. */
export interface SideLink {
  readonly oldSide: string;
  readonly oldRange: Range;
  readonly newSide: string;
  /** Where the two ends of `oldRange` land. It descends if the new side runs the other way. */
  readonly newRange: Range;
}

export function wholeLink(oldSide: string, newSide: string, newRange = WHOLE): SideLink {
  return { oldSide, oldRange: WHOLE, newSide, newRange };
}

/** Links each side to the side of the same name. */
export function unchangedLinks(sides: readonly Side[]): SideLink[] {
  return sides.map(({ name }) => wholeLink(name, name));
}

/** Links the visible straight sides of a domain to those new sides that lie along them. */
export function coincidentLinks(domain: Domain, newSides: readonly Side[]): SideLink[] {
  const sides = domainSides(domain);
  const tolerance = 1e-9 * boxSize(drawingBox(domain));
  return outlineOf(domain).pieces.flatMap((piece) => {
    const old = sides[piece.side];
    if (old.kind !== "segment") return [];
    const flatArea = tolerance * sideLength(old);
    return newSides.flatMap((side): SideLink[] => {
      if (side.kind !== "segment" || side.isInner) return [];
      const ends = [side.from, side.to];
      if (ends.some((end) => Math.abs(doubleArea(old.from, old.to, end)) > flatArea)) return [];
      const [a, b] = ends.map((end) => fractionAlongSide(old, ...end));
      const oldRange = overlapOf([Math.min(a, b), Math.max(a, b)], [piece.from, piece.to]);
      if (!oldRange) return [];
      const [from, to] = oldRange.map((fraction) =>
        fractionAlongSide(side, ...between(old.from, old.to, fraction)),
      );
      return [{ oldSide: old.name, oldRange, newSide: side.name, newRange: [from, to] }];
    });
  });
}

function imageOf(part: Range, { oldRange, newRange }: SideLink): Range | undefined {
  const overlap = overlapOf(part, oldRange);
  if (!overlap) return undefined;
  const stretch = (newRange[1] - newRange[0]) / (oldRange[1] - oldRange[0]);
  const [a, b] = overlap.map((at) => tidyFraction(newRange[0] + stretch * (at - oldRange[0])));
  return overlapOf([Math.min(a, b), Math.max(a, b)], WHOLE);
}

type Placement = Pick<RulePlace, "on" | "part">;

/** Rewrites where rules lie, for a domain whose sides have been split, joined or renamed. */
class Relinker implements Relinking {
  private readonly oldSides: readonly Side[];
  private readonly newSides: readonly Side[];
  private readonly newRegions: readonly string[];
  private readonly linksOf = new Map<string, SideLink[]>();
  /** What `all` and the shapes' names become. One that is missing is spelled out side by side. */
  private readonly groups: ReadonlyMap<string, string>;

  constructor(
    domains: readonly [Domain, Domain],
    links: readonly SideLink[],
    groups: ReadonlyMap<string, string>,
  ) {
    [this.oldSides, this.newSides] = domains.map(domainSides);
    this.newRegions = regionNamesOf(domains[1]);
    this.groups = groups;
    for (const link of links) {
      this.linksOf.set(link.oldSide, [...(this.linksOf.get(link.oldSide) ?? []), link]);
    }
  }

  /** The same stretches of boundary, as one placement for each different part. */
  placementsOf({ on, part = WHOLE }: Placement): Placement[] {
    const images = this.imagesOf(on, part);
    const groups = sideNameList(on)
      .flatMap((name) => this.groups.get(name) ?? [])
      .filter((group) => !partKey(part).part || this.coversEvenly(group, part, images));
    const byPart = new Map<string, { range: Range; names: string[] }>();
    if (groups.length > 0) byPart.set(String(part), { range: part, names: [...groups] });
    for (const side of this.newSides) {
      if (namesSide(groups, side)) continue;
      for (const range of images.get(side.name) ?? []) {
        const entry = byPart.get(String(range)) ?? { range, names: [] };
        entry.names.push(side.name);
        byPart.set(String(range), entry);
      }
    }
    return [...byPart.values()].map(({ range, names }) => ({
      on: asSideNames(names),
      ...partKey(range),
    }));
  }

  /** The rules on their new sides. One whose sides are all gone is dropped. */
  rules<Rule extends RulePlace>(rules: readonly Rule[]): Rule[] {
    return rules.flatMap((rule) => this.placementsOf(rule).map((place) => placed(rule, place)));
  }

  /** Every new side that holds some of these, if there is any. */
  names(on: SideNames = []): SideNames | undefined {
    const names = this.placementsOf({ on }).flatMap((place) => sideNameList(place.on));
    return names.length > 0 ? asSideNames(names) : undefined;
  }

  mesh<Mesh extends MeshSpec>(mesh: Mesh): Mesh {
    if (mesh.kind !== "unstructured" || !mesh.grading) return mesh;
    const grading = mesh.grading.flatMap((entry) => {
      const on = this.names(entry.on);
      return on ? [{ ...entry, on }] : [];
    });
    return { ...mesh, grading };
  }

  shapeName(name: string): string | undefined {
    return this.groups.get(name);
  }

  regionName(name: string): string | undefined {
    const newName = this.groups.get(name);
    return this.newRegions.find((region) => region === newName);
  }

  private imagesOf(on: SideNames, part: Range): Map<string, Range[]> {
    const images = new Map<string, Range[]>();
    for (const side of this.oldSides.filter((candidate) => namesSide(on, candidate))) {
      for (const link of this.linksOf.get(side.name) ?? []) {
        const image = imageOf(part, link);
        if (image) images.set(link.newSide, united([...(images.get(link.newSide) ?? []), image]));
      }
    }
    return images;
  }

  /** Whether every side of the group still has just this part. */
  private coversEvenly(group: string, part: Range, images: Map<string, Range[]>): boolean {
    return this.newSides
      .filter((side) => namesSide(group, side))
      .every(({ name }) => String(images.get(name)) === String(part));
  }
}

/** `all`, and each shape's name, stand for what they stood for. */
export function unchangedGroups(domain: Domain): Map<string, string> {
  const shapes = domain.kind === "shapes" ? domain.shapes.map(({ name }) => name) : [];
  return new Map(["all", ...shapes, ...regionNamesOf(domain)].map((name) => [name, name]));
}

/** The rule in another place. */
export function placed<Rule extends RulePlace>(rule: Rule, { on, part }: Placement): Rule {
  const moved = { ...rule, on, part };
  if (!part) delete moved.part;
  return moved;
}

/** `all` stays whatever becomes of the sides. A side that is split is named in its parts. */
function relinkedFluxes(names: readonly string[], relinker: Relinker): string[] {
  const images = names.flatMap((name) =>
    name === "all" ? name : sideNameList(relinker.names(name) ?? []),
  );
  return [...new Set(images)];
}

/** Changes the domain, and carries all that names a side or a shape along the links. The rest is dropped. */
export function withLinkedDomain(
  scenario: Scenario,
  domain: Domain,
  links: readonly SideLink[],
  groups: ReadonlyMap<string, string> = unchangedGroups(domain),
): Scenario {
  const relinker = new Relinker([scenario.domain, domain], links, groups);
  return {
    ...scenario,
    domain,
    mesh: relinker.mesh(scenario.mesh),
    problem: uiOf(scenario).editor.relinked(scenario, relinker),
    boundary: relinker.rules(scenario.boundary),
    ...(scenario.fluxes && { fluxes: relinkedFluxes(scenario.fluxes, relinker) }),
  };
}

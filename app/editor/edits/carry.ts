import type { Domain, Polygon, Shape } from "../../../src/mesh/domain.ts";
import { domainSides } from "../../../src/mesh/sides.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import { shapesOf } from "./geometry.ts";
import { WHOLE } from "./ranges.ts";
import { asDrawing } from "./shapes.ts";
import {
  coincidentLinks,
  type SideLink,
  unchangedLinks,
  wholeLink,
  withLinkedDomain,
} from "./side-links.ts";

/** What has become of a shape: the one of its name, or else the same figure under a new name. */
function heirOf(shape: Shape, domain: Domain): Shape | undefined {
  const figureOf = (each: Shape): string => JSON.stringify({ ...each, name: "" });
  const shapes = shapesOf(domain).filter(({ kind }) => kind === shape.kind);
  return (
    shapes.find(({ name }) => name === shape.name) ??
    shapes.find((each) => figureOf(each) === figureOf(shape))
  );
}

/** A side whose two ends are still vertices is shared evenly among the sides between them. */
function splitLinks(old: Polygon, heir: Polygon): SideLink[] {
  const count = heir.points.length;
  const places = old.points.map((point) =>
    heir.points.findIndex((each) => String(each) === String(point)),
  );
  return places.flatMap((start, side) => {
    const end = places[(side + 1) % places.length];
    const pieces = start < 0 || end < 0 ? 0 : (end - start + count) % count;
    return Array.from({ length: pieces }, (_, piece): SideLink => ({
      oldSide: `${old.name}.${side}`,
      oldRange: [piece / pieces, (piece + 1) / pieces],
      newSide: `${heir.name}.${(start + piece) % count}`,
      newRange: WHOLE,
    }));
  });
}

function shapeLinks(old: Shape, heir: Shape): SideLink[] {
  if (old.kind === "circle" || heir.kind === "circle") return [wholeLink(old.name, heir.name)];
  if (old.points.length !== heir.points.length) return splitLinks(old, heir);
  return old.points.map((_, side) => wholeLink(`${old.name}.${side}`, `${heir.name}.${side}`));
}

/** A scenario that was set aside, on the domain as it has since been edited. */
export function carriedTo(scenario: Scenario, domain: Domain): Scenario {
  const before = domain.kind === "shapes" ? asDrawing(scenario) : scenario;
  const sides = domainSides(domain);
  const groups = new Map([["all", "all"]]);
  const links: SideLink[] = [];
  if (before.domain.kind === "shapes" && domain.kind === "shapes") {
    for (const shape of before.domain.shapes) {
      const heir = heirOf(shape, domain);
      if (!heir) continue;
      groups.set(shape.name, heir.name);
      links.push(...shapeLinks(shape, heir));
    }
  } else links.push(...unchangedLinks(sides));
  const linked = new Set(links.map(({ newSide }) => newSide));
  const others =
    before.domain.kind === domain.kind ? sides.filter(({ name }) => !linked.has(name)) : sides;
  return withLinkedDomain(
    before,
    domain,
    [...links, ...coincidentLinks(before.domain, others)],
    groups,
  );
}

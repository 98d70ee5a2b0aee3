import { formatNumber } from "../../src/core/format.ts";
import type { Domain, Point } from "../../src/mesh/domain.ts";
import { domainSides, namesSide, pointOnSide, type Side } from "../../src/mesh/sides.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";

/** The sides that a message names: in quotation marks, or by the key of their boundary rule. */
export function sidesNamedIn(message: string, { domain, boundary }: Scenario): Side[] {
  const rules = [...message.matchAll(/(?<!\.)boundary\[(\d+)\]/g)].flatMap(
    ([, index]) => boundary.at(Number(index)) ?? [],
  );
  if (!message.includes("“") && rules.length === 0) return [];
  const sides = domainSides(domain);
  const quoted = sides.filter(({ name }) => message.includes(`“${name}”`));
  if (quoted.length > 0) return quoted;
  return sides.filter((side) => rules.some(({ on }) => namesSide(on, side)));
}

/** Which way each side of a polygon faces, away from its inside. */
function facings(corners: readonly Point[]): string[] {
  const ends = corners.map((from, index) => [from, corners[(index + 1) % corners.length]]);
  const turn = Math.sign(ends.reduce((area, [[ax, ay], [bx, by]]) => area + ax * by - bx * ay, 0));
  return ends.map(([[ax, ay], [bx, by]]) => {
    const [x, y] = [turn * (by - ay), turn * (ax - bx)];
    if (Math.abs(x) > Math.abs(y)) return x > 0 ? "right" : "left";
    return y > 0 ? "top" : "bottom";
  });
}

/** A side as it is seen: `box.3` is "the left side of “box”", or is told by where it lies. */
export function sideLabel(side: Side, domain: Domain): string {
  if (domain.kind === "interval") return `the ${side.name} end`;
  if (domain.kind === "rectangle") return `the ${side.name} side`;
  const shape = domain.kind === "shapes" && domain.shapes.find(({ name }) => name === side.shape);
  if (!shape || shape.kind === "circle") return `“${side.name}”`;
  const all = facings(shape.points);
  const facing = all[Number(side.name.slice(shape.name.length + 1))];
  if (all.indexOf(facing) === all.lastIndexOf(facing))
    return `the ${facing} side of “${shape.name}”`;
  const [x, y] = pointOnSide(side, 0.5).map((part) => formatNumber(part, 3));
  return `the side of “${shape.name}” at (${x}, ${y})`;
}

/** In a list, a polygon's side is "left side of “box”". Any other name is short and plain already. */
export function listedSideLabel(name: string, domain: Domain): string {
  const side = domainSides(domain).find((each) => each.name === name);
  if (domain.kind !== "shapes" || side?.kind !== "segment") return name;
  return sideLabel(side, domain).replace(/^the /, "");
}

/** Beside the drawing, it is just "left side". */
export function shortSideLabel(name: string, domain: Domain): string {
  const label = listedSideLabel(name, domain);
  return label === name ? name : label.replace(/ of “[^”]*”/, "");
}

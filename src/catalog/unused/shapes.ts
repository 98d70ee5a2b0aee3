import { unlessRefused } from "../../core/input-error.ts";
import type { Shape } from "../../mesh/domain.ts";
import { pointOfShape } from "../../mesh/outline/drawing.ts";
import { domainOutline } from "../../mesh/outline/outline.ts";
import { cutOpen } from "../../mesh/periodic.ts";
import { domainSides } from "../../mesh/sides.ts";
import type { Advice } from "../../scenario/advice.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";

/** Each trial works out the outline again. */
const MAX_TRIALS = 5;

/** The visible pieces of the sides, as text to compare. Undefined if no domain is left. */
function outlineText(shapes: readonly Shape[]): string | undefined {
  const domain = { kind: "shapes", shapes } as const;
  const sides = domainSides(domain);
  return unlessRefused(() => domainOutline(domain))
    ?.map(({ side, from, to }) => `${sides[side].name} ${from.toFixed(6)} ${to.toFixed(6)}`)
    .join();
}

function idleShapeAdvice(shape: Shape): Advice {
  const warning = shape.subtract
    ? `The shape “${shape.name}” cuts nothing out: it lies outside the shapes before it, or a later one covers it. Move it, or list it last.`
    : `The shape “${shape.name}” adds nothing to the domain, and its outline is not meshed. To make a hole of it, subtract it. To give it other coefficients, make it a region.`;
  return { warning, point: pointOfShape(shape) };
}

/** Shapes without which the domain would be the same. */
export function idleShapeWarnings({ domain, sides, space }: MeshedDomain): Advice[] {
  if (domain.kind !== "shapes") return [];
  const { shapes } = domain;
  const visible = new Set(
    Array.from(cutOpen(space.mesh).boundary.side, (side) => sides[side].shape),
  );
  // A shape with no visible side may still fill a gap, or cut a whole island away.
  const unseen = shapes
    .filter(({ name, region }) => !region && !visible.has(name))
    .slice(0, MAX_TRIALS);
  if (unseen.length === 0) return [];
  const outline = outlineText(shapes);
  return unseen
    .filter((shape) => outlineText(shapes.filter((other) => other !== shape)) === outline)
    .map(idleShapeAdvice);
}

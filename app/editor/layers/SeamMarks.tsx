import { type Domain, domainBox, periodicAxes, type Point } from "../../../src/mesh/domain.ts";
import type { Plane } from "../../views/plane/plane.ts";
import { translate } from "./paths.ts";

/** The marks stand this far along their sides, clear of the labels in the middle. */
const FRACTION = 0.75;
const CHEVRONS = ["M-5,-7l8,7l-8,7", "M-10,-7l8,7l-8,7M-1,-7l8,7l-8,7"];

/** Sides that are joined carry the same arrow, as in a topologist's picture of a torus. */
export function SeamMarks({ plane, domain }: { readonly plane: Plane; readonly domain: Domain }) {
  const { x, y } = domainBox(domain);
  const marks = periodicAxes(domain).flatMap((axis) => {
    const [ends, [from, to]] = axis === 0 ? [x, y] : [y, x];
    const along = from + FRACTION * (to - from);
    return ends.map((end): [axis: number, at: Point] => [
      axis,
      axis === 0 ? [end, along] : [along, end],
    ]);
  });
  return marks.map(([axis, at], i) => (
    <path
      key={i}
      className="seam-mark"
      d={CHEVRONS[axis]}
      transform={`${translate(plane.toScreen(at))} rotate(${axis === 0 ? -90 : 0})`}
    />
  ));
}

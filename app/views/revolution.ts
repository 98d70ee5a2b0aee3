import { type Box, type Domain, domainBox } from "../../src/mesh/domain.ts";
import { useView } from "../store/document.ts";

/** What the first coordinate is called on an axis of a picture. */
export function abscissaOf({ isAxisymmetric }: { readonly isAxisymmetric?: boolean }): string {
  return isAxisymmetric ? "r" : "x";
}

/**
 * Whether a map of this domain also shows the section's mirror image. Unless the view says, it does
 * where the domain is no further from the axis than it is wide.
 */
export function useIsMirrored(domain: Domain | undefined): boolean {
  const showMirror = useView("showMirror");
  if (!domain?.axisymmetric || domain.kind === "interval") return false;
  const [inner, outer] = domainBox(domain).x;
  return showMirror ?? inner <= outer - inner;
}

/** The box around a section and its mirror image. */
export function mirroredBox({ x, y }: Box): Box {
  return { x: [-x[1], x[1]], y };
}

import { memo } from "react";
import { largestEigenvalue, leastEigenvalue } from "../../../../src/core/symmetric-tensor.ts";
import { length } from "../../../../src/core/vectors.ts";
import type { Space } from "../../../../src/fem/space.ts";
import { CORNER_COUNT } from "../../../../src/mesh/mesh.ts";
import { pathThrough, type Plane, type ScreenPoint } from "../../../views/plane/plane.ts";
import { arrowhead } from "../../../views/plane/Streamlines.tsx";

/** At most one glyph is drawn in a square of this many pixels. */
const MIN_SPACING = 15;

interface Site {
  readonly cell: number;
  readonly at: ScreenPoint;
  /** Pixels from the center that the glyph may fill. */
  readonly reach: number;
}

/** The centers of the cells in view, thinned where cells are small. */
function sitesOf({ mesh }: Space, plane: Plane): Site[] {
  const corners = CORNER_COUNT[mesh.cellShape];
  const { left, right, top, bottom } = plane.frame;
  const taken = new Set<number>();
  const sites: Site[] = [];
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    let sumX = 0;
    let sumY = 0;
    let twiceArea = 0;
    const origin = mesh.cellVertices[cell * corners];
    for (let i = 0; i < corners; i++) {
      const a = mesh.cellVertices[cell * corners + i];
      const b = mesh.cellVertices[cell * corners + ((i + 1) % corners)];
      sumX += mesh.coordinates[0][a];
      sumY += mesh.coordinates[1][a];
      twiceArea +=
        (mesh.coordinates[0][a] - mesh.coordinates[0][origin]) *
          (mesh.coordinates[1][b] - mesh.coordinates[1][a]) -
        (mesh.coordinates[1][a] - mesh.coordinates[1][origin]) *
          (mesh.coordinates[0][b] - mesh.coordinates[0][a]);
    }
    const at = plane.toScreen([sumX / corners, sumY / corners]);
    if (at.left < left || at.left > right || at.top < top || at.top > bottom) continue;
    const size = Math.sqrt(twiceArea / 2) * plane.pixelsPerUnit;
    const square = Math.floor(at.top / MIN_SPACING) * 10_000 + Math.floor(at.left / MIN_SPACING);
    if (size < 0.8 * MIN_SPACING && taken.has(square)) continue;
    taken.add(square);
    sites.push({ cell, at, reach: 0.48 * Math.max(size, 0.9 * MIN_SPACING) });
  }
  return sites;
}

/** The eigenvalues of a cell's tensor, and the angle of the larger one's direction. */
function principalAxes(
  tensors: Float64Array,
  cell: number,
): { major: number; minor: number; angle: number } {
  const [xx, xy, yy] = tensors.subarray(3 * cell, 3 * cell + 3);
  return {
    major: Math.max(0, largestEigenvalue(xx, xy, yy)),
    minor: Math.max(0, leastEigenvalue(xx, xy, yy)),
    angle: Math.atan2(2 * xy, xx - yy) / 2,
  };
}

/** Semi-axes go with the root of the diffusivity, like the spread of a drop of dye. */
function ellipsesPath(sites: readonly Site[], tensors: Float64Array): string {
  const axes = sites.map(({ cell }) => principalAxes(tensors, cell));
  const pixelsPerRoot = sites.reduce(
    (least, { reach }, i) => Math.min(least, reach / Math.sqrt(axes[i].major)),
    Infinity,
  );
  return sites
    .map(({ at }, i) => {
      const { major, minor, angle } = axes[i];
      const long = pixelsPerRoot * Math.sqrt(major);
      if (!(long > 0.5)) return "";
      const short = Math.max(0.4, pixelsPerRoot * Math.sqrt(minor));
      const [dx, dy] = [long * Math.cos(angle), -long * Math.sin(angle)];
      const arc = `a${long},${short} ${(-180 * angle) / Math.PI} 0 0`;
      return `M${at.left - dx},${at.top - dy}${arc} ${2 * dx},${2 * dy}${arc} ${-2 * dx},${-2 * dy}`;
    })
    .join("");
}

function arrowsPath(sites: readonly Site[], vectors: Float64Array): string {
  const sizeOf = (cell: number): number => length(vectors[2 * cell], vectors[2 * cell + 1]);
  const pixelsPerUnit = sites.reduce(
    (least, { cell, reach }) => Math.min(least, reach / sizeOf(cell)),
    Infinity,
  );
  return sites
    .map(({ cell, at }) => {
      if (!(pixelsPerUnit * sizeOf(cell) > 1.5)) return "";
      const [dx, dy] = [pixelsPerUnit * vectors[2 * cell], -pixelsPerUnit * vectors[2 * cell + 1]];
      const tail = { left: at.left - dx, top: at.top - dy };
      const tip = { left: at.left + dx, top: at.top + dy };
      return pathThrough([tail, tip]) + arrowhead(tail, tip);
    })
    .join("");
}

interface GlyphsProps {
  readonly plane: Plane;
  readonly space: Space;
  readonly kind: "diffusion" | "lengths";
  readonly data: Float64Array;
}

/** Each cell's added diffusion as an ellipse, or its length vector as an arrow, all on one scale. */
export const Glyphs = memo(function Glyphs({ plane, space, kind, data }: GlyphsProps) {
  const path = (kind === "diffusion" ? ellipsesPath : arrowsPath)(sitesOf(space, plane), data);
  return (
    <g className="glyphs" data-testid={`${kind} glyphs`}>
      <path className="halo" d={path} />
      <path d={path} />
    </g>
  );
});

import { clamp } from "../../../../src/core/vectors.ts";
import { type BodyPose, FREE_SURFACE } from "../../../../src/problem/moving-parts.ts";
import type { Mesh } from "../../../../src/mesh/mesh.ts";
import { pathThrough, type Plane, type ScreenPoint } from "../../../views/plane/plane.ts";
import { edgePath } from "./Walls.tsx";

/** The radius of the mark on a body, in pixels, and as a share of the body's own. */
const MARK = { least: 4, most: 12, share: 0.35 };

interface OnPlane {
  readonly plane: Plane;
}

/** A solid, with a quartered disk that turns with it. */
export function Body({ body, plane }: OnPlane & { readonly body: BodyPose }) {
  const { outline, angle } = body;
  const corners = Array.from({ length: outline.length / 2 }, (_, i) =>
    plane.toScreen([outline[2 * i], outline[2 * i + 1]]),
  );
  const { left, top } = plane.toScreen(body.center);
  const nearest = Math.min(...corners.map((at) => Math.hypot(at.left - left, at.top - top)));
  const r = clamp(MARK.share * nearest, MARK.least, MARK.most);
  // The screen's y points down, so its angles run clockwise.
  const pose = `translate(${left} ${top}) rotate(${(-180 * angle) / Math.PI})`;
  return (
    <g className="rigid-body">
      <path d={`${pathThrough(corners)}Z`} />
      <g className="turn-mark" transform={pose}>
        <circle r={r} />
        <path d={`M0,0H${r}A${r},${r} 0 0 0 0,${-r}Z`} />
      </g>
    </g>
  );
}

function dot({ left, top }: ScreenPoint): string {
  return `M${left.toFixed(1)},${top.toFixed(1)}h0`;
}

interface ParticlesProps extends OnPlane {
  readonly mesh: Mesh;
  /** The color of the particles within the water. Without it only those in flight are drawn. */
  readonly color?: string;
}

/** Lagrangian water: its free surface, and its particles. */
export function Particles({ mesh, plane, color }: ParticlesProps) {
  const { boundary } = mesh;
  const [x, y] = mesh.coordinates;
  const isMeshed = new Uint8Array(mesh.vertexCount);
  for (const vertex of mesh.cellVertices) isMeshed[vertex] = 1;
  const dots = (wanted: number): string =>
    [...isMeshed.keys()]
      .filter((vertex) => isMeshed[vertex] === wanted)
      .map((vertex) => dot(plane.toScreen([x[vertex], y[vertex]])))
      .join("");
  const surface = [...boundary.side.keys()].filter((edge) => boundary.side[edge] === FREE_SURFACE);
  return (
    <>
      {color && <path className="particles" stroke={color} d={dots(1)} />}
      <path className="water-line" d={edgePath(mesh, surface, plane)} />
      <path className="particles in-flight" d={dots(0)} />
    </>
  );
}

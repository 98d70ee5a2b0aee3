import { length } from "../../../src/core/vectors.ts";
import { maximumNorm } from "../../../src/linalg/residual.ts";
import type { Point } from "../../../src/mesh/domain.ts";
import type { Mesh } from "../../../src/mesh/mesh.ts";
import type { Patch } from "../../views/patches.ts";
import type { Plot } from "../../views/plot.ts";
import { controlledRuns } from "./controlled-runs.ts";

/** The largest control stands this share of the box's shorter edge off its side. */
const PROFILE_HEIGHT = 0.3;

const SIGNS = [
  { sign: 1, label: "Flux into the domain", look: "hot" },
  { sign: -1, label: "Flux out of the domain", look: "cold" },
] as const;

/** The unit normal that points into the domain at each vertex of a run. */
function inwardNormals({ coordinates: [x, y] }: Mesh, vertices: readonly number[]): Point[] {
  return vertices.map((vertex, i) => {
    const [before, after] = [vertices[i - 1] ?? vertex, vertices[i + 1] ?? vertex];
    const [dx, dy] = [x[after] - x[before], y[after] - y[before]];
    return [-dy / length(dx, dy), dx / length(dx, dy)];
  });
}

/** A control on a side has no area to color, so its size is drawn as a graph that stands on the side. */
export function sideProfiles({ picture, space: { mesh }, values, box }: Plot): Patch[] {
  const largest = maximumNorm(values);
  if (mesh.dimension === 1 || largest === 0) return [];
  const runs = controlledRuns(picture);
  const scale = (PROFILE_HEIGHT * Math.min(box.x[1] - box.x[0], box.y[1] - box.y[0])) / largest;
  const [x, y] = mesh.coordinates;
  return SIGNS.map(({ sign, label, look }) => ({
    label,
    look,
    isFilled: true,
    loops: runs.map(({ vertices }) => {
      const feet = vertices.map((vertex): Point => [x[vertex], y[vertex]]);
      const tips = inwardNormals(mesh, vertices).map(([nx, ny], i): Point => {
        const height = scale * Math.max(0, sign * values[vertices[i]]);
        return [feet[i][0] + height * nx, feet[i][1] + height * ny];
      });
      return [...feet, ...tips.reverse(), feet[0]];
    }),
  }));
}

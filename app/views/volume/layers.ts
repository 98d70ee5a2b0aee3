import type { Mesh as PlaneMesh } from "../../../src/mesh/mesh.ts";
import type { Mesh } from "three";
import type { Extremes } from "../../../src/core/vectors.ts";
import { boundaryLoops } from "../../../src/mesh/boundary-loops.ts";
import type { Frame } from "../../../src/problem/frame.ts";
import type { ConditionLook, Theme } from "../../store/theme.ts";
import { meshOf } from "../surface/layered-scene.ts";
import { patchGeometry, type VolumeStroke, strokeGeometry } from "./geometry.ts";
import { EDGE, HIDDEN_TUBE, SLICE, SOLID, TUBE, VEIL } from "./materials.ts";
import { rimOf, sliceOf } from "./slices.ts";
import { streamlinesOf } from "./streamlines.ts";
import { shifted } from "./trace.ts";
import type { Axis, Vector, Volume } from "./volume.ts";
import { arrowsOn, facesOn, frameOf, isInner } from "./walls.ts";

const STREAMLINE = { color: "#ffffff", width: 3.6 };
const STEPS_PER_ARROW = 130;
const STEPS_PER_HEAD = 3;
/** The share of a wall's arrow that is its shaft. */
const SHAFT = 0.78;
const UNIT_RANGE = { min: 0, max: 1 };

function edgesOf(lines: readonly Vector[][], color: string, width: number, volume: Volume): Mesh {
  const strokes = lines.map((points) => ({ points, color, width }));
  return meshOf(strokeGeometry(strokes, volume), EDGE);
}

export function sliceLayers(
  frame: Frame,
  nodal: Float64Array,
  range: Extremes,
  cut: { readonly axis: Axis; readonly at: number },
  volume: Volume,
  theme: Theme,
): Mesh[] {
  return [
    meshOf(patchGeometry(sliceOf(frame, nodal, cut.axis, cut.at), volume, range), SLICE),
    edgesOf(rimOf(frame, cut.axis, cut.at), theme.ink, 1.2, volume),
  ];
}

export function streamlineLayers(frame: Frame, volume: Volume): Mesh[] {
  const strokes = streamlinesOf(frame, volume).map((points): VolumeStroke => {
    const count = Math.max(1, Math.round(points.length / STEPS_PER_ARROW));
    const starts = Array.from({ length: count }, (_, i) =>
      Math.floor(((i + 0.5) * points.length) / count),
    );
    return { points, ...STREAMLINE, heads: { starts, span: STEPS_PER_HEAD } };
  });
  const geometry = strokeGeometry(strokes, volume);
  return [meshOf(geometry, HIDDEN_TUBE), meshOf(geometry, TUBE)];
}

function edgesWith(looks: readonly ConditionLook[], wanted: ConditionLook): number[] {
  return [...looks.keys()].filter((edge) => looks[edge] === wanted);
}

export function markedLooks(looks: readonly ConditionLook[]): ConditionLook[] {
  return [...new Set(looks)].filter((look) => look !== "wall");
}

/** A veil on each side that is more than a wall of the box, and a solid in each hole. */
export function veilLayers(
  mesh: PlaneMesh,
  looks: readonly ConditionLook[],
  volume: Volume,
  theme: Theme,
): Mesh[] {
  const veil = (edges: readonly number[], color: string): Mesh =>
    meshOf(patchGeometry(facesOn(mesh, edges, volume), volume, UNIT_RANGE, color), VEIL);
  const holes = boundaryLoops(mesh).flatMap(({ facets, isHole }) => (isHole ? facets : []));
  const obstacles = edgesWith(looks, "wall").filter((edge) => isInner(mesh, edge, volume));
  return [
    ...markedLooks(looks).map((look) => veil(edgesWith(looks, look), theme.conditions[look])),
    veil(obstacles, theme.ink),
    meshOf(patchGeometry(facesOn(mesh, holes, volume), volume, UNIT_RANGE), SOLID),
  ];
}

/** The domain's edges, in the colors of their conditions. */
export function frameLayers(
  mesh: PlaneMesh,
  looks: readonly ConditionLook[],
  volume: Volume,
  theme: Theme,
): Mesh[] {
  const frame = (look: ConditionLook): Vector[][] => frameOf(mesh, edgesWith(looks, look), volume);
  return [
    edgesOf(frame("wall"), theme.muted, 1, volume),
    ...markedLooks(looks).map((look) => edgesOf(frame(look), theme.conditions[look], 2.4, volume)),
  ];
}

export function lidLayers(
  frame: Frame,
  looks: readonly ConditionLook[],
  volume: Volume,
  theme: Theme,
): Mesh[] {
  const arrows = arrowsOn(frame, edgesWith(looks, "moving"), volume);
  const strokes = arrows.map(([tail, tip]): VolumeStroke => {
    const neck = shifted(tail, shifted(tip, tail, -1), SHAFT);
    const heads = { starts: [1], span: 1 };
    return { points: [tail, neck, tip], color: theme.conditions.moving, width: 4, heads };
  });
  return [meshOf(strokeGeometry(strokes, volume), EDGE)];
}

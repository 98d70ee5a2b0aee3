import { speedOf } from "../../src/flow/derived.ts";
import { domainBox } from "../../src/mesh/domain.ts";
import { evenPositions } from "../../src/mesh/grid.ts";
import type { DepthSpec } from "../../src/scenario/flow-spec.ts";
import type { View } from "../../src/scenario/view.ts";
import { cutAt } from "../../src/flow/levels.ts";
import { createProjection } from "../../app/views/surface/projection.ts";
import { streamlinesOf } from "../../app/views/volume/streamlines.ts";
import { cutsIn, type Vector, volumeOf } from "../../app/views/volume/volume.ts";
import { frameOf } from "../../app/views/volume/walls.ts";
import { scaleOver } from "./flow-thumbnail.ts";
import type { Preview } from "./previews.ts";
import { paintTriangles, strokeLines, type ThemeColors } from "./raster.ts";

/** Nearly from the front, so that the one slice is large. */
const ORBIT = { azimuth: -112, elevation: 16, zoom: 0.95, pan: [0, 0] } as const;

/** A flow with a depth: its box, the speed on the slice across z, and the streamlines in front of that. */
export function drawVolume(
  context: CanvasRenderingContext2D,
  { scenario, space, fields }: Preview,
  depth: DepthSpec,
  { colorMap }: View,
  theme: ThemeColors,
): void {
  const { width, height } = context.canvas;
  const { mesh } = space;
  const solved = { space, fields, levels: evenPositions(depth.z, depth.layers) };
  const volume = volumeOf(domainBox(scenario.domain), depth.z);
  const frame = { left: 0, top: 0, right: width, bottom: height };
  const { toScreen } = createProjection({ width, height }, frame, ORBIT, volume);
  const toCanvas = (point: Vector) => toScreen(volume.toModel(point));
  const [, , z] = cutsIn(volume, undefined);

  const speed = cutAt(solved, speedOf(fields), z);
  const places = Array.from(mesh.coordinates[0], (x, vertex) =>
    toCanvas([x, mesh.coordinates[1][vertex], z]),
  );
  paintTriangles(context, places, mesh.cellVertices, speed, scaleOver(speed, colorMap));
  const lines = streamlinesOf(solved, volume)
    .filter(([seed]) => seed[2] > z)
    .map((line) => line.map(toCanvas));
  strokeLines(context, lines, "#00000080", 4);
  strokeLines(context, lines, "#ffffff", 2.2);
  const edges = frameOf(mesh, [...mesh.boundary.side.keys()], volume);
  strokeLines(
    context,
    edges.map((edge) => edge.map(toCanvas)),
    theme.muted,
    2,
  );
}

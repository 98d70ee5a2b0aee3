import { locatorOf } from "../../src/fem/locator.ts";
import { speedOf, vorticityOf } from "../../src/flow/derived.ts";
import { type Box, domainBox, type Point } from "../../src/mesh/domain.ts";
import type { Mesh } from "../../src/mesh/mesh.ts";
import { domainSides } from "../../src/mesh/sides.ts";
import { FREE_SURFACE, type MovingParts } from "../../src/problem/moving-parts.ts";
import type { Streamline } from "../../src/problem/solution.ts";
import type { ColorMapName, View } from "../../src/scenario/view.ts";
import { traceStreamlines } from "../../src/transport/wind/streamlines.ts";
import { type ColorScale, colorOf } from "../../app/views/color-scale.ts";
import type { ScreenPoint } from "../../app/views/plane/plane.ts";
import { withSomeExtent } from "../../app/views/plot-ranges.ts";
import { tessellate } from "../../app/views/tessellation.ts";
import type { Preview } from "./previews.ts";
import { fillOutline, paintTriangles, strokeLines, type ThemeColors } from "./raster.ts";

type ToCanvas = (x: number, y: number) => ScreenPoint;

/** As on the maps. */
const BODY_COLOR = "#d9b382";
/** The share of the canvas that the drawing fills. */
const FILL = 0.9;
/** The colors leave out this share of the values at each end, which corners and walls make extreme. */
const OUTLIERS = { signed: 0.12, other: 0.02 };

export function scaleOver(values: Float64Array, colorMap: ColorMapName): ColorScale {
  const isSigned = colorMap === "cool-warm";
  const sorted = values.toSorted();
  const skipped = Math.floor(OUTLIERS[isSigned ? "signed" : "other"] * sorted.length);
  const [min, max] = [sorted[skipped], sorted[sorted.length - 1 - skipped]];
  const reach = Math.max(-min, max);
  const range = withSomeExtent(isSigned ? { min: -reach, max: reach } : { min, max });
  return { colorMap, ...range, tintsBelow: false, tintsAbove: false };
}

/** What the example opens with. */
function shownField({ space, fields }: Preview, { flowField, colorMap }: View) {
  if (!fields.vx) return { values: Object.values(fields)[0], colorMap };
  if (flowField === "vorticity")
    return { values: vorticityOf(space.mesh, fields), colorMap: "cool-warm" as const };
  return { values: (flowField && fields[flowField]) ?? speedOf(fields), colorMap };
}

function streamlinesIn(
  { scenario, space, fields, meshContext, movingParts }: Preview,
  box: Box,
): readonly Streamline[] {
  if (!fields.vx) return meshContext.streamlines;
  if (scenario.time && !movingParts?.surface) return [];
  const locator = locatorOf(space);
  return traceStreamlines((x, y): Point | undefined => {
    const at = locator.locate([x, y]);
    return at && [locator.valueAt(fields.vx, at), locator.valueAt(fields.vy, at)];
  }, box);
}

function placesOf(coordinates: Float64Array, toCanvas: ToCanvas): ScreenPoint[] {
  return Array.from({ length: coordinates.length / 2 }, (_, i) =>
    toCanvas(coordinates[2 * i], coordinates[2 * i + 1]),
  );
}

/** The corners of each of `count` cells or edges. */
function linesThrough(vertices: Int32Array, count: number, places: readonly ScreenPoint[]) {
  const size = vertices.length / count;
  return Array.from({ length: count }, (_, i) =>
    Array.from(vertices.subarray(size * i, size * (i + 1)), (vertex) => places[vertex]),
  );
}

/** A crest takes the color of the water below it, and a trough is cut out. */
function drawWaves(
  context: CanvasRenderingContext2D,
  { level, x, elevation }: NonNullable<MovingParts["surface"]>,
  colorBelow: (x: number) => string,
  toCanvas: ToCanvas,
  theme: ThemeColors,
): void {
  const line = Array.from(x, (at, i) => toCanvas(at, level + elevation[i]));
  const rest = toCanvas(0, level).top;
  const [first, last] = [line[0], line[line.length - 1]];
  const closedAt = (top: number) => [...line, { left: last.left, top }, { left: first.left, top }];
  const colors = context.createLinearGradient(first.left, 0, last.left, 0);
  line.forEach(({ left }, i) =>
    colors.addColorStop((left - first.left) / (last.left - first.left), colorBelow(x[i])),
  );
  fillOutline(context, closedAt(rest + 1), colors);
  context.globalCompositeOperation = "destination-out";
  fillOutline(context, closedAt(0), "#000000");
  context.globalCompositeOperation = "source-over";
  strokeLines(context, [line], theme.accent, 4);
}

/** The free surface of Lagrangian water, and its drops in flight. */
function drawSplash(
  context: CanvasRenderingContext2D,
  mesh: Mesh,
  places: readonly ScreenPoint[],
  theme: ThemeColors,
): void {
  const { vertices, count, side } = mesh.boundary;
  const meshed = new Set(mesh.cellVertices);
  const surface = linesThrough(vertices, count, places).filter((_, i) => side[i] === FREE_SURFACE);
  const drops = places.filter((_, vertex) => !meshed.has(vertex)).map((at) => [at, at]);
  strokeLines(context, surface, theme.accent, 3);
  strokeLines(context, drops, theme.accent, 5);
}

/** A small map of a plane flow, or of what such a flow carries. */
export function drawFlowMap(
  context: CanvasRenderingContext2D,
  preview: Preview,
  view: View,
  theme: ThemeColors,
  box = domainBox(preview.scenario.domain),
): void {
  const { scenario, meshContext, space, movingParts } = preview;
  const { width, height } = context.canvas;
  const [spanX, spanY] = [box.x[1] - box.x[0], box.y[1] - box.y[0]];
  const pixelsPerUnit = FILL * Math.min(width / spanX, height / spanY);
  const toCanvas: ToCanvas = (x, y) => ({
    left: width / 2 + pixelsPerUnit * (x - box.x[0] - spanX / 2),
    top: height / 2 - pixelsPerUnit * (y - box.y[0] - spanY / 2),
  });
  const verticesOf = ({ coordinates: [x, y] }: Mesh) =>
    Array.from(x, (at, i) => toCanvas(at, y[i]));
  const { mesh } = space;
  const places = verticesOf(mesh);
  const { values, colorMap } = shownField(preview, view);
  const scale = scaleOver(values, colorMap);

  const { x, y, triangles, valuesOf } = tessellate(space, 0);
  const corners = Array.from(x, (at, i) => toCanvas(at, y[i]));
  paintTriangles(context, corners, triangles, valuesOf(values), scale);
  const lines = streamlinesIn(preview, box).map((line) => placesOf(line, toCanvas));
  strokeLines(context, lines, "#ffffff99", 1.4);
  if (movingParts?.mesh && view.showMesh) {
    const cells = linesThrough(mesh.cellVertices, mesh.cellCount, places);
    strokeLines(
      context,
      cells.map((corners) => [...corners, corners[0]]),
      "#ffffff55",
      1,
    );
  }
  if (movingParts?.surface) {
    const { level } = movingParts.surface;
    const colorBelow = (x: number) =>
      colorOf(scale, locatorOf(space).sample(values, [x, level]) || 0);
    drawWaves(context, movingParts.surface, colorBelow, toCanvas, theme);
  }
  if (scenario.method.kind === "lagrangian") {
    const tank = meshContext.space.mesh;
    const bodies = new Set(movingParts?.bodies?.map(({ shape }) => shape));
    const sides = domainSides(scenario.domain);
    const walls = linesThrough(
      tank.boundary.vertices,
      tank.boundary.count,
      verticesOf(tank),
    ).filter((_, edge) => !bodies.has(sides[tank.boundary.side[edge]].shape ?? ""));
    drawSplash(context, mesh, places, theme);
    strokeLines(context, walls, theme.muted, 3);
  }
  for (const { outline } of movingParts?.bodies ?? [])
    fillOutline(context, placesOf(outline, toCanvas), BODY_COLOR);
}

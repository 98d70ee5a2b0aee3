import { useLayoutEffect, useMemo, useRef } from "react";
import type { Space } from "../../../src/fem/space.ts";
import { densityOf, usePrint } from "../../store/print.ts";
import { type ColorScale, contourLevels, plateauIndex } from "../color-scale.ts";
import { hasBoldBorders, canShowNodes } from "../lattice.ts";
import { rangeOf } from "../plot-ranges.ts";
import { tessellationOf } from "../tessellation.ts";
import type { Plane } from "./plane.ts";
import { type Projected, rasterize, traceContours } from "./raster.ts";

/** Cells smaller than this many pixels would be hidden by their own edges. */
const SMALLEST_OUTLINED_CELL = 4;
/** More triangles than this are too many to trace in one frame. */
const MAX_CONTOURED_TRIANGLES = 600_000;

interface FieldCanvasProps {
  readonly plane: Plane;
  readonly space: Space;
  /** A value for each node, or with `isPerCell` for each cell. */
  readonly values: Float64Array;
  readonly isPerCell?: boolean;
  readonly scale: ColorScale;
  readonly showMesh: boolean;
  readonly showContours: boolean;
  /** Below 1 the field recedes behind what is drawn on it. */
  readonly opacity?: number;
}

function project(space: Space, plane: Plane, density: number): Projected {
  const tessellation = tessellationOf(space);
  return {
    tessellation,
    left: tessellation.x.map((x) => density * (plane.x.toPixel(x) - plane.frame.left)),
    top: tessellation.y.map((y) => density * (plane.y.toPixel(y) - plane.frame.top)),
  };
}

function strokeMesh(
  context: CanvasRenderingContext2D,
  { tessellation, left, top }: Projected,
  space: Space,
  density: number,
): void {
  const { edges } = tessellation;
  const { width, height } = context.canvas;
  const isShown = (vertex: number): boolean =>
    Math.abs(left[vertex] - width / 2) < width && Math.abs(top[vertex] - height / 2) < height;
  const visible: number[] = [];
  const cellsPerEdge = space.mesh.cellCount / (edges.length / 2);
  const mostEdges = (4 * width * height) / (SMALLEST_OUTLINED_CELL * density) ** 2 / cellsPerEdge;
  let totalLength = 0;
  for (let i = 0; i < edges.length && visible.length < mostEdges; i += 2) {
    if (!isShown(edges[i]) && !isShown(edges[i + 1])) continue;
    visible.push(i);
    totalLength +=
      Math.abs(left[edges[i]] - left[edges[i + 1]]) + Math.abs(top[edges[i]] - top[edges[i + 1]]);
  }
  const cellSize = (tessellation.divisions * totalLength) / visible.length / density;
  if (!(cellSize >= SMALLEST_OUTLINED_CELL)) return;
  context.beginPath();
  for (const i of visible) {
    context.moveTo(left[edges[i]], top[edges[i]]);
    context.lineTo(left[edges[i + 1]], top[edges[i + 1]]);
  }
  // A light line in a dark one shows on every part of a color map, as no one gray does.
  const isBold = hasBoldBorders(space);
  const strength = Math.min(isBold ? 1 : 0.7, cellSize / 26);
  const lineWidth = (isBold ? 1.2 : 0.6) * density;
  context.strokeStyle = `rgb(0 0 0 / ${0.35 * strength})`;
  context.lineWidth = 2 * lineWidth;
  context.stroke();
  context.strokeStyle = `rgb(255 255 255 / ${0.7 * strength})`;
  context.lineWidth = lineWidth;
  context.stroke();
}

function markNodes(
  context: CanvasRenderingContext2D,
  space: Space,
  plane: Plane,
  density: number,
): void {
  const [xs, ys] = [rangeOf(space.coordinates[0]), rangeOf(space.coordinates[1])];
  if (!canShowNodes(space, (xs.max - xs.min) * (ys.max - ys.min) * plane.pixelsPerUnit ** 2))
    return;
  const size = 2 * density;
  context.fillStyle = "rgb(170 175 185 / 0.85)";
  space.coordinates[0].forEach((x, node) => {
    const { left, top } = plane.toScreen([x, space.coordinates[1][node]]);
    context.fillRect(
      density * (left - plane.frame.left) - size / 2,
      density * (top - plane.frame.top) - size / 2,
      size,
      size,
    );
  });
}

/** A field seen from above, within the plane's frame. */
export function FieldCanvas(props: FieldCanvasProps) {
  const { plane, space, values, isPerCell, scale, showMesh, showContours, opacity } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const density = usePrint(densityOf);
  const { left, top, right, bottom } = plane.frame;
  const width = Math.ceil((right - left) * density);
  const height = Math.ceil((bottom - top) * density);
  const projected = useMemo(() => project(space, plane, density), [space, plane, density]);

  useLayoutEffect(() => {
    // Drawing on the processor is quicker for many thin lines, and survives a lost graphics card.
    const context = canvas.current?.getContext("2d", { willReadFrequently: true });
    if (!context) return;
    const atVertices = isPerCell ? undefined : projected.tessellation.valuesOf(values);
    const image = context.createImageData(width, height);
    rasterize(image, projected, atVertices ? { atVertices } : { inCells: values }, scale);
    context.putImageData(image, 0, 0);
    if (showMesh) strokeMesh(context, projected, space, density);
    if (showMesh) markNodes(context, space, plane, density);
    if (
      showContours &&
      atVertices &&
      projected.tessellation.triangles.length <= 3 * MAX_CONTOURED_TRIANGLES
    ) {
      context.beginPath();
      const plateau = plateauIndex(scale, values);
      traceContours(
        context,
        projected,
        atVertices,
        contourLevels(scale).filter((_, i) => i !== plateau),
      );
      context.strokeStyle = "rgb(0 0 0 / 0.5)";
      context.lineWidth = 0.9 * density;
      context.stroke();
    }
  }, [
    projected,
    plane,
    space,
    values,
    isPerCell,
    scale,
    showMesh,
    showContours,
    width,
    height,
    density,
  ]);

  const placement = { left, top, width: width / density, height: height / density, opacity };
  return <canvas ref={canvas} width={width} height={height} style={placement} aria-hidden />;
}

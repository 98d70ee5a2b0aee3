import { domainBox } from "../../src/mesh/domain.ts";
import type { View } from "../../src/scenario/view.ts";
import { drawGraph, drawSurface } from "./field-thumbnail.ts";
import { drawFlowMap } from "./flow-thumbnail.ts";
import type { Preview } from "./previews.ts";
import type { ThemeColors } from "./raster.ts";
import type { Sketch } from "./sketches.ts";
import { drawVolume } from "./volume-thumbnail.ts";

/** A surface is painted face by face. With more nodes that takes too long, and a map stands in. */
const MAX_SURFACE_NODES = 10_000;

export function drawPreview(
  context: CanvasRenderingContext2D,
  preview: Preview,
  view: View,
  theme: ThemeColors,
  sketch?: Sketch,
): void {
  const { scenario, space, fields } = preview;
  const { problem, domain } = scenario;
  const [values] = Object.values(fields);
  const isMap = sketch || problem.kind === "flow" || space.nodeCount > MAX_SURFACE_NODES;

  if (problem.kind === "flow" && problem.depth)
    drawVolume(context, preview, problem.depth, view, theme);
  else if (space.mesh.dimension === 1) drawGraph(context, space, values, theme.accent);
  else if (isMap) drawFlowMap(context, preview, view, theme, sketch?.window ?? domainBox(domain));
  else drawSurface(context, space, values, view.orbit);
}

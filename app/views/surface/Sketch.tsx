import { useLayoutEffect, useRef, useState } from "react";
import { PartFault } from "../../controls/PartFault.tsx";
import { useHasFailures } from "../../controls/retry.ts";
import { useSession } from "../../store/session.ts";
import { usePendingPicture } from "../../store/use-pending.ts";
import { colorOf } from "../color-scale.ts";
import type { Plot } from "../plot.ts";
import { tessellate } from "../tessellation.ts";
import { floorOf, levelOf, type ModelPoint } from "./model.ts";
import type { Projection } from "./projection.ts";

/** More would keep the page waiting for longer than three.js does. */
const MAX_SKETCHED_NODES = 10_000;
const SKETCHED_PIECES = 2500;

/** The painter's algorithm: flat triangles, from the back to the front. */
function paint(context: CanvasRenderingContext2D, plot: Plot, projection: Projection): void {
  const { x, y, triangles, valuesOf } = tessellate(plot.space, SKETCHED_PIECES);
  const values = valuesOf(plot.values);
  const { toModelX, toModelY } = floorOf(plot.box);
  const points = Array.from(values, (value, vertex): ModelPoint => {
    const level = Math.min(1, Math.max(0, levelOf(plot.heights, value)));
    return [toModelX(x[vertex]), toModelY(y[vertex]), level];
  });
  const faces = Array.from({ length: triangles.length / 3 }, (_, face) => {
    const corners = [...triangles.subarray(3 * face, 3 * face + 3)];
    const mean = (of: (vertex: number) => number): number =>
      corners.reduce((sum, vertex) => sum + of(vertex), 0) / 3;
    const nearness = mean((vertex) =>
      projection.nearness([points[vertex][0], points[vertex][1], 0]),
    );
    return { corners, nearness, value: mean((vertex) => values[vertex]) };
  });
  for (const { corners, value } of faces.sort((a, b) => a.nearness - b.nearness)) {
    context.beginPath();
    for (const vertex of corners) {
      const { left, top } = projection.toScreen(points[vertex]);
      context.lineTo(left, top);
    }
    // The stroke closes the hairline between neighbors.
    context.fillStyle = context.strokeStyle = colorOf(plot.scale, value);
    context.fill();
    context.stroke();
  }
}

/** The surface without light, lines or WebGL. It stands in while three.js is on its way. */
export function Sketch({
  plot,
  projection,
}: {
  readonly plot: Plot;
  readonly projection: Projection;
}) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const isSmall = plot.space.nodeCount <= MAX_SKETCHED_NODES;
  // It counts as the page's first picture, and as no later one.
  const [isLate] = useState(useSession.getState().hasFirstPicture);
  usePendingPicture(isLate || !isSmall);
  const hasFailures = useHasFailures();
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context || !isSmall) return;
    context.canvas.width = devicePixelRatio * projection.size.width;
    context.canvas.height = devicePixelRatio * projection.size.height;
    context.scale(devicePixelRatio, devicePixelRatio);
    context.lineJoin = "round";
    paint(context, plot, projection);
  }, [plot, projection, isSmall]);
  if (hasFailures && !isSmall) return <PartFault reason="its code could not be loaded" />;
  return <canvas ref={canvas} className="surface-sketch" aria-hidden />;
}

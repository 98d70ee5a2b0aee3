import type { Fields } from "../../../../src/problem/frame.ts";
import type { Streamline } from "../../../../src/problem/solution.ts";
import { traceStreamlines } from "../../../../src/transport/wind/streamlines.ts";
import type { Plane } from "../../../views/plane/plane.ts";
import { Streamlines } from "../../../views/plane/Streamlines.tsx";
import type { FlowPlot } from "./flow-plot.ts";
import { OUTSIDE, VelocitySampler } from "./velocity-sampler.ts";

/** Below this share of the flow's speed U, a direction is only rounding. */
const AT_REST = 1e-7;

function streamlinesOf({ space, flow, box, picture }: FlowPlot): Streamline[] {
  const velocity = new VelocitySampler(space, flow);
  let cell = OUTSIDE;
  return traceStreamlines((x, y) => {
    cell = velocity.find(x, y, cell);
    const isMoving = Math.hypot(velocity.u, velocity.v) > AT_REST * picture.meshContext.topSpeed;
    return cell !== OUTSIDE && isMoving ? [velocity.u, velocity.v] : undefined;
  }, box);
}

/** The panes of one flow share their lines. */
const traced = new WeakMap<Fields, { z: number; lines: Streamline[] }>();

/** The lines along the velocity at the moment that is shown. */
export function FlowStreamlines({
  plot,
  plane,
}: {
  readonly plot: FlowPlot;
  readonly plane: Plane;
}) {
  const isOnPaper = plot.scale.colorMap === "cool-warm";
  return <Streamlines plane={plane} lines={linesFor(plot)} isOnPaper={isOnPaper} />;
}

function linesFor(plot: FlowPlot): Streamline[] {
  const { fields, z } = plot.flow;
  const known = traced.get(fields);
  const lines = known?.z === z ? known.lines : streamlinesOf(plot);
  traced.set(fields, { z, lines });
  return lines;
}

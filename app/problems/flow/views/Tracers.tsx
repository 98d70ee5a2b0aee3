import { useLayoutEffect, useMemo, useRef, useSyncExternalStore } from "react";
import type { Box } from "../../../../src/mesh/domain.ts";
import { densityOf, usePrint } from "../../../store/print.ts";
import type { Plane } from "../../../views/plane/plane.ts";
import type { FlowPlot } from "./flow-plot.ts";
import { spreadOf } from "./spread.ts";
import { Swarm, TRAIL_LENGTH } from "./swarm.ts";
import { useAnimation } from "./use-animation.ts";
import { VelocitySampler } from "./velocity-sampler.ts";

const SQUARE_PIXELS_PER_TRACER = 340;
const MAX_TRACERS = 1200;
/** In one tick the fastest tracers cover this share of the picture's size, but at least this many pixels. */
const STRIDE = { share: 1 / 80, pixels: 3 };
/** The pace on a steady flow, which has no clock of its own. */
const TICKS_PER_SECOND = 30;
/** A trail fades in stretches, from its head back. */
const OPACITIES = [0.85, 0.5, 0.2];
const STRETCH = Math.ceil(TRAIL_LENGTH / OPACITIES.length);
const LINE_WIDTH = 1.2;

const LESS_MOTION = "(prefers-reduced-motion: reduce)";

function watchMotion(onChange: () => void): () => void {
  const query = matchMedia(LESS_MOTION);
  query.addEventListener("change", onChange);
  return () => query.removeEventListener("change", onChange);
}

/** The part of the domain's box that lies within the frame. */
function visibleBox({ frame, x, y }: Plane, box: Box): Box {
  return {
    x: [Math.max(box.x[0], x.toValue(frame.left)), Math.min(box.x[1], x.toValue(frame.right))],
    y: [Math.max(box.y[0], y.toValue(frame.bottom)), Math.min(box.y[1], y.toValue(frame.top))],
  };
}

function squarePixelsOf({ x, y }: Box, { pixelsPerUnit }: Plane): number {
  return Math.max(0, x[1] - x[0]) * Math.max(0, y[1] - y[0]) * pixelsPerUnit ** 2;
}

/** How long a tick lasts in the flow's own time. Rounding noise in a fluid at rest is not magnified. */
function tickOf({ picture }: FlowPlot, plane: Plane, squarePixels: number): number {
  const { bulk, whole } = spreadOf("speed", picture);
  const speed = Math.max(bulk.max || whole.max, 1e-6 * picture.meshContext.topSpeed);
  const pixels = Math.max(STRIDE.pixels, STRIDE.share * Math.sqrt(squarePixels));
  return speed > 0 ? pixels / plane.pixelsPerUnit / speed : 1;
}

interface TracersProps {
  readonly plot: FlowPlot;
  readonly plane: Plane;
  readonly color: string;
}

/**
 * Specks that the flow carries. In a run in time they follow its clock, so their trails are paths
 * of the fluid, and they stand still when it does.
 */
export function Tracers({ plot, plane, color }: TracersProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const shown = useRef<{ swarm: Swarm; plane: Plane; box: Box; time: number }>(undefined);
  const density = usePrint(densityOf);
  const isStill = useSyncExternalStore(watchMotion, () => matchMedia(LESS_MOTION).matches);
  const { space, box, time } = plot;
  const { fields, levels, z } = plot.flow;
  const isSteady = !plot.picture.scenario.time;
  const velocity = useMemo(
    () => new VelocitySampler(space, { fields, levels, z }),
    [space, fields, levels, z],
  );
  const squarePixels = squarePixelsOf(visibleBox(plane, box), plane);
  const tick = useMemo(() => tickOf(plot, plane, squarePixels), [plot, plane, squarePixels]);

  useLayoutEffect(() => {
    const before = shown.current;
    const goesOn = !isStill && before?.plane === plane && before.box === box;
    const count = Math.min(MAX_TRACERS, Math.round(squarePixels / SQUARE_PIXELS_PER_TRACER));
    const swarm = goesOn ? before.swarm : new Swarm(count, visibleBox(plane, box));
    // After a jump of the clock, the trails are drawn anew in the flow as it is now.
    const elapsed = goesOn && time >= before.time ? (time - before.time) / tick : TRAIL_LENGTH;
    swarm.advance(velocity, Math.min(elapsed, TRAIL_LENGTH), tick);
    shown.current = { swarm, plane, box, time };
    const context = canvas.current?.getContext("2d");
    if (context) paintTrails(context, swarm, plane, density, color);
  }, [velocity, plane, box, time, tick, squarePixels, isStill, density, color]);

  useAnimation(canvas, isSteady && !isStill, (seconds) => {
    const context = canvas.current?.getContext("2d");
    if (!context || !shown.current) return;
    shown.current.swarm.advance(velocity, seconds * TICKS_PER_SECOND, tick);
    paintTrails(context, shown.current.swarm, plane, density, color);
  });

  const { left, top, right, bottom } = plane.frame;
  const width = Math.ceil((right - left) * density);
  const height = Math.ceil((bottom - top) * density);
  const placement = { left, top, width: width / density, height: height / density };
  return (
    <canvas
      ref={canvas}
      className="tracers"
      width={width}
      height={height}
      style={placement}
      aria-hidden
    />
  );
}

/** The canvas covers the plane's frame, with `density` pixels for each CSS pixel. */
function paintTrails(
  context: CanvasRenderingContext2D,
  { count, x, y }: Swarm,
  plane: Plane,
  density: number,
  color: string,
): void {
  const { left, top, right, bottom } = plane.frame;
  context.setTransform(density, 0, 0, density, -density * left, -density * top);
  context.clearRect(left, top, right - left + 1, bottom - top + 1);
  context.strokeStyle = color;
  context.lineWidth = LINE_WIDTH;
  OPACITIES.forEach((opacity, stretch) => {
    const first = stretch * STRETCH;
    const last = Math.min(first + STRETCH, TRAIL_LENGTH - 1);
    context.globalAlpha = opacity;
    context.beginPath();
    for (let head = 0; head < count * TRAIL_LENGTH; head += TRAIL_LENGTH) {
      context.moveTo(plane.x.toPixel(x[head + first]), plane.y.toPixel(y[head + first]));
      // Every second place is enough for a smooth line.
      for (let place = first; place < last; place += 2) {
        const next = head + Math.min(place + 2, last);
        context.lineTo(plane.x.toPixel(x[next]), plane.y.toPixel(y[next]));
      }
    }
    context.stroke();
  });
}

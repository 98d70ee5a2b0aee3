import type { Plane } from "../../../views/plane/plane.ts";
import { type Swarm, TRAIL_LENGTH } from "./swarm.ts";

/** A trail fades in stretches, from its head back. */
const OPACITIES = [0.85, 0.5, 0.2];
const STRETCH = Math.ceil(TRAIL_LENGTH / OPACITIES.length);
const LINE_WIDTH = 1.2;

/** The canvas covers the plane's frame, with `density` pixels for each CSS pixel. */
export function paintTrails(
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

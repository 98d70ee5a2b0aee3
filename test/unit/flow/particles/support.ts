import type { Snapshot } from "../../../../src/problem/events.ts";
import type { FlowScenario, FlowSpec } from "../../../../src/scenario/flow-spec.ts";
import type { Circle, Point, Polygon, Range, Shape } from "../../../../src/mesh/domain.ts";
import { distanceToSide } from "../../../../src/mesh/outline/side-geometry.ts";
import { shapeContains } from "../../../../src/mesh/outline/drawing.ts";
import { domainSides } from "../../../../src/mesh/sides.ts";
import { exampleScenario } from "../../../../src/examples/table.ts";
import { solve } from "../../../../src/solve.ts";

export function example(id: string): FlowScenario {
  return exampleScenario(id) as FlowScenario;
}

export function polygon(name: string, ...points: Point[]): Polygon {
  return { name, kind: "polygon", points };
}

export function box(name: string, [left, right]: Range, [bottom, top]: Range): Polygon {
  return polygon(name, [left, bottom], [right, bottom], [right, top], [left, top]);
}

export function circle(name: string, center: Point, radius: number): Circle {
  return { name, kind: "circle", center, radius };
}

export function cutOut(shape: Shape): Shape {
  return { ...shape, subtract: true };
}

export const TANK = box("tank", [0, 1], [0, 0.8]);

/** Water up to a level, drawn wider than any tank. */
export function filledTo(level: number): Shape {
  return box("water", [-2, 2], [-1, level]);
}

interface Draft extends Partial<Omit<FlowSpec, "water">> {
  readonly shapes: readonly Shape[];
  readonly water: Shape;
  readonly elevation?: string;
  readonly size?: number;
  readonly end: number;
  /** An automatic step is never longer than a frame, which makes a short run dear. */
  readonly step?: number;
}

/** Inviscid water under the earth's gravity, unless the draft says otherwise. */
export function tankWith({
  shapes,
  water,
  elevation,
  size = 0.05,
  end,
  step,
  ...rest
}: Draft): FlowScenario {
  const base = example("dam-break");
  return {
    ...base,
    domain: { kind: "shapes", shapes },
    mesh: { kind: "unstructured", shape: "triangle", size },
    problem: { ...base.problem, water: { shapes: [water], elevation }, ...rest },
    time: { end, step },
  };
}

export async function run(scenario: FlowScenario) {
  const frames: Snapshot[] = [];
  const { summary } = await solve(scenario, {
    onProgress: (event) => event.kind === "frame" && frames.push(event),
  });
  const series = summary.series ?? {};
  /** A series at one time, interpolated. */
  const at = (name: string, time: number): number => {
    const next = series.time.findIndex((moment) => moment >= time);
    const share = (series.time[next] - time) / (series.time[next] - series.time[next - 1]);
    return share * series[name][next - 1] + (1 - share) * series[name][next];
  };
  return { summary, series, frames, at };
}

export function topSpeed(frames: readonly Snapshot[]): number {
  return Math.max(...frames.map(({ values }) => Math.max(...values)));
}

export function particlesOf({ scene }: Snapshot): Point[] {
  if (!scene?.mesh) throw new Error("The frame has no mesh");
  const [x, y] = scene.mesh.coordinates;
  return [...x].map((value, vertex) => [value, y[vertex]]);
}

/** The bodies where a frame has them. A circle's outline there is a little inside the circle. */
function shapesAt(shapes: readonly Shape[], { scene }: Snapshot): Shape[] {
  return shapes.map((shape) => {
    const outline = scene?.bodies?.find((body) => body.shape === shape.name)?.outline;
    if (!outline) return shape;
    const points = Array.from({ length: outline.length / 2 }, (_, i): Point => [
      outline[2 * i],
      outline[2 * i + 1],
    ]);
    return cutOut(polygon(shape.name, ...points));
  });
}

/** How deep any particle of any frame lies in a wall or a body, judged by the drawing alone. */
export function deepestIntrusion(drawn: readonly Shape[], frames: readonly Snapshot[]): number {
  let deepest = 0;
  for (const frame of frames) {
    const shapes = shapesAt(drawn, frame);
    const sides = domainSides({ kind: "shapes", shapes });
    for (const point of particlesOf(frame)) {
      const topmost = shapes.findLast((shape) => shapeContains(shape, point));
      if (topmost && !topmost.subtract) continue;
      deepest = Math.max(deepest, Math.min(...sides.map((side) => distanceToSide(side, ...point))));
    }
  }
  return deepest;
}

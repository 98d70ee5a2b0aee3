import { InputError } from "../../core/input-error.ts";
import type { StageCache } from "../../core/stage-cache.ts";
import type { Steps } from "../../core/steps.ts";
import { extremes } from "../../core/vectors.ts";
import { locatorOf } from "../../fem/locator.ts";
import { openSpace, periodicSpace } from "../../fem/periodic-space.ts";
import { createSpace, type Space } from "../../fem/space.ts";
import { AXIS_SLACK } from "../../mesh/axis.ts";
import type { Point } from "../../mesh/domain.ts";
import { seamsOf } from "../../mesh/periodic.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import { isDrawnWind, isDuctWind, type StreamWindSpec } from "../../scenario/scenario.ts";
import { drawnWind } from "./drawn-wind.ts";
import { ductPassage, farFieldPassage, openPassage, periodicPassage } from "./passages.ts";
import { potentialFlow } from "./potential-flow.ts";
import type { StreamFunction } from "./stream-function.ts";

/** On the axis of revolution ∇ψ/x is 0/0, so the wind is read this share of a cell away: nearer than any Gauss point. */
const MIN_RADIUS = 0.03;

interface Stream {
  readonly stream: StreamFunction;
  readonly warnings?: readonly string[];
}

/** Near an axis of revolution ψ grows as x², which linear elements cannot follow. */
function streamSpace({ space, domain }: MeshedDomain): Space {
  if (!space.mesh.isAxisymmetric || space.degree === 2) return space;
  return periodicSpace(createSpace(openSpace(space).mesh, 2), seamsOf(domain));
}

/** The least x at which the wind can be read in a cell. Only one that touches the axis has such a limit. */
function leastRadius({ mesh, coordinates, cellNodes, nodesPerCell }: Space, cell: number): number {
  if (!mesh.isAxisymmetric) return -Infinity;
  const nodes = cellNodes.subarray(cell * nodesPerCell, (cell + 1) * nodesPerCell);
  const { min, max } = extremes(Float64Array.from(nodes, (node) => coordinates[0][node]));
  return min <= AXIS_SLACK * max ? MIN_RADIUS * max : -Infinity;
}

/** A wind that has a speed is found for the speed 1. */
function* solveStream(meshed: MeshedDomain, spec: StreamWindSpec, velocity: Point): Steps<Stream> {
  const space = streamSpace(meshed);
  if (isDrawnWind(spec)) {
    const passage = openPassage(meshed, spec.open);
    const { stream, warnings } = yield* drawnWind(meshed, space, passage, spec);
    return { stream, warnings: [...warnings, ...(passage.warnings ?? [])] };
  }
  if (isDuctWind(spec)) {
    const passage = ductPassage(meshed, spec);
    return { stream: yield* potentialFlow(space, passage), warnings: passage.warnings };
  }
  if (space.mesh.isAxisymmetric && velocity[0] !== 0) {
    const reason =
      "a stream reaches a body of revolution along its axis; make this 0, or name inlets and outlets";
    throw new InputError("problem.wind.velocity[0]", reason);
  }
  const solving = space.mesh.seams
    ? potentialFlow(space, periodicPassage(meshed, velocity), velocity)
    : potentialFlow(space, farFieldPassage(space.mesh, velocity));
  return { stream: yield* solving };
}

/** The wind that is computed on the mesh. `velocity` is the far field's, or else the speed and 0. */
export function* streamWind(
  meshed: MeshedDomain,
  spec: StreamWindSpec,
  velocity: Point,
  cache: StageCache,
) {
  const hasSpeed = "speed" in spec;
  const key = meshed.key + JSON.stringify(hasSpeed ? { ...spec, speed: 1 } : velocity);
  const { stream, warnings } = yield* cache.getInSteps("stream function", key, () =>
    solveStream(meshed, spec, velocity),
  );
  const streamFunction = hasSpeed ? stream.times(velocity[0]) : stream;
  const at = (x: number, y: number): Point | undefined => {
    const locator = locatorOf(meshed.space);
    const location = locator.locate([x, y]);
    if (!location) return undefined;
    const nearest = leastRadius(meshed.space, location.cell);
    if (x >= nearest) return streamFunction.windAt(location, x);
    const beside = locator.locate([nearest, y]);
    return beside ? [0, streamFunction.windAt(beside, nearest)[1]] : [0, 0];
  };
  return { at, streamFunction, warnings };
}

import type { StageCache } from "../../core/stage-cache.ts";
import type { Steps } from "../../core/steps.ts";
import { locatorOf } from "../../fem/locator.ts";
import { openSpace, periodicSpace } from "../../fem/periodic-space.ts";
import { createSpace, type Space } from "../../fem/space.ts";
import { domainBox, type Point } from "../../mesh/domain.ts";
import { seamsOf } from "../../mesh/periodic.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import { isDrawnWind, isDuctWind, type StreamWindSpec } from "../../scenario/scenario.ts";
import { drawnWind } from "./drawn-wind.ts";
import { ductPassage, farFieldPassage, openPassage, periodicPassage } from "./passages.ts";
import { potentialFlow } from "./potential-flow.ts";
import type { StreamFunction } from "./stream-function.ts";

/** On the axis of revolution ∇ψ/x is 0/0, so the wind is read this share of the radius away. */
const MIN_RADIUS = 0.01;

interface Stream {
  readonly stream: StreamFunction;
  readonly warnings?: readonly string[];
}

/** Near an axis of revolution ψ grows as x², which linear elements cannot follow. */
function streamSpace({ space, domain }: MeshedDomain): Space {
  if (!space.mesh.isAxisymmetric || space.degree === 2) return space;
  return periodicSpace(createSpace(openSpace(space).mesh, 2), seamsOf(domain));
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
  const nearest = meshed.domain.axisymmetric ? MIN_RADIUS * domainBox(meshed.domain).x[1] : 0;
  const at = (x: number, y: number): Point | undefined => {
    const locator = locatorOf(meshed.space);
    const location = locator.locate([x, y]);
    if (!location || x >= nearest || nearest === 0)
      return location && streamFunction.windAt(location, x);
    const beside = locator.locate([nearest, y]);
    return beside ? [0, streamFunction.windAt(beside, nearest)[1]] : [0, 0];
  };
  return { at, streamFunction, warnings };
}

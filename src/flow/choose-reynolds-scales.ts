import { extremes, length } from "../core/vectors.ts";
import { edgeNormal } from "../mesh/boundary-edges.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { mainOpening, type Opening, outflowPressures, type Throughflow } from "./boundary-flux.ts";
import type { FlowEquation } from "./equation.ts";
import { forcedSpeed, type ReynoldsScales } from "../problem/reynolds-scales.ts";
import type { PlacedRules } from "./walls.ts";

/** The open side with the highest pressure, where the fluid is likely to enter. */
function likelyInlet(plane: Mesh, placed: PlacedRules): Opening | undefined {
  const pressures = outflowPressures(plane, placed, 0);
  const { min, max } = extremes([...pressures.values()]);
  const high = new Map<number, Opening>();
  for (const [edge, pressure] of pressures) {
    const width = length(...edgeNormal(plane, edge));
    if (pressure >= (min + max) / 2) high.set(edge, { flux: width, width });
  }
  return mainOpening(plane, high);
}

/** What drives a flow, before it is solved. */
interface Drives {
  readonly given: Throughflow;
  readonly bodySpeed: number;
  readonly initialSpeed: number;
  readonly acceleration: number;
  readonly end?: number;
}

type SpeedOf = ReynoldsScales["speedOf"];
type Length = Pick<ReynoldsScales, "length" | "lengthOf">;

/** An opening's width takes the place of the box's edge, but not of an obstacle or a reference. */
function widthOf(
  opening: Opening | undefined,
  lengthOf: "inlet" | "outlet",
  usual: Length,
): Length {
  return opening && usual.lengthOf === "box" ? { length: opening.width, lengthOf } : usual;
}

/**
 * A flow past an obstacle is judged by that obstacle, one through a duct by its main opening, and one
 * under a pressure or a force by its own speed. `usual` is L of the force coefficients.
 */
export function naturalScales(
  plane: Mesh,
  { material, gravity }: FlowEquation,
  placed: PlacedRules,
  { given, bodySpeed, initialSpeed, acceleration, end }: Drives,
  usual: Length,
): ReynoldsScales {
  const withSpeed = (speed: number, speedOf: SpeedOf) => ({ speed, speedOf, ...usual });
  if (given.inlets.size > 0 && usual.lengthOf === "obstacle") {
    return withSpeed(given.entering / given.inletWidth, "inlet");
  }
  const kind = given.inlets.size > 0 ? "inlet" : "outlet";
  const opening = mainOpening(plane, kind === "inlet" ? given.inlets : given.outlets);
  if (opening) {
    return { speed: opening.flux / opening.width, speedOf: kind, ...widthOf(opening, kind, usual) };
  }
  if (given.topSpeed > 0) return withSpeed(given.topSpeed, "wall");
  if (bodySpeed > 0) return withSpeed(bodySpeed, "body");
  if (acceleration > 0 && gravity === 0) {
    const gap = widthOf(likelyInlet(plane, placed), "inlet", usual);
    const nu = material.viscosity / material.density;
    const forced = forcedSpeed(acceleration, gap.length, nu, end);
    return { speed: Math.max(forced, initialSpeed), speedOf: "estimate", ...gap };
  }
  const ofFall = Math.sqrt(gravity * usual.length);
  if (ofFall > initialSpeed) return withSpeed(ofFall, "fall");
  return initialSpeed > 0 ? withSpeed(initialSpeed, "initial") : withSpeed(1, "unit");
}

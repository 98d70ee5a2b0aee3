import { extremes, length } from "../core/vectors.ts";
import type { Mesh } from "../mesh/mesh.ts";
import type { Throughflow } from "./boundary-flux.ts";
import type { FlowEquation } from "./equation.ts";
import { mainOpening, type Opening } from "./openings.ts";
import { forcedSpeed, type ReynoldsScales } from "../problem/reynolds-scales.ts";
import { edgeNormal } from "./slip-normals.ts";
import { edgesOfKind, type PlacedRules } from "./walls.ts";

/** The open side with the highest pressure, where the fluid is likely to enter. */
function likelyInlet(plane: Mesh, placed: PlacedRules): Opening | undefined {
  const { boundary } = plane;
  const [x, y] = plane.coordinates;
  const edges = edgesOfKind(placed, "outflow");
  const pressures = edges.map((edge) => {
    const vertex = boundary.vertices[2 * edge];
    return placed.rules[placed.facetRule[edge]].pressure.at(x[vertex], y[vertex], 0);
  });
  const { min, max } = extremes(pressures);
  const high = edges.filter((_, i) => pressures[i] >= (min + max) / 2);
  const opening = (width: number): Opening => ({ flux: width, width });
  return mainOpening(
    plane,
    new Map(high.map((edge) => [edge, opening(length(...edgeNormal(plane, edge)))])),
  );
}

/** What drives a flow, before it is solved. */
interface Drives {
  readonly given: Throughflow;
  readonly bodySpeed: number;
  readonly initialSpeed: number;
  readonly acceleration: number;
  readonly end?: number;
}

type Length = Pick<ReynoldsScales, "length" | "lengthOf">;

/** An opening's width takes the place of the box's edge, but not of an obstacle or a reference. */
function widthOf(
  opening: Opening | undefined,
  lengthOf: "inlet" | "outlet",
  usual: Length,
): Length {
  return opening && usual.lengthOf === "box" ? { length: opening.width, lengthOf } : usual;
}

function naturalScales(
  plane: Mesh,
  { material, gravity }: FlowEquation,
  placed: PlacedRules,
  { given, bodySpeed, initialSpeed, acceleration, end }: Drives,
  usual: Length,
): ReynoldsScales {
  const withSpeed = (speed: number, speedOf: ReynoldsScales["speedOf"]) => ({
    speed,
    speedOf,
    ...usual,
  });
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
    const forced = forcedSpeed(
      acceleration,
      gap.length,
      material.viscosity / material.density,
      end,
    );
    return { speed: Math.max(forced, initialSpeed), speedOf: "estimate", ...gap };
  }
  const ofFall = Math.sqrt(gravity * usual.length);
  if (ofFall > initialSpeed) return withSpeed(ofFall, "fall");
  return initialSpeed > 0 ? withSpeed(initialSpeed, "initial") : withSpeed(1, "unit");
}

/**
 * A flow past an obstacle is judged by that obstacle, one through a duct by its main opening, and one
 * under a pressure or a force by its own speed. `usual` is L of the force coefficients.
 */
export function chooseReynoldsScales(
  plane: Mesh,
  equation: FlowEquation,
  placed: PlacedRules,
  drives: Drives,
  usual: Length,
): ReynoldsScales {
  const natural = naturalScales(plane, equation, placed, drives, usual);
  const { speed } = equation.reference;
  return speed === undefined ? natural : { ...natural, speed, speedOf: "reference" };
}

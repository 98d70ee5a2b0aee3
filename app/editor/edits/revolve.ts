import { runsAlongAxis } from "../../../src/mesh/axis.ts";
import { boxSize, type Domain, type Point, type Range } from "../../../src/mesh/domain.ts";
import { readMeshText, writeMeshText } from "../../../src/mesh/imported/mesh-text.ts";
import type { Side } from "../../../src/mesh/sides.ts";
import type { MeshSpec, Scenario } from "../../../src/scenario/scenario.ts";
import { uiOf } from "../../views/ui-of.ts";
import { drawingBox, rectangleAsPolygon, shapesOf } from "./geometry.ts";
import { changeSource, sourcesOf } from "./point-sources.ts";
import { shifted, tidySum } from "./rounding.ts";
import { addShape, moveShape } from "./shapes.ts";

/** Whether the whole side lies on the axis of a body of revolution. It then takes no condition. */
export function isAxis({ axisymmetric }: Domain, side: Side): boolean {
  if (!axisymmetric || side.kind === "circle") return false;
  const points = side.kind === "path" ? side.points : [side.from, side.to];
  return points.slice(1).every((to, i) => runsAlongAxis(points[i], to));
}

/** The same section as a plane domain. */
export function asPlane<Own extends Scenario>(scenario: Own): Own {
  if (scenario.domain.axisymmetric === undefined) return scenario;
  const domain = { ...scenario.domain };
  delete domain.axisymmetric;
  return { ...scenario, domain };
}

export function withAxisymmetry(scenario: Scenario, axisymmetric: boolean): Scenario {
  return { ...scenario, domain: { ...scenario.domain, axisymmetric } };
}

/** A body of revolution stays one through any edit of its outline, until `withAxisymmetry` ends that. */
export function keptRevolved(before: Scenario, after: Scenario): Scenario {
  const { axisymmetric } = after.domain;
  if (axisymmetric === false) return asPlane(after);
  return before.domain.axisymmetric && !axisymmetric ? withAxisymmetry(after, true) : after;
}

function shiftedRange([from, to]: Range, by: number): Range {
  return [tidySum(from, by), tidySum(to, by)];
}

function shiftedDomain(scenario: Scenario, by: number): Domain {
  const { domain } = scenario;
  if (domain.kind === "interval") return { ...domain, x: shiftedRange(domain.x, by) };
  if (domain.kind !== "imported") {
    const moveOne = (moved: Scenario, _: unknown, index: number) =>
      moveShape(moved, index, [by, 0]);
    return shapesOf(domain).reduce(moveOne, scenario).domain;
  }
  // The sides must meet the mesh's nodes exactly, so neither is rounded.
  const move = ([x, y]: Point): Point => [x + by, y];
  const sides = domain.sides.map((side) => ({ ...side, points: side.points.map(move) }));
  return { ...domain, sides };
}

function shiftedMesh(mesh: MeshSpec, by: number): MeshSpec {
  if (mesh.kind === "imported") {
    const cells = readMeshText(mesh);
    const [x, y] = cells.coordinates;
    return { ...mesh, ...writeMeshText({ ...cells, coordinates: [x.map((at) => at + by), y] }) };
  }
  if (mesh.kind === "grid" || !mesh.zones) return mesh;
  return { ...mesh, zones: mesh.zones.map((zone) => ({ ...zone, x: shiftedRange(zone.x, by) })) };
}

/** Shifts the point sources and the strokes of a drawn wind. */
function withPartsShifted(scenario: Scenario, by: number): Scenario {
  const { windStrokes } = uiOf(scenario).editor;
  const strokes = windStrokes
    ?.of(scenario)
    ?.map((stroke) => stroke.map((point) => shifted(point, [by, 0])));
  const blown = (strokes && windStrokes?.set(scenario, strokes)) ?? scenario;
  return sourcesOf(scenario).reduce(
    (moved, { at }, index) => changeSource(moved, index, { at: at.with(0, tidySum(at[0], by)) }),
    blown,
  );
}

/** Moves the domain and what is placed in it until it touches the axis. Formulas and paint stay. */
export function movedToAxis(scenario: Scenario): Scenario {
  const by = -drawingBox(scenario.domain).x[0];
  return {
    ...withPartsShifted(scenario, by),
    domain: shiftedDomain(scenario, by),
    mesh: shiftedMesh(scenario.mesh, by),
    probes: scenario.probes.map((probe) => probe.with(0, tidySum(probe[0], by))),
  };
}

export function canCutAtAxis(domain: Domain): boolean {
  return domain.kind !== "imported" && drawingBox(domain).x[1] > 0;
}

/** Keeps the part right of the axis, so that a circle around it becomes a sphere. */
export function cutAtAxis(scenario: Scenario): Scenario {
  const { domain } = scenario;
  if (domain.kind === "interval" || domain.kind === "rectangle")
    return { ...scenario, domain: { ...domain, x: [0, domain.x[1]] } };
  const box = drawingBox(domain);
  const margin = boxSize(box) / 20;
  const [left, bottom] = shifted([box.x[0], box.y[0]], [-margin, -margin]);
  const cut = rectangleAsPolygon({ x: [left, 0], y: [bottom, tidySum(box.y[1], margin)] });
  return addShape(scenario, { ...cut, subtract: true });
}

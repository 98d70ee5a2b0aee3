import { roundToDigits } from "../../../src/core/format.ts";
import { InputError } from "../../../src/core/input-error.ts";
import { type Box, boxSize, isAdded, type Point, type Shape } from "../../../src/mesh/domain.ts";
import { domainSides, namesOfSide, shapeSides } from "../../../src/mesh/sides.ts";
import { whyNotShapeName } from "../../../src/problem/check-fit.ts";
import { type BoundaryRule, type Scenario, sideNameList } from "../../../src/scenario/scenario.ts";
import { uiOf } from "../../views/ui-of.ts";
import { plainCondition } from "./conditions.ts";
import { drawingBox, isBlank, outlineOf, rectangleAsPolygon, shapesOf } from "./geometry.ts";
import { shifted, tidySum } from "./rounding.ts";
import {
  coincidentLinks,
  unchangedGroups,
  unchangedLinks,
  wholeLink,
  withLinkedDomain,
} from "./side-links.ts";
import { type Role, roleOf, withRole } from "./roles.ts";
import { asSideNames } from "./side-names.ts";

/** A new drawing is meshed with about this many cells along its longer edge. */
const CELLS_ACROSS = 40;

export function meshSizeFor(box: Box): number {
  return roundToDigits(boxSize(box) / CELLS_ACROSS, 2);
}

function drawingOf(shapes: readonly Shape[]) {
  return { kind: "shapes", shapes } as const;
}

/** A rectangle becomes a polygon with the same conditions, and its grid a mesh of like size. */
export function asDrawing(scenario: Scenario): Scenario {
  const { domain, mesh } = scenario;
  if (domain.kind !== "rectangle") return scenario;
  const polygon = rectangleAsPolygon(domain);
  const drawn = withLinkedDomain(scenario, drawingOf([polygon]), [
    wholeLink("bottom", `${polygon.name}.0`),
    wholeLink("right", `${polygon.name}.1`),
    wholeLink("top", `${polygon.name}.2`, [1, 0]),
    wholeLink("left", `${polygon.name}.3`, [1, 0]),
  ]);
  if (mesh.kind !== "grid") return drawn;
  const [columns, rows = columns] = mesh.cells;
  const cellArea = ((domain.x[1] - domain.x[0]) / columns) * ((domain.y[1] - domain.y[0]) / rows);
  const size = roundToDigits(Math.sqrt(cellArea), 2);
  return { ...drawn, mesh: { kind: "unstructured", size, shape: "triangle" } };
}

/** For changes that keep every side's name. */
export function withShape(scenario: Scenario, index: number, shape: Shape): Scenario {
  const drawn = asDrawing(scenario);
  return { ...drawn, domain: drawingOf(shapesOf(drawn.domain).with(index, shape)) };
}

export function freeName(stem: string, shapes: readonly Shape[]): string {
  const taken = new Set(shapes.map(({ name }) => name));
  let name = stem;
  for (let count = 2; taken.has(name); count++) name = `${stem}${count}`;
  return name;
}

/** Whether adding the shape would leave the outline as it is. */
function isSwallowed(scenario: Scenario, shape: Shape): boolean {
  const before = outlineOf(scenario.domain);
  const after = outlineOf(drawingOf([...shapesOf(scenario.domain), shape]));
  return !after.fault && JSON.stringify(after.pieces) === JSON.stringify(before.pieces);
}

/** The mesh of the first shape is sized for it, whatever was there before. */
function startDrawingWith(scenario: Scenario, shape: Shape): Scenario {
  const shapes = shapesOf(scenario.domain);
  const domain = drawingOf([{ ...shape, name: freeName(shape.name, shapes) }, ...shapes]);
  const size = meshSizeFor(drawingBox(domain));
  const mesh = scenario.mesh.kind === "unstructured" ? scenario.mesh : undefined;
  return { ...scenario, domain, mesh: { kind: "unstructured", shape: "triangle", ...mesh, size } };
}

/** Puts a rule ahead of the first on `all`, which would otherwise take its sides. */
export function aheadOfAll<Rule extends BoundaryRule>(
  rules: readonly Rule[],
  rule: Rule,
): readonly Rule[] {
  const catchAll = rules.findIndex(({ on }) => sideNameList(on).includes("all"));
  return catchAll < 0 ? rules : rules.toSpliced(catchAll, 0, rule);
}

function withPlainHole(scenario: Scenario, on: string): Scenario {
  const boundary = aheadOfAll(scenario.boundary, { on, ...plainCondition(scenario) });
  const holed = { ...scenario, boundary };
  return uiOf(scenario).editor.afterHole?.(holed, on) ?? holed;
}

/**
 * Unites the shape with the domain, or cuts it out. One that lies wholly inside can only be meant
 * as a hole. A hole is insulated, and a wall to a flow. A side that covers an older one takes
 * over its conditions. A region changes no side.
 */
export function addShape(scenario: Scenario, drawn: Shape): Scenario {
  if (isBlank(scenario.domain)) return startDrawingWith(scenario, withRole(drawn, "domain"));
  const before = asDrawing(scenario);
  const shapes = shapesOf(before.domain);
  const role = isAdded(drawn) && isSwallowed(before, drawn) ? "hole" : roleOf(drawn);
  const name = freeName(role === "domain" ? drawn.name : role, shapes);
  const shape = { ...withRole(drawn, role), name };
  const after = withLinkedDomain(before, drawingOf([...shapes, shape]), [
    ...unchangedLinks(domainSides(before.domain)),
    ...(shape.region ? [] : coincidentLinks(before.domain, shapeSides(shape))),
  ]);
  return role === "hole" ? withPlainHole(after, name) : after;
}

/** The values that are set on a shape's own sides. */
function valuesOn(shape: Shape, rules: readonly BoundaryRule[]): BoundaryRule[] {
  const own = new Set(shapeSides(shape).flatMap(namesOfSide));
  return rules.flatMap((rule) => {
    const names = sideNameList(rule.on).filter((name) => own.has(name));
    return rule.kind === "value" && names.length > 0 ? [{ ...rule, on: asSideNames(names) }] : [];
  });
}

/** A region's outline holds values only, so those are all the conditions that it takes along. */
export function changeRole(scenario: Scenario, index: number, role: Role): Scenario {
  const before = asDrawing(scenario);
  const shape = shapesOf(before.domain)[index];
  const after = withShape(before, index, withRole(shape, role));
  if ((role === "region") === (roleOf(shape) === "region")) return after;
  const { domain, mesh } = after;
  const others = domainSides(domain).filter((side) => side.shape !== shape.name);
  const groups = unchangedGroups(domain);
  groups.delete(shape.name);
  const bare = withLinkedDomain(before, domain, unchangedLinks(others), groups);
  const { boundary } = role === "hole" ? withPlainHole(bare, shape.name) : bare;
  return { ...bare, mesh, boundary: [...valuesOn(shape, before.boundary), ...boundary] };
}

export function deleteShape(scenario: Scenario, index: number): Scenario {
  const drawn = asDrawing(scenario);
  const domain = drawingOf(shapesOf(drawn.domain).toSpliced(index, 1));
  return withLinkedDomain(drawn, domain, unchangedLinks(domainSides(domain)));
}

export function whyNotRename(scenario: Scenario, index: number, name: string): string | undefined {
  const names = shapesOf(scenario.domain).map((shape) => shape.name);
  return whyNotShapeName(name, names.toSpliced(index, 1));
}

export function renameShape(scenario: Scenario, index: number, name: string): Scenario {
  const objection = whyNotRename(scenario, index, name);
  if (objection) throw new InputError("", objection);
  const drawn = asDrawing(scenario);
  const shape = shapesOf(drawn.domain)[index];
  const { domain } = withShape(drawn, index, { ...shape, name });
  const newSides = domainSides(domain);
  const links = domainSides(drawn.domain).map((side, i) => wholeLink(side.name, newSides[i].name));
  const groups = unchangedGroups(drawn.domain).set(shape.name, name);
  return withLinkedDomain(drawn, domain, links, groups);
}

/** Later shapes are laid over earlier ones. */
export function reorderShape(scenario: Scenario, index: number, newIndex: number): Scenario {
  if (scenario.domain.kind !== "shapes") return scenario;
  const { shapes } = scenario.domain;
  const domain = drawingOf(shapes.toSpliced(index, 1).toSpliced(newIndex, 0, shapes[index]));
  return { ...scenario, domain };
}

export function moveShape(scenario: Scenario, index: number, shift: Point): Scenario {
  const { domain } = scenario;
  if (domain.kind === "rectangle") {
    const x = [tidySum(domain.x[0], shift[0]), tidySum(domain.x[1], shift[0])] as const;
    const y = [tidySum(domain.y[0], shift[1]), tidySum(domain.y[1], shift[1])] as const;
    return { ...scenario, domain: { ...domain, x, y } };
  }
  const shape = shapesOf(domain)[index];
  const moved: Shape =
    shape.kind === "circle"
      ? { ...shape, center: shifted(shape.center, shift) }
      : { ...shape, points: shape.points.map((point) => shifted(point, shift)) };
  return withShape(scenario, index, moved);
}

export function resizeCircle(scenario: Scenario, index: number, radius: number): Scenario {
  const shape = shapesOf(scenario.domain)[index];
  if (shape.kind !== "circle" || !(radius > 0)) return scenario;
  return withShape(scenario, index, { ...shape, radius });
}

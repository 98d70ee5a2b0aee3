import { methodOf } from "../../../src/catalog/catalog.ts";
import { readScenario } from "../../../src/catalog/read.ts";
import { formatCount, roundToDigits } from "../../../src/core/format.ts";
import { InputError } from "../../../src/core/input-error.ts";
import { LIMITS } from "../../../src/core/limits.ts";
import { type Box, boxSize, type Point } from "../../../src/mesh/domain.ts";
import { domainSides, namesOfSide } from "../../../src/mesh/sides.ts";
import {
  dimensionOf,
  type MeshSpec,
  type MethodSpec,
  probePoint,
  type Scenario,
} from "../../../src/scenario/scenario.ts";
import { crookedSide } from "../../../src/scenario/spectral-spec.ts";
import {
  FIRST_VIEW,
  type SharedState,
  type SliceLine,
  type View,
} from "../../../src/scenario/view.ts";
import { unmetRequirement } from "../../../src/transport/methods/table.ts";
import { uiOf } from "../../views/ui-of.ts";
import { boxHolds, domainHolds, drawingBox, isBlank, outlineOf, shapesOf } from "./geometry.ts";
import { FIRST_ELEMENTS_ACROSS, meshOfKind, quadGridFor } from "./mesh-edits.ts";
import { keptPeriodic } from "./periodic.ts";
import { keptRevolved } from "./revolve.ts";
import { tidySum } from "./rounding.ts";

/** A domain that grows or shrinks by more than this factor is on another scale. */
const SCALE_JUMP = 3;
/** A first box that is this much higher than wide is blown through from below. */
const UPRIGHT_ASPECT = Math.sqrt(1.5);

function checkLimit(count: number, limit: number, things: string): void {
  if (count <= limit) return;
  throw new InputError("", `the limit is ${formatCount(limit)} ${things}; delete some first`);
}

/** Throws an InputError unless the scenario could be saved and opened again. */
function checkIsReadable(scenario: Scenario): void {
  const shapes = shapesOf(scenario.domain);
  const vertices = shapes.flatMap((shape) => (shape.kind === "polygon" ? shape.points : []));
  checkLimit(shapes.length, LIMITS.shapes, "shapes");
  checkLimit(vertices.length, LIMITS.vertices, "vertices");
  checkLimit(scenario.boundary.length, LIMITS.boundaryRules, "boundary rules");
  readScenario(scenario);
}

/** The factor by which the domain has grown, if that is a change of scale. */
function scaleJump(before: Scenario, after: Scenario): number | undefined {
  const growth = boxSize(drawingBox(after.domain)) / boxSize(drawingBox(before.domain));
  return growth > SCALE_JUMP || growth < 1 / SCALE_JUMP ? growth : undefined;
}

function scaledMesh(mesh: MeshSpec, factor: number | undefined): MeshSpec {
  if (!factor || mesh.kind !== "unstructured" || typeof mesh.size !== "number") return mesh;
  const scaled = (size: number): number => roundToDigits(size * factor, 2);
  const grading = mesh.grading?.map((entry) => ({ ...entry, size: scaled(entry.size) }));
  return { ...mesh, size: scaled(mesh.size), ...(grading && { grading }) };
}

/** A drawing that has a grid, or needs one for spectral elements, keeps one for as long as it can. */
function fittingMesh(before: Scenario, after: Scenario): MeshSpec {
  const wantsGrid = after.mesh.kind === "grid" || uiOf(after).setup.needsGrid;
  if (after.domain.kind !== "shapes" || isBlank(after.domain) || !wantsGrid) return after.mesh;
  if (crookedSide(after)) return meshOfKind("unstructured", after);
  const cellsAcross =
    before.mesh.kind === "grid" ? Math.max(...before.mesh.cells) : FIRST_ELEMENTS_ACROSS;
  return quadGridFor(after, cellsAcross);
}

function appliesTo(scenario: Scenario, method: MethodSpec): boolean {
  return unmetRequirement(methodOf(method), scenario) !== "one-dimensional";
}

export function withGeometryNormalized(before: Scenario, after: Scenario): Scenario {
  const { domain } = after;
  // While the outline is bad there is no telling what lies inside it.
  const isSound = domain.kind !== "shapes" || !outlineOf(domain).fault;
  const probes = after.probes.filter((probe) => !isSound || domainHolds(domain, probePoint(probe)));
  const method = appliesTo(after, after.method) ? after.method : { kind: "supg" };
  const haveBoxes = !isBlank(before.domain) && !isBlank(domain);
  const fitting = fittingMesh(before, after);
  const mesh =
    haveBoxes && fitting === after.mesh ? scaledMesh(fitting, scaleJump(before, after)) : fitting;
  const sideNames = new Set(["all", ...domainSides(domain).flatMap(namesOfSide)]);
  const fluxes = after.fluxes?.filter((name) => sideNames.has(name));
  return { ...after, mesh, probes, method, ...(fluxes && { fluxes }) };
}

/** Completes an edit with all that follows from it. Throws an InputError if it must be refused. */
export function normalizeScenario(before: Scenario, after: Scenario): Scenario {
  const isReshaped = after.domain !== before.domain;
  const { editor } = uiOf(after);
  const settled = isReshaped
    ? editor.afterDomainEdit(before, keptRevolved(before, keptPeriodic(before, after)))
    : (editor.afterRuleEdit?.(before, after) ?? after);
  checkIsReadable(settled);
  return settled;
}

/** A first shape is blown through along its length. The usual slice crosses only an upright one. */
function crossSection({ x, y }: Box): SliceLine | undefined {
  const middle = tidySum(x[0] / 2, x[1] / 2);
  const isUpright = y[1] - y[0] > UPRIGHT_ASPECT * (x[1] - x[0]);
  return isUpright ? undefined : { from: [middle, y[0]], to: [middle, y[1]] };
}

/** The parts of the view that depend on the domain, reset where they no longer fit it. */
export function normalizedView(
  { scenario: before, view }: SharedState,
  after: Scenario,
): Partial<View> {
  const { slice, window, stencilAt, compare } = view;
  if (after.domain === before.domain) return { slice, window, stencilAt, compare };
  const box = drawingBox(after.domain);
  const isAlike = !isBlank(after.domain) && dimensionOf(before) === dimensionOf(after);
  const holds = (point: Point): boolean => isAlike && boxHolds(box, point);
  const keptSlice = slice && holds(slice.from) && holds(slice.to) ? slice : undefined;
  const isInSight =
    window &&
    [box.x, box.y].every(([from, to], axis) => {
      const center = window.center[axis];
      return from < center + window.span / 2 && to > center - window.span / 2;
    });
  const applicable = compare.filter((method) => appliesTo(after, method));
  return {
    slice: isBlank(before.domain) && !isBlank(after.domain) ? crossSection(box) : keptSlice,
    window: isAlike && isInSight && !scaleJump(before, after) ? window : undefined,
    stencilAt: stencilAt && holds(stencilAt) ? stencilAt : undefined,
    // A caption speaks of the scenario whose title it stood under.
    ...(after.title !== before.title && { caption: "" }),
    // The camera was set for another domain, and may look along the new one.
    ...(isBlank(after.domain) &&
      !isBlank(before.domain) && {
        orbit: FIRST_VIEW.orbit,
        compareAs: view.compareAs === "map" ? "map" : "auto",
      }),
    compare: applicable.length === compare.length ? compare : applicable,
  };
}

import { InputError } from "../../../src/core/input-error.ts";
import { clamp } from "../../../src/core/vectors.ts";
import type { Domain } from "../../../src/mesh/domain.ts";
import { domainSides } from "../../../src/mesh/sides.ts";
import type { MeshSpec, Scenario } from "../../../src/scenario/scenario.ts";
import { uiOf } from "../../views/ui-of.ts";
import { BLANK_BOX, drawingBox } from "./geometry.ts";
import { tidySum } from "./rounding.ts";
import { asDrawing, meshSizeFor } from "./shapes.ts";
import { coincidentLinks, unchangedLinks, withLinkedDomain } from "./side-links.ts";
import { tracedDrawing } from "./trace-mesh.ts";

export const INTERVAL_CELLS = 40;
/** An interval's cells are squared when it becomes a rectangle, so they are held to this many. */
const MAX_CELLS_ACROSS = 128;

/** A square with an insulated top and bottom, which has the interval's solution at every height. */
function intervalToRectangle(scenario: Scenario): Scenario {
  const { x } = drawingBox(scenario.domain);
  const height = tidySum(x[1], -x[0]);
  const domain: Domain = { kind: "rectangle", x, y: [0, height] };
  const ends = unchangedLinks(domainSides(scenario.domain));
  const wanted = scenario.mesh.kind === "grid" ? scenario.mesh.cells[0] : INTERVAL_CELLS;
  const cells = clamp(wanted, 1, MAX_CELLS_ACROSS);
  const mesh: MeshSpec = { kind: "grid", cells: [cells, cells], shape: "quad" };
  return {
    ...withLinkedDomain(scenario, domain, ends, new Map()),
    mesh,
    problem: uiOf(scenario).editor.inPlane?.(scenario) ?? scenario.problem,
    probes: scenario.probes.map(([probeX]) => [probeX, height / 2]),
  };
}

/** The box around the drawing. Conditions stay where the outline ran along that box. */
function drawingToRectangle(scenario: Scenario): Scenario {
  const domain: Domain = { kind: "rectangle", ...drawingBox(scenario.domain) };
  const links = coincidentLinks(scenario.domain, domainSides(domain));
  return uiOf(scenario).editor.afterBoxing(scenario, withLinkedDomain(scenario, domain, links));
}

function asInterval(scenario: Scenario): Scenario {
  const { kind, editor } = uiOf(scenario);
  if (!editor.toInterval) throw new InputError("", `a ${kind} needs two dimensions`);
  return editor.toInterval(scenario);
}

/** The kinds of domain that need no file. */
export type DrawnKind = Exclude<Domain["kind"], "imported">;

export function convertDomain(scenario: Scenario, kind: DrawnKind): Scenario {
  const { domain } = scenario;
  const present = domain.kind;
  if (kind === present) return scenario;
  if (kind === "interval") return asInterval(scenario);
  if (domain.kind === "imported") return convertDomain(tracedDrawing(scenario, domain), kind);
  if (present === "shapes") return drawingToRectangle(scenario);
  const rectangle = present === "interval" ? intervalToRectangle(scenario) : scenario;
  return kind === "shapes" ? asDrawing(rectangle) : rectangle;
}

/** An empty sheet with the same equation. */
export function newDrawing(scenario: Scenario): Scenario {
  return {
    ...scenario,
    title: "My drawing",
    domain: { kind: "shapes", shapes: [] },
    mesh: { kind: "unstructured", size: meshSizeFor(BLANK_BOX), shape: "triangle" },
    problem: uiOf(scenario).editor.blankProblem(scenario),
    boundary: [],
    probes: [],
  };
}

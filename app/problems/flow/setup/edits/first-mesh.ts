import { roundToDigits } from "../../../../../src/core/format.ts";
import { unlessRefused } from "../../../../../src/core/input-error.ts";
import { clamp } from "../../../../../src/core/vectors.ts";
import { type Box, boxSize, type Point } from "../../../../../src/mesh/domain.ts";
import { doubleArea } from "../../../../../src/mesh/outline/side-geometry.ts";
import { roughVertexCount } from "../../../../../src/scenario/coarsen.ts";
import type { MeshSpec, Scenario } from "../../../../../src/scenario/scenario.ts";
import { drawingBox } from "../../../../editor/edits/geometry.ts";
import { bitsOf } from "./outline-bits.ts";

/** A flow on about this many nodes settles within a second or two. */
export const FIRST_NODES = 1000;
const MIN_CELLS_ACROSS = 8;
const MAX_CELLS_ALONG = 160;

function gridWith(nodes: number, { x, y }: Box): MeshSpec {
  const [width, height] = [x[1] - x[0], y[1] - y[0]];
  const size = Math.sqrt((width * height) / nodes);
  // With multiples of 8 the alternating triangles are symmetric, and vents end on nodes.
  const cells = [width, height].map((length) =>
    clamp(8 * Math.round(length / size / 8), MIN_CELLS_ACROSS, MAX_CELLS_ALONG),
  );
  return { kind: "grid", cells };
}

/** The spacing at which the domain holds so many nodes. */
function spacingFor(nodes: number, { domain }: Scenario): number {
  const box = drawingBox(domain);
  const origin: Point = [box.x[0], box.y[0]];
  const area = bitsOf(domain).reduce(
    (sum, { from, to }) => sum + doubleArea(origin, from, to) / 2,
    0,
  );
  return roundToDigits(Math.sqrt((area > 0 ? area : boxSize(box) ** 2) / nodes), 2);
}

/** An even mesh of about so many nodes. An imported one only loses its refinements. */
export function meshWith(nodes: number, scenario: Scenario): MeshSpec {
  const { domain, mesh } = scenario;
  if (mesh.kind === "imported") return { ...mesh, refinements: undefined };
  if (domain.kind === "rectangle") return gridWith(nodes, domain);
  return { kind: "unstructured", size: spacingFor(nodes, scenario), shape: "triangle" };
}

/** Zero while the mesh's size has a fault. */
export function vertexCountOrZero(scenario: Scenario): number {
  return unlessRefused(() => roughVertexCount(scenario)) ?? 0;
}

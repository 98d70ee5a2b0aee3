import { memo } from "react";
import { edgeEnds } from "../../../../src/mesh/boundary-edges.ts";
import { boundaryLoops } from "../../../../src/mesh/boundary-loops.ts";
import type { FlowScenario } from "../../../../src/scenario/flow-spec.ts";
import type { Mesh } from "../../../../src/mesh/mesh.ts";
import { domainSides, namesSide } from "../../../../src/mesh/sides.ts";
import type { MeshContextData } from "../../../../workers/protocol.ts";
import type { ConditionLook } from "../../../store/theme.ts";
import { conditionLooks } from "../../../views/condition-look.ts";
import { pathThrough, type Plane } from "../../../views/plane/plane.ts";

/** Each of these boundary edges as a path of its own. */
export function edgePath(mesh: Mesh, facets: readonly number[], plane: Plane): string {
  return facets.map((facet) => pathOver(mesh, edgeEnds(mesh, facet), plane)).join("");
}

function pathOver({ coordinates: [x, y] }: Mesh, vertices: number[], plane: Plane): string {
  return pathThrough(vertices.map((vertex) => plane.toScreen([x[vertex], y[vertex]])));
}

/** The edges of one loop, end to end. */
function loopPath(mesh: Mesh, facets: readonly number[], plane: Plane): string {
  const following = new Map(facets.map((facet) => edgeEnds(mesh, facet)));
  const corners = [mesh.boundary.vertices[2 * facets[0]]];
  while (corners.length < facets.length) {
    corners.push(following.get(corners[corners.length - 1]) ?? corners[0]);
  }
  return `${pathOver(mesh, corners, plane)}Z`;
}

/** For each side, whether the scene draws it: it belongs to a moving body or to the water's top. */
function movingSides({ domain, problem: { bodies = [], surface } }: FlowScenario): boolean[] {
  return domainSides(domain).map(
    (side) =>
      bodies.some(({ shape }) => shape === side.shape) ||
      (surface !== undefined && namesSide(surface.on, side)),
  );
}

interface WallsProps {
  readonly scenario: FlowScenario;
  readonly meshContext: MeshContextData;
  readonly plane: Plane;
}

/** What stands still: the obstacles as solids, and the outline in the colors of its conditions. */
export const Walls = memo(function Walls({ scenario, meshContext, plane }: WallsProps) {
  const { mesh } = meshContext.space;
  const isMoving = movingSides(scenario);
  const isFixed = (facet: number): boolean => !isMoving[mesh.boundary.side[facet]];
  const looks = conditionLooks(scenario);
  const lookOf = (facet: number): ConditionLook => looks[meshContext.facetRule[facet]] ?? "wall";
  const fixed = [...mesh.boundary.side.keys()].filter(isFixed);
  const obstacles = boundaryLoops(mesh).filter(
    ({ isHole, facets }) => isHole && facets.every(isFixed),
  );
  return (
    <>
      <path
        className="obstacle"
        d={obstacles.map(({ facets }) => loopPath(mesh, facets, plane)).join("")}
      />
      {[...new Set(fixed.map(lookOf))].map((look) => (
        <path
          key={look}
          className="outline"
          d={edgePath(
            mesh,
            fixed.filter((facet) => lookOf(facet) === look),
            plane,
          )}
          stroke={`var(--${look})`}
          strokeWidth={look === "wall" || look === "slip" ? 2 : 4}
        />
      ))}
    </>
  );
});

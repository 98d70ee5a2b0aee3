import { distanceToSegment } from "../../mesh/outline/side-geometry.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import { RunEnded } from "../../problem/march.ts";
import { Edge } from "../../problem/subgrid/facet-pieces.ts";
import { edgesOfBody } from "./body-boundary.ts";
import type { RigidBody } from "./rigid-body.ts";

/**
 * A body touches once its gap is below all of these shares: of its mean edge, of the root of its
 * area, and of the gap that it began with. The cells of a closing gap would shrink without end.
 */
const TOUCHING = { edge: 1 / 3, size: 1 / 20, firstGap: 1 / 2 };

interface Gap {
  readonly width: number;
  /** The boundary edge across it. */
  readonly edge: number;
}

/** Every vertex starts an edge, so it is enough to measure from the starts. */
function narrowestGap(meshed: MeshedDomain, body: RigidBody): Gap {
  const { mesh } = meshed.space;
  const own = new Set(edgesOfBody(meshed, body));
  const ownEdges = [...own].map((edge) => new Edge(mesh, edge));
  let gap = { width: Infinity, edge: 0 };
  for (let edge = 0; edge < mesh.boundary.count; edge++) {
    if (own.has(edge)) continue;
    const { from, to } = new Edge(mesh, edge);
    for (const { from: start, to: end } of ownEdges) {
      const width = Math.min(
        distanceToSegment(from, to, start[0], start[1]),
        distanceToSegment(start, end, from[0], from[1]),
      );
      if (width < gap.width) gap = { width, edge };
    }
  }
  return gap;
}

function touchingGap(meshed: MeshedDomain, body: RigidBody): number {
  const edges = edgesOfBody(meshed, body);
  const perimeter = edges.reduce((sum, edge) => sum + new Edge(meshed.space.mesh, edge).length, 0);
  return Math.min(
    (TOUCHING.edge * perimeter) / edges.length,
    TOUCHING.size * Math.sqrt(body.area),
    TOUCHING.firstGap * narrowestGap(meshed, body).width,
  );
}

/** Tells when a body meets a side or another body. */
export class ContactWatch {
  private readonly bodies: readonly RigidBody[];
  private readonly touchingGaps: readonly number[];
  /** How far the bodies may still travel before the gaps need measuring again. */
  private slack = 0;

  constructor(meshed: MeshedDomain, bodies: readonly RigidBody[]) {
    this.bodies = bodies;
    this.touchingGaps = bodies.map((body) => touchingGap(meshed, body));
  }

  /** No point of a body has gone farther than this. Two of them may have closed in on each other. */
  noteTravel(distance: number): void {
    this.slack -= 2 * distance;
  }

  findContact(meshed: MeshedDomain): RunEnded | undefined {
    if (this.slack > 0) return undefined;
    const gaps = this.bodies.map((body) => narrowestGap(meshed, body));
    const slacks = gaps.map(({ width }, index) => width - this.touchingGaps[index]);
    this.slack = Math.min(...slacks);
    const first = slacks.findIndex((slack) => slack < 0);
    return first < 0 ? undefined : this.ending(meshed, this.bodies[first], gaps[first]);
  }

  private ending({ sides, space }: MeshedDomain, body: RigidBody, { edge }: Gap): RunEnded {
    const { name, shape } = sides[space.mesh.boundary.side[edge]];
    const isBody = this.bodies.some((other) => other.shape.name === shape);
    const met = isBody ? `the body “${shape}”` : `the side “${name}”`;
    const reason = "A mesh that follows the bodies cannot close the gap between them.";
    return new RunEnded(`The body “${body.shape.name}” has met ${met}. ${reason}`, true);
  }
}

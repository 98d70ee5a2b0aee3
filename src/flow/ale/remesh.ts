import { InputError } from "../../core/input-error.ts";
import { StageCache } from "../../core/stage-cache.ts";
import type { Steps } from "../../core/steps.ts";
import { Locator } from "../../fem/locator.ts";
import type { Space } from "../../fem/space.ts";
import { transfer } from "../../fem/transfer.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import { splitQuads } from "../../mesh/split-quads.ts";
import { meshDomain, numberMesh } from "../../problem/mesh-stage.ts";
import { placeRules } from "../../problem/rule-placement.ts";
import type { MeshSpec } from "../../scenario/scenario.ts";
import { createFlowMesh } from "../flow-mesh.ts";
import type { PreparedFlow } from "../prepare.ts";
import { RunEnded } from "../../problem/march.ts";
import { obstacleVertices } from "../scales.ts";
import { edgesOfBody } from "./body-boundary.ts";
import type { RigidBody } from "./rigid-body.ts";

/** A new node on a circle lies outside the old chords, by no more than this share of a cell. */
const OUTSIDE = 0.5;

/** A grid cannot follow a shape that has moved, so triangles of its size take its place. */
function specAfterMoving({ scenario, mesh: { simplices } }: PreparedFlow): MeshSpec {
  if (scenario.mesh.kind !== "grid") return scenario.mesh;
  const size = simplices.size.reduce((sum, cell) => sum + cell) / simplices.size.length;
  return { kind: "unstructured", shape: "triangle", size };
}

/** The scenario's own mesh around the bodies where they are now, with its sides' numbers. */
export function* meshAround(first: PreparedFlow, bodies: readonly RigidBody[]): Steps<Mesh> {
  const { scenario, meshed } = first;
  const drawn = scenario.domain.kind === "shapes" ? scenario.domain.shapes : [];
  const fixed = drawn.filter((shape) => bodies.every((body) => body.shape.name !== shape.name));
  // The bodies are cut out last, so that no shape that was added after them covers them.
  const shapes = [...fixed, ...bodies.map((body) => body.movedShape())];
  const domain = { kind: "shapes", shapes } as const;
  try {
    const moved = { ...scenario, domain, mesh: specAfterMoving(first) };
    const { space, sides } = yield* meshDomain(moved, 1, new StageCache(), {
      ignoresRegions: true,
    });
    const plane = splitQuads(space.mesh);
    const numberOf = new Map(meshed.sides.map(({ name }, index) => [name, index]));
    const side = plane.boundary.side.map((index) => numberOf.get(sides[index].name) ?? index);
    return { ...plane, boundary: { ...plane.boundary, side } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new RunEnded(`No new mesh could be made around the bodies (${error.message}).`);
  }
}

/** The same problem on another mesh. Each side of a body keeps the rule that it began with. */
export function* prepareOn(
  first: PreparedFlow,
  plane: Mesh,
  bodies: readonly RigidBody[],
): Steps<PreparedFlow> {
  const meshed = numberMesh(first.meshed, plane, 1, `${first.meshed.key} moved`);
  const { facetRule } = placeRules(meshed, first.equation.rules);
  const firstSides = first.meshed.space.mesh.boundary.side;
  for (const edge of bodies.flatMap((body) => edgesOfBody(meshed, body))) {
    facetRule[edge] = first.facetRule[firstSides.indexOf(plane.boundary.side[edge])];
  }
  const obstacle = obstacleVertices(meshed, first.scenario.problem.forcesOn);
  return { ...first, meshed, mesh: yield* createFlowMesh(plane), facetRule, obstacle };
}

function nearestNode({ coordinates: [x, y] }: Space, toX: number, toY: number): number {
  const distance = (node: number): number => (x[node] - toX) ** 2 + (y[node] - toY) ** 2;
  return x.reduce((best, _, node) => (distance(node) < distance(best) ? node : best), 0);
}

/** A transfer in which a node outside the old mesh takes the value of the nearest old node. */
export function transferBetween(from: Space, to: Space): (nodal: Float64Array) => Float64Array {
  const interpolate = transfer(new Locator(from), to, OUTSIDE);
  const [x, y] = to.coordinates;
  return (nodal) =>
    interpolate(nodal).map((value, node) =>
      isNaN(value) ? nodal[nearestNode(from, x[node], y[node])] : value,
    );
}

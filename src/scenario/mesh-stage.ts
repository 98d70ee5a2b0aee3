import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/limits.ts";
import type { StageCache } from "../core/stage-cache.ts";
import { progress, type Steps } from "../core/steps.ts";
import { type Dofs, numberDofs } from "../fem/dofs.ts";
import type { Degree } from "../fem/elements/element.ts";
import { createSpace, type Space } from "../fem/space.ts";
import { readCoefficient } from "../formula/coefficient.ts";
import { type Domain, domainBox } from "../mesh/domain.ts";
import { gradedPositions } from "../mesh/graded-interval.ts";
import { evenPositions, gridMesh, intervalMesh } from "../mesh/grid.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { domainSides, namesSide, pointOnSide, type Side } from "../mesh/sides.ts";
import { unstructuredMesh } from "../mesh/unstructured/unstructured-mesh.ts";
import {
  dimensionOf,
  type GridSpec,
  parameterValues,
  type Scenario,
  type SideNames,
  type UnstructuredSpec,
} from "./scenario.ts";

/** A scenario's domain, meshed and numbered. */
export interface MeshedDomain {
  /** Equal for equal spaces: later stages build their cache keys on it. */
  readonly key: string;
  readonly domain: Domain;
  readonly sides: readonly Side[];
  readonly space: Space;
  readonly dofs: Dofs;
}

export function* meshDomain(
  scenario: Scenario,
  degree: Degree,
  cache: StageCache,
): Steps<MeshedDomain> {
  const { domain, mesh: spec } = scenario;
  const sides = domainSides(domain);
  const { key: meshKey, build } =
    spec.kind === "grid"
      ? gridPlan(domain, spec, degree)
      : unstructuredPlan(scenario, spec, sides, degree);
  const mesh = yield* cache.getInSteps("mesh", meshKey, build);
  const key = `${meshKey} degree ${degree}`;
  return cache.get("space", key, () => {
    const space = createSpace(mesh, degree, sides);
    if (space.nodeCount > LIMITS.nodes) throw tooManyNodes("mesh.size", space.nodeCount);
    if (domain.kind !== "interval" || !domain.periodic) {
      return { key, domain, sides, space, dofs: numberDofs(space) };
    }
    return { key, domain, sides, space, dofs: numberDofs(space, [[0, mesh.vertexCount - 1]]) };
  });
}

interface MeshPlan {
  readonly key: string;
  readonly build: () => Steps<Mesh>;
}

function tooManyNodes(key: string, count: number): InputError {
  const counts = `${formatCount(count)} nodes, and the limit is ${formatCount(LIMITS.nodes)}`;
  return new InputError(key, `this mesh would have ${counts}; make it coarser`);
}

/** A periodic interval has no boundary. */
function meshInterval(domain: Domain, positions: Float64Array): Mesh {
  const mesh = intervalMesh(positions);
  if (domain.kind !== "interval" || !domain.periodic) return mesh;
  const none = new Int32Array(0);
  return { ...mesh, boundary: { count: 0, vertices: none, cell: none, side: none } };
}

function gridPlan(domain: Domain, { cells, shape }: GridSpec, degree: Degree): MeshPlan {
  if (domain.kind === "shapes") {
    throw new InputError(
      "mesh.kind",
      'a grid fits only an interval or a rectangle; use "unstructured" with a size',
    );
  }
  if (cells.length !== dimensionOf({ domain })) {
    const form = domain.kind === "interval" ? "[n] for an interval" : "[nx, ny] for a rectangle";
    throw new InputError("mesh.cells", `the number of entries does not fit; write ${form}`);
  }
  const nodeCount = cells.reduce((product, count) => product * (degree * count + 1), 1);
  if (nodeCount > LIMITS.nodes) throw tooManyNodes("mesh.cells", nodeCount);
  return {
    key: JSON.stringify([domain, cells, shape]),
    *build() {
      yield progress("mesh", 0);
      if (domain.kind === "interval")
        return meshInterval(domain, evenPositions(domain.x, cells[0]));
      return gridMesh(domainBox(domain), cells[0], cells[1], shape ?? "quad");
    },
  };
}

function unstructuredPlan(
  scenario: Scenario,
  spec: UnstructuredSpec,
  sides: readonly Side[],
  degree: Degree,
): MeshPlan {
  const { domain } = scenario;
  const size = readCoefficient("mesh.size", spec.size, parameterValues(scenario), "positive");
  const sideIndices = (on: SideNames): number[] =>
    sides.flatMap((side, index) => (namesSide(on, side) ? [index] : []));
  const grading = (spec.grading ?? []).map(({ on, ...rest }) => ({
    sides: sideIndices(on),
    ...rest,
  }));
  // Where a condition starts or ends, the mesh needs a vertex.
  const marks = scenario.boundary.flatMap(({ on, part }) =>
    (part ?? []).flatMap((fraction) => sideIndices(on).map((side) => ({ side, fraction }))),
  );
  marks.sort((a, b) => a.side - b.side || a.fraction - b.fraction);
  const maxVertices = Math.floor(LIMITS.nodes / degree ** dimensionOf(scenario));
  return {
    key: JSON.stringify([domain, size.signature, spec.shape, grading, marks]),
    *build() {
      if (domain.kind !== "interval") {
        const options = { shape: spec.shape, size: size.at, grading, marks, maxVertices };
        return yield* unstructuredMesh(domain, options);
      }
      const gradedEnds = grading.flatMap(({ sides: ends, ...rest }) =>
        ends.map((end) => ({ x: pointOnSide(sides[end], 0)[0], ...rest })),
      );
      const localSize = (x: number): number =>
        gradedEnds.reduce(
          (least, end) => Math.min(least, end.size + end.growth * Math.abs(x - end.x)),
          size.at(x, 0),
        );
      return meshInterval(domain, gradedPositions(domain.x, localSize, maxVertices));
    },
  };
}

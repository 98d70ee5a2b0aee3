import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/limits.ts";
import { shortJson } from "../core/short-json.ts";
import type { StageCache } from "../core/stage-cache.ts";
import { onDemand, progress, type Steps } from "../core/steps.ts";
import { type Dofs, numberDofs } from "../fem/dofs.ts";
import type { Degree } from "../fem/elements/element.ts";
import { locateProbes } from "../fem/field-summary.ts";
import type { Location } from "../fem/locator.ts";
import { periodicSpace, seamTies } from "../fem/periodic-space.ts";
import { createSpace, type Space } from "../fem/space.ts";
import { readCoefficient } from "../formula/coefficient.ts";
import { type Domain, domainBox, regionNamesOf } from "../mesh/domain.ts";
import { geometricPositions } from "../mesh/graded-grid.ts";
import { gradedPositions } from "../mesh/graded-interval.ts";
import { gridUnionMesh } from "../mesh/grid-union.ts";
import { intervalMesh, meshOfLines } from "../mesh/grid.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { cutOpen, seamsOf } from "../mesh/periodic.ts";
import { domainSides, namesSide, pointOnSide, type Side } from "../mesh/sides.ts";
import { halveMesh, type Halving, refinedVertexCount } from "../mesh/uniform-refinement.ts";
import {
  dimensionOf,
  type GridSpec,
  type ImportedSpec,
  openingPlaces,
  parameterValues,
  probePoint,
  type Scenario,
  type SideNames,
  type UnstructuredSpec,
} from "../scenario/scenario.ts";
import { regionsOf } from "../scenario/region-spec.ts";
import { windOpenings } from "../scenario/flow-spec.ts";
import { sizeAmongZones } from "../scenario/zones.ts";
import { revolved } from "./axis.ts";

export const loadMesher = onDemand(() => import("../mesh/unstructured/unstructured-mesh.ts"));
const loadImporter = onDemand(() => import("../mesh/imported/imported-mesh.ts"));

/** A scenario's domain, meshed and numbered. */
export interface MeshedDomain {
  /** Equal for equal spaces: later stages build their cache keys on it. */
  readonly key: string;
  readonly domain: Domain;
  readonly sides: readonly Side[];
  readonly space: Space;
  readonly dofs: Dofs;
  /** The refinements that led to the mesh, from the first to the last. */
  readonly halvings: readonly Halving[];
}

export interface MeshingChoices {
  /** The mesher refuses early what would have more. */
  readonly maxNodes?: number;
  /** A fluid is one material, and is meshed as if no regions were drawn. */
  readonly ignoresRegions?: boolean;
}

export function* meshDomain(
  scenario: Scenario,
  degree: Degree,
  cache: StageCache,
  choices: MeshingChoices = {},
): Steps<MeshedDomain> {
  const { domain, mesh: spec } = scenario;
  const sides = domainSides(domain);
  const { key: planKey, build } = meshPlan(scenario, sides, degree, choices);
  const isBare = choices.ignoresRegions && regionNamesOf(domain).length > 0;
  const meshKey = isBare ? `${planKey} without regions` : planKey;
  const refinements = (spec.kind !== "grid" && spec.refinements) || 0;
  const refinedKey = refinements === 0 ? meshKey : `${meshKey} refined ${refinements}`;
  const { mesh, halvings } = yield* cache.getInSteps("mesh", refinedKey, function* () {
    return yield* refine(yield* build(), refinements, sides, degree);
  });
  yield progress("mesh", 1);
  const key = `${refinedKey} degree ${degree}${domain.axisymmetric ? " axisymmetric" : ""}`;
  return cache.get("space", key, () => numberMesh({ domain, sides }, mesh, degree, key, halvings));
}

/** Puts nodes and unknowns on a mesh of the domain. */
export function numberMesh(
  { domain, sides }: Pick<MeshedDomain, "domain" | "sides">,
  mesh: Mesh,
  degree: Degree,
  key: string,
  halvings: readonly Halving[] = [],
): MeshedDomain {
  const open = cutOpen(domain.axisymmetric ? revolved(mesh) : mesh);
  const space = periodicSpace(createSpace(open, degree, sides), seamsOf(domain));
  if (space.nodeCount > LIMITS.nodes) throw tooManyNodes("mesh.size", space.nodeCount);
  const dofs = numberDofs({ space, ties: seamTies(space) });
  return { key, domain, sides, space, dofs, halvings };
}

/** A mesh of the scenario's domain whose edges are `factor` times as long as it asks for. */
export function coarsenedMesh(
  scenario: Scenario,
  spec: UnstructuredSpec,
  factor: number,
): Steps<Mesh> {
  return unstructuredPlan(scenario, spec, domainSides(scenario.domain), 1, {}, factor).build();
}

function* refine(
  first: Mesh,
  refinements: number,
  sides: readonly Side[],
  degree: Degree,
): Steps<{ mesh: Mesh; halvings: Halving[] }> {
  // Quadratic elements have a node wherever one more halving would put a vertex.
  const nodeCount = refinedVertexCount(first, refinements + degree - 1);
  if (refinements > 0 && nodeCount > LIMITS.nodes)
    throw tooManyNodes("mesh.refinements", nodeCount);
  const halvings: Halving[] = [];
  let mesh = first;
  while (halvings.length < refinements) {
    const halving = yield* halveMesh(mesh, sides);
    halvings.push(halving);
    mesh = halving.fine;
  }
  return { mesh, halvings };
}

interface MeshPlan {
  readonly key: string;
  readonly build: () => Steps<Mesh>;
}

function meshPlan(
  scenario: Scenario,
  sides: readonly Side[],
  degree: Degree,
  choices: MeshingChoices,
): MeshPlan {
  const { domain, mesh: spec } = scenario;
  if (spec.kind === "grid") return gridPlan(domain, spec, degree, choices);
  if (spec.kind === "imported") return importedPlan(domain, spec);
  return unstructuredPlan(scenario, spec, sides, degree, choices);
}

function importedPlan(domain: Domain, { shape, nodes, cells, regions }: ImportedSpec): MeshPlan {
  if (domain.kind !== "imported") throw new Error("`checkScenario` pairs the domain with its mesh");
  return {
    key: shortJson([
      JSON.stringify([domain.sides, domain.periodic, domain.regions, regions]),
      shape,
      nodes,
      cells,
    ]),
    *build() {
      const { importedMesh } = yield* loadImporter();
      return yield* importedMesh(domain, { shape, nodes, cells, regions });
    },
  };
}

function tooManyNodes(key: string, count: number): InputError {
  const counts = `${formatCount(count)} nodes, and the limit is ${formatCount(LIMITS.nodes)}`;
  const remedy = key === "mesh.refinements" ? "refine less, or start coarser" : "make it coarser";
  return new InputError(key, `this mesh would have ${counts}; ${remedy}`);
}

function gridPlan(
  domain: Domain,
  spec: GridSpec,
  degree: Degree,
  { ignoresRegions }: MeshingChoices,
): MeshPlan {
  const { cells, shape = "quad", grading = [], cellsPerWidth } = spec;
  if (domain.kind === "shapes" && grading.length > 0) {
    throw new InputError(
      "mesh.grading",
      'a grid is graded only on an interval or a rectangle; remove this, or use "unstructured"',
    );
  }
  if (cells.length !== dimensionOf({ domain })) {
    const form = domain.kind === "interval" ? "[n] for an interval" : "[nx, ny] for a rectangle";
    throw new InputError("mesh.cells", `the number of entries does not fit; write ${form}`);
  }
  const nodeCount = cells.reduce((product, count) => product * (degree * count + 1), 1);
  if (nodeCount > LIMITS.nodes) throw tooManyNodes("mesh.cells", nodeCount);
  const ratios = domainSides(domain).map(
    (side) => grading.find(({ on }) => namesSide(on, side))?.ratio,
  );
  return {
    key: JSON.stringify([domain, cells, shape, grading, cellsPerWidth]),
    *build() {
      yield progress("mesh", 0);
      if (domain.kind === "shapes") return gridUnionMesh(domain, cells, shape, ignoresRegions);
      const box = domainBox(domain);
      // The sides are the left, the right, the bottom and the top.
      const xs = geometricPositions(box.x, cells[0], ratios.slice(0, 2), cellsPerWidth);
      if (domain.kind === "interval") return intervalMesh(xs);
      const ys = geometricPositions(box.y, cells[1], ratios.slice(2), cellsPerWidth);
      return meshOfLines(xs, ys, shape);
    },
  };
}

function unstructuredPlan(
  scenario: Scenario,
  spec: UnstructuredSpec,
  sides: readonly Side[],
  degree: Degree,
  { maxNodes = LIMITS.nodes, ignoresRegions }: MeshingChoices,
  coarsening = 2 ** (spec.refinements ?? 0),
): MeshPlan {
  const { domain } = scenario;
  const size = readCoefficient("mesh.size", spec.size, parameterValues(scenario), "positive");
  const sideIndices = (on: SideNames): number[] =>
    sides.flatMap((side, index) => (namesSide(on, side) ? [index] : []));
  const grading = (spec.grading ?? []).map((near) => ({
    sides: sideIndices(near.on),
    size: coarsening * near.size,
    growth: coarsening * near.growth,
  }));
  const { zones = [] } = spec;
  const sizeAt = (x: number, y: number): number =>
    coarsening * Math.min(size.at(x, y), sizeAmongZones(zones, x, y));
  // Where a condition or an opening starts or ends, the mesh needs a vertex.
  const marks = [...scenario.boundary, ...openingPlaces(windOpenings(scenario))].flatMap(
    ({ on, part }) =>
      (part ?? []).flatMap((fraction) => sideIndices(on).map((side) => ({ side, fraction }))),
  );
  marks.sort((a, b) => a.side - b.side || a.fraction - b.fraction);
  // Where k jumps around a corner, quadratic elements would be little better than linear ones.
  const singularRegions = Object.entries(degree === 2 ? regionsOf(scenario) : {})
    .filter(([, own]) => own.diffusivity !== undefined)
    .map(([name]) => name.normalize());
  const maxVertices = Math.floor(maxNodes / degree ** dimensionOf(scenario));
  return {
    key: JSON.stringify([
      domain,
      size.signature,
      spec.shape,
      grading,
      zones,
      marks,
      singularRegions,
    ]),
    *build() {
      if (domain.kind !== "interval") {
        const options = {
          shape: spec.shape,
          size: sizeAt,
          grading,
          marks,
          maxVertices,
          ignoresRegions,
          singularRegions,
        };
        const { unstructuredMesh } = yield* loadMesher();
        return yield* unstructuredMesh(domain, options);
      }
      const gradedEnds = grading.flatMap(({ sides: ends, ...rest }) =>
        ends.map((end) => ({ x: pointOnSide(sides[end], 0)[0], ...rest })),
      );
      const localSize = (x: number): number =>
        gradedEnds.reduce(
          (least, end) => Math.min(least, end.size + end.growth * Math.abs(x - end.x)),
          sizeAt(x, 0),
        );
      return intervalMesh(gradedPositions(domain.x, localSize, maxVertices));
    },
  };
}

/** Throws an InputError for a probe outside the domain. */
export function probesOn({ space, sides }: MeshedDomain, { probes }: Scenario): Location[] {
  const hasRoundSides = sides.some(({ kind }) => kind === "circle");
  return locateProbes(space, probes.map(probePoint), hasRoundSides);
}

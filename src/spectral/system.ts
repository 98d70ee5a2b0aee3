import { InputError } from "../core/input-error.ts";
import type { Steps } from "../core/steps.ts";
import { componentAlong } from "../core/symmetric-tensor.ts";
import { length } from "../core/vectors.ts";
import { connectedParts } from "../fem/dofs.ts";
import { lagrangeElement } from "../fem/elements/table.ts";
import { tableValue } from "../fem/point-table.ts";
import { weightAt } from "../mesh/mesh.ts";
import { type Boundary, visitPart } from "../transport/boundary.ts";
import type { PecletExtremes } from "../transport/coefficient-extremes.ts";
import { diffusionEntries } from "../transport/diffusion.ts";
import type { Coefficients } from "./coefficients.ts";
import type { ElementGrid } from "./lattice.ts";
import { withProgress } from "./pauses.ts";

/** The discrete equations F u = b. Every integral uses the nodes as its quadrature points. */
export interface SpectralSystem {
  readonly grid: ElementGrid;
  readonly coefficients: Coefficients;
  readonly isDirichlet: Uint8Array;
  /** ∮ α u v, which is diagonal: for each element with a Robin side, a number for each border point. */
  readonly robin: ReadonlyMap<number, Float64Array>;
  /** ∫ f v + ∮ g v */
  readonly load: Float64Array;
}

export function* assembleSystem(
  grid: ElementGrid,
  coefficients: Coefficients,
  boundary: Boundary,
): Steps<SpectralSystem> {
  const { size } = grid.lattice;
  const load = new Float64Array(grid.dofs.count);
  const loadedCount = coefficients.source === 0 ? 0 : grid.count;
  yield* withProgress("assemble", loadedCount, 10 * size, (element) => {
    const area = grid.width[element] * grid.height[element];
    const weights = grid.weights[element];
    for (let point = 0, entry = element * size; point < size; point++, entry++) {
      load[grid.unknowns[entry]] += area * weights[point] * tableValue(coefficients.source, entry);
    }
  });
  const robin = addNaturalConditions(grid, boundary, load);
  return { grid, coefficients, isDirichlet: boundary.isDirichlet, robin, load };
}

/** Adds ∮ g v to the load, and returns ∮ α u v. */
function addNaturalConditions(
  grid: ElementGrid,
  boundary: Boundary,
  load: Float64Array,
): Map<number, Float64Array> {
  const { space, lattice, dofs } = grid;
  const robin = new Map<number, Float64Array>();
  forEachNaturalNode(grid, boundary, (facet, node, weight, alpha, g) => {
    load[dofs.ofNode[node]] += weight * g;
    if (alpha === 0) return;
    const element = space.mesh.boundary.cell[facet];
    const diagonal = robin.get(element) ?? new Float64Array(lattice.border.length);
    const slot = space.cellNodes.subarray(element * lattice.size).indexOf(node);
    diagonal[slot] += weight * alpha;
    robin.set(element, diagonal);
  });
  return robin;
}

/** Goes through the nodes at which k ∂u/∂n + α u = g is given, each with its weight. */
export function forEachNaturalNode(
  { space, lattice }: ElementGrid,
  boundary: Boundary,
  visit: (facet: number, node: number, weight: number, alpha: number, g: number) => void,
): void {
  const { mesh, nodesPerFacet } = space;
  const [x, y] = space.coordinates;
  const { points, weights } = lattice.lineX;
  const edge = lagrangeElement("interval", space.degree);
  const facetWeights = edge.nodes.map(([position]) => weights[points.indexOf(position)]);
  const finePartsOf = boundary.fineParts(0);
  for (let facet = 0; facet < mesh.boundary.count; facet++) {
    const rule = boundary.ruleOf(facet);
    if (rule?.kind === "value") continue;
    const nodes = space.facetNodes.subarray(facet * nodesPerFacet, (facet + 1) * nodesPerFacet);
    const fineParts = finePartsOf(facet);
    for (const part of fineParts ?? []) {
      visitPart(part, 0, ({ rule: quadrature, weight }, q, alpha, g) => {
        const shapes = edge.shapesAt(quadrature[q].xi, 0);
        nodes.forEach((node, i) => visit(facet, node, weight[q] * shapes[i].value, alpha, g));
      });
    }
    if (fineParts || !rule) continue;
    const [from, to = from] = nodes;
    const facetLength = length(x[to] - x[from], y[to] - y[from]);
    nodes.forEach((node, i) => {
      const share = mesh.dimension === 1 ? 1 : facetLength * facetWeights[i];
      const weight = share * weightAt(mesh, x[node]);
      visit(
        facet,
        node,
        weight,
        rule.alpha?.at(x[node], y[node]) ?? 0,
        rule.value.at(x[node], y[node]),
      );
    });
  }
}

/** Refuses a part of the domain in which u is known only up to a constant. */
export function checkLevelIsSet(system: SpectralSystem): void {
  const { grid, isDirichlet, robin, coefficients } = system;
  const { space, unknowns, dofs, lattice } = grid;
  const { cellVertices, cellCount, vertexCount } = space.mesh;
  // The vertices' unknowns come first.
  const ofCell = cellVertices.map((vertex) => dofs.ofNode[vertex]);
  const count = dofs.ofNode[vertexCount] ?? dofs.count;
  const { labelOf } = connectedParts({
    ...dofs,
    ofCell,
    perCell: ofCell.length / cellCount,
    count,
  });
  const partOf = (element: number): number => labelOf[unknowns[element * lattice.size]];
  const isSet = new Uint8Array(count);
  for (let element = 0; element < grid.count; element++) {
    const part = partOf(element);
    const end = (element + 1) * lattice.size;
    for (let entry = element * lattice.size; entry < end && !isSet[part]; entry++) {
      const isAbsorbing = tableValue(coefficients.absorption, entry) !== 0;
      if (isDirichlet[unknowns[entry]] || isAbsorbing) isSet[part] = 1;
    }
  }
  for (const [element, diagonal] of robin) {
    if (diagonal.some((value) => value !== 0)) isSet[partOf(element)] = 1;
  }
  const loose = labelOf.findIndex((part) => !isSet[part]);
  if (loose < 0) return;
  throw new InputError(
    "boundary",
    "spectral elements need something that fixes the level of u; give a value or a Robin condition on some side, or add absorption",
    { point: [dofs.coordinates[0][loose], dofs.coordinates[1][loose]] },
  );
}

/** k, or ŵ·Kŵ. Without wind, ŵ is the x-axis. */
function diffusivityAlongWind(coefficients: Coefficients, entry: number): number {
  const { anisotropy } = coefficients;
  const k = tableValue(coefficients.diffusivity, entry);
  if (!anisotropy) return k;
  const { windX, windY } = coefficients;
  const [xy, yy, wx, wy] = [anisotropy.xy, anisotropy.yy, windX, windY].map((table) =>
    tableValue(table, entry),
  );
  const speed = length(wx, wy);
  return speed === 0 ? k : componentAlong(k, xy, yy, wx / speed, wy / speed);
}

/**
 * The extremes over all nodes, since an element's center says little about so large a cell. The
 * cell Péclet number is |w| ℓ/2k, where ℓ is the extent along the wind, divided by the degree.
 */
export function* extremesAtNodes({ grid, coefficients }: SpectralSystem): Steps<PecletExtremes> {
  const { size } = grid.lattice;
  const extremes = { topSpeed: 0, leastDiffusivity: Infinity, topCellPeclet: 0 };
  const tables = [...diffusionEntries(coefficients), coefficients.windX, coefficients.windY];
  // With constant coefficients, one node tells of its whole element.
  const telling = tables.every((table) => typeof table === "number") ? 1 : size;
  yield* withProgress("assemble", grid.count, 30 * telling, (element) => {
    for (let entry = element * size; entry < element * size + telling; entry++) {
      const windX = Math.abs(tableValue(coefficients.windX, entry));
      const windY = Math.abs(tableValue(coefficients.windY, entry));
      const diffusivity = diffusivityAlongWind(coefficients, entry);
      const reach =
        (windX * grid.width[element] + windY * grid.height[element]) / grid.space.degree;
      extremes.topSpeed = Math.max(extremes.topSpeed, length(windX, windY));
      extremes.leastDiffusivity = Math.min(extremes.leastDiffusivity, diffusivity);
      if (reach > 0)
        extremes.topCellPeclet = Math.max(extremes.topCellPeclet, reach / (2 * diffusivity));
    }
  });
  return extremes;
}

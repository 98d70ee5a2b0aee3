import type { Steps } from "../core/steps.ts";
import { extremes, largestDifference } from "../core/vectors.ts";
import { locatorOf } from "../fem/locator.ts";
import { boxSize, domainBox } from "../mesh/domain.ts";
import type { TransportSummary } from "../problem/summary.ts";
import { measureBounds, physicalRange } from "../transport/bounds.ts";
import { FORMULA_COST } from "./coefficients.ts";
import { spectralL2Norm } from "./norms.ts";
import { withProgress } from "./pauses.ts";
import type { PreparedSpectral } from "./prepare-spectral.ts";

/** The part of the summary that the solution alone decides. */
export function* summarizeSolution(
  prepared: PreparedSpectral,
  values: Float64Array,
): Steps<Omit<TransportSummary, "solver" | "milliseconds" | "warnings">> {
  const { meshed, system, dirichletValues, topSpeed } = prepared;
  const { space } = meshed;
  const probes: number[] = [];
  yield* withProgress("assemble", prepared.probes.length, 50 * space.nodesPerCell, (probe) => {
    probes.push(locatorOf(space).valueAt(values, prepared.probes[probe]));
  });
  const u = { ...extremes(values), l2: yield* spectralL2Norm(system.grid, values), probes };
  const comparison = yield* compareWithExact(prepared, values);
  const fixedNodes = space.facetNodes.filter((node) => system.isDirichlet[node]);
  const given = extremes(Float64Array.from(fixedNodes, (node) => dirichletValues[node]));
  const reach = topSpeed * boxSize(domainBox(meshed.domain));
  return {
    nodes: space.nodeCount,
    cells: space.mesh.cellCount,
    fields: { u },
    ...(comparison && { error: comparison.error }),
    bounds: measureBounds(
      physicalRange(prepared, system.coefficients, given),
      u,
      comparison?.range,
    ),
    peclet: {
      global: finiteOrNull(reach === 0 ? 0 : reach / prepared.leastDiffusivity),
      cell: finiteOrNull(prepared.topCellPeclet),
    },
  };
}

function* compareWithExact({ equation, system }: PreparedSpectral, values: Float64Array) {
  const { exact } = equation;
  if (!exact) return undefined;
  const [x, y] = system.grid.space.coordinates;
  const nodal = new Float64Array(values.length);
  yield* withProgress("assemble", nodal.length, FORMULA_COST, (node) => {
    nodal[node] = exact.at(x[node], y[node]);
  });
  const l2 = yield* spectralL2Norm(system.grid, values, exact.at);
  return { error: { l2, max: largestDifference(values, nodal) }, range: extremes(nodal) };
}

function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

import { mapEvents, progress, type Steps } from "../core/steps.ts";
import { addScaled, dot } from "../core/vectors.ts";
import { tableValue } from "../fem/point-table.ts";
import type { Measured } from "../problem/fluxes.ts";
import type { CellMeasures } from "../transport/balance/cell-gauge.ts";
import { steadyEquations } from "../transport/balance/equations.ts";
import { SideGauge } from "../transport/balance/side-gauge.ts";
import { measureEquations } from "../transport/balance/steady-balance.ts";
import { totalStrength } from "../transport/point-sources.ts";
import { systemOperator } from "./operator.ts";
import type { PreparedSpectral } from "./prepare-spectral.ts";
import { forEachNaturalNode, type SpectralSystem } from "./system.ts";

/** F u in every row, also in those of the fixed nodes. */
function* wholeImage(system: SpectralSystem, unknowns: Float64Array): Steps<Float64Array> {
  const image = new Float64Array(unknowns.length);
  const isDirichlet = new Uint8Array(unknowns.length);
  const applying = systemOperator({ ...system, isDirichlet })(unknowns, image);
  yield* mapEvents(applying, () => progress("assemble", 1));
  return image;
}

/** The integrals over the domain, with the nodes as their points. */
function cellMeasures({ problem, system }: PreparedSpectral): CellMeasures {
  const { grid, coefficients } = system;
  const { size } = grid.lattice;
  /** ∫ w·∇u or ∫ s u: the sum of the rows of an operator that has only that term. */
  function* termOf(own: Partial<SpectralSystem["coefficients"]>, unknowns: Float64Array) {
    const alone = { diffusivity: 0, windX: 0, windY: 0, absorption: 0, source: 0, ...own };
    const image = yield* wholeImage({ ...system, coefficients: alone, robin: new Map() }, unknowns);
    return image.reduce((sum, row) => sum + row, 0);
  }
  return {
    // eslint-disable-next-line require-yield
    *sources() {
      let sum = 0;
      for (let element = 0; element < grid.count; element++) {
        const weights = grid.weights[element];
        const source = weights.map((_, i) => tableValue(coefficients.source, element * size + i));
        sum += grid.width[element] * grid.height[element] * dot(weights, source);
      }
      return { source: sum, pointSources: totalStrength(problem.equation.pointSources, 0) };
    },
    *losses({ values }) {
      const { absorption, windX, windY } = coefficients;
      const absorbed = yield* termOf({ absorption }, values);
      return { absorbed, convected: yield* termOf({ windX, windY }, values) };
    },
  };
}

export function* measureSpectral(
  prepared: PreparedSpectral,
  unknowns: Float64Array,
): Steps<Measured> {
  const { problem, system } = prepared;
  const { grid, load } = system;
  const image = yield* wholeImage(system, unknowns);
  const equations = steadyEquations(unknowns, (dof) => load[dof] - image[dof]);
  const sides = new SideGauge(problem, (_, visit) =>
    forEachNaturalNode(grid, problem.boundary, (facet, node, ...data) =>
      visit(facet, grid.dofs.ofNode[node], ...data),
    ),
  );
  const reacted = sides.reacted(equations);
  // At so high a degree the gradient is as good as the residual.
  addScaled(reacted, 1, sides.conductedAcrossSeams(equations.states[0]));
  const cells = problem.scenario.fluxes && cellMeasures(prepared);
  return yield* measureEquations(equations, sides, reacted, cells);
}

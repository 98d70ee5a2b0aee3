import { FacetValues } from "../../fem/facet-values.ts";
import { freezeAt } from "../nonlinear/nodal-field.ts";
import type { ProblemData } from "../problem-data.ts";
import type { State } from "../time/step-error.ts";
import { conormalAt } from "./facet-coefficients.ts";
import { againstShapes, type SideFacet } from "./side-facets.ts";

/** ∂N/∂x and ∂N/∂y of a cell's shape functions, at each point of one of its facets. */
type Slopes = readonly (readonly Float64Array[])[];

/**
 * The diffusive flux by the solution's own gradient. It is an order less accurate than the residual
 * and does not balance, so it serves only where the residual cannot tell.
 */
export class Conduction {
  private readonly problem: ProblemData;
  private readonly slopes: Map<SideFacet, Slopes>;
  private values: FacetValues | undefined;

  constructor(problem: ProblemData) {
    this.problem = problem;
    this.slopes = problem.cache.get("facet slopes", problem.meshed.key, () => new Map());
  }

  /** −∮ N n·K∇u for each of the facet's nodes. */
  through(facet: SideFacet, { time, values }: State): number[] {
    const { ofCell, perCell } = this.problem.dofs;
    freezeAt(this.problem, values);
    const first = facet.cell * perCell;
    const slopes = this.slopesOn(facet);
    return againstShapes(facet.points, (point, q) => {
      const [dx, dy] = slopes[q].map((ofShapes) =>
        ofShapes.reduce((sum, slope, i) => sum + slope * values[ofCell[first + i]], 0),
      );
      const conormal = conormalAt(this.problem, { facet, point, time });
      return -(conormal[0] * dx + conormal[1] * dy);
    });
  }

  private slopesOn(facet: SideFacet): Slopes {
    const known = this.slopes.get(facet);
    if (known) return known;
    this.values ??= new FacetValues(this.problem.space);
    const { gradient } = facet.visitWith(this.values);
    const slopes = facet.points.map((_, q) => gradient[q].map((along) => along.slice()));
    this.slopes.set(facet, slopes);
    return slopes;
  }
}

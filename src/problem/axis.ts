import { formatNumber } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { extremes } from "../core/vectors.ts";
import { AXIS_SLACK } from "../mesh/axis.ts";
import { periodicAxes } from "../mesh/domain.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { isFlowWind, type Scenario, type WindSpec } from "../scenario/scenario.ts";

/** Refuses what a body of revolution cannot have. */
export function checkAxisymmetry({ domain }: Scenario, wind: WindSpec | undefined): void {
  if (!domain.axisymmetric) return;
  if (periodicAxes(domain).includes(0)) {
    throw new InputError(
      "domain.periodic",
      "x is the radius, so a body of revolution can repeat only along y; part the sides, or make the domain plane",
    );
  }
  if (wind && isFlowWind(wind)) {
    throw new InputError(
      "problem.wind",
      "a viscous flow is solved in the plane, and would not conserve volume in a body of revolution; choose potential flow or a formula, or make the domain plane",
    );
  }
}

/** The mesh as the section of a body of revolution. Only a mesh tells what cut-outs leave of a drawing. */
export function revolved(mesh: Mesh): Mesh {
  const [x, y] = mesh.coordinates;
  const { min, max } = extremes(x);
  if (min >= -AXIS_SLACK * (max - min)) return { ...mesh, isAxisymmetric: true };
  throw new InputError(
    "domain.axisymmetric",
    `the domain reaches x = ${formatNumber(min, 3)}, but x is the radius of a body of revolution; move it to x ≥ 0, or keep only the part right of the axis`,
    { point: [min, y[x.indexOf(min)]] },
  );
}

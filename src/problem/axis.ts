import { formatNumber } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { extremes } from "../core/vectors.ts";
import { AXIS_SLACK } from "../mesh/axis.ts";
import { periodicAxes } from "../mesh/domain.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { isFlowWind, type Scenario, type WindSpec } from "../scenario/scenario.ts";

/** Something that a body of revolution cannot have. */
interface AxisFault {
  readonly key: string;
  readonly why: string;
  readonly remedy: string;
}

export function axisymmetryFault({ domain }: Scenario, wind?: WindSpec): AxisFault | undefined {
  if (!domain.axisymmetric) return undefined;
  if (periodicAxes(domain).includes(0)) {
    const why = "x is the radius of a body of revolution, which cannot repeat along it";
    return { key: "domain.periodic", why, remedy: "let it repeat only along y" };
  }
  if (wind && isFlowWind(wind)) {
    const why =
      "a viscous flow is solved in the plane, so it cannot be the wind of a body of revolution";
    return { key: "problem.wind", why, remedy: "choose potential flow or a formula" };
  }
  return undefined;
}

export function checkAxisymmetry(scenario: Scenario, wind?: WindSpec): void {
  const fault = axisymmetryFault(scenario, wind);
  if (!fault) return;
  throw new InputError(fault.key, `${fault.why}; ${fault.remedy}, or make the domain plane`);
}

/** The mesh as the section of a body of revolution. Only a mesh tells what cut-outs leave of a drawing. */
export function revolved(mesh: Mesh): Mesh {
  const [x, y] = mesh.coordinates;
  const { min, max } = extremes(x);
  if (min >= -AXIS_SLACK * (max - min)) return { ...mesh, isAxisymmetric: true };
  throw new InputError(
    "domain.axisymmetric",
    `the domain reaches x = ${formatNumber(min, 3)}, but x is the radius; move it to x ≥ 0, or cut it at the axis`,
    { point: [min, y[x.indexOf(min)]] },
  );
}

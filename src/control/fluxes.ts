import type { Steps } from "../core/steps.ts";
import { addScaled } from "../core/vectors.ts";
import { multiply } from "../linalg/sparse.ts";
import type { Measured } from "../problem/fluxes.ts";
import { measureSteady } from "../transport/balance/steady-balance.ts";
import type { Operators } from "./operators.ts";
import type { Unknowns } from "./optimality-system.ts";
import type { PreparedControl } from "./prepare.ts";
import { controlledSides } from "./reach.ts";

/** The fluxes of the optimal state. A control through a side is part of that side's flux. */
export function measureState(
  { problem, reach }: PreparedControl,
  { whole: { forward, source, sideMass } }: Operators,
  { state, control }: Unknowns,
): Steps<Measured> {
  const { dofs, meshed, space } = problem;
  const outflow = new Float64Array(meshed.sides.length);
  controlledSides(problem, reach)?.forEachNaturalPoint(0, (points, q, isControlled) => {
    const { nodes, value, weight, facet } = points;
    const flux = value[q].reduce(
      (sum, shape, i) => sum + shape * control[dofs.ofNode[nodes[i]]],
      0,
    );
    outflow[space.mesh.boundary.side[facet]] -= isControlled * weight[q] * flux;
  });

  const ofControl = multiply(source, control);
  const load = forward.load.slice();
  addScaled(load, 1, ofControl);
  if (sideMass) addScaled(ofControl, -1, multiply(sideMass, control));
  const gains = { control: ofControl.reduce((sum, part) => sum + part, 0) };
  return measureSteady(problem, { matrix: forward.matrix, load }, state, gains, outflow);
}

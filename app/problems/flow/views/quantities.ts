import { unlessRefused } from "../../../../src/core/input-error.ts";
import { speedOf, vorticityOf } from "../../../../src/flow/derived.ts";
import { readFlowEquation } from "../../../../src/flow/equation.ts";
import type { Frame } from "../../../../src/problem/frame.ts";
import type { FlowScenario } from "../../../../src/scenario/flow-spec.ts";
import type { Scenario } from "../../../../src/scenario/scenario.ts";
import type { QuantityName } from "../../../views/plot.ts";

/** |u − u_exact| of a plane flow. It is zero where the exact velocity has no value. */
function velocityError({ space, fields, time = 0 }: Frame, scenario: Scenario): Float64Array {
  const [u, v] = readFlowEquation(scenario as FlowScenario).exact?.velocity ?? [];
  if (!u || !v) return new Float64Array(space.nodeCount);
  const [x, y] = space.coordinates;
  const errorAt = (node: number): number =>
    Math.hypot(
      fields.vx[node] - u.at(x[node], y[node], time),
      fields.vy[node] - v.at(x[node], y[node], time),
    );
  return fields.vx.map((_, node) => unlessRefused(() => errorAt(node)) ?? 0);
}

/** A quantity at each node of each level. */
export function quantityOf(name: QuantityName, frame: Frame, scenario: Scenario): Float64Array {
  const { fields, space } = frame;
  if (name === "speed") return speedOf(fields);
  if (name === "error") return velocityError(frame, scenario);
  return name === "vorticity" ? vorticityOf(space.mesh, fields) : fields[name];
}

import { speedOf, vorticityOf } from "../../../../src/flow/derived.ts";
import type { Mesh } from "../../../../src/mesh/mesh.ts";
import type { Fields } from "../../../../src/problem/frame.ts";
import type { QuantityName } from "../../../views/plot.ts";

/** A quantity at each node of each level. */
export function quantityOf(name: QuantityName, fields: Fields, mesh: Mesh): Float64Array {
  if (name === "speed") return speedOf(fields);
  return name === "vorticity" ? vorticityOf(mesh, fields) : fields[name];
}

import { CellValues } from "../fem/cell-values.ts";
import { quadratureRule } from "../fem/quadrature.ts";
import { createSpace } from "../fem/space.ts";
import type { Mesh } from "../mesh/mesh.ts";
import type { Fields } from "../problem/frame.ts";

/** |u| at each node. */
export function speedOf({ vx, vy, vz }: Fields): Float64Array {
  const speed = new Float64Array(vx.length);
  for (let node = 0; node < speed.length; node++) {
    speed[node] = Math.sqrt(vx[node] ** 2 + vy[node] ** 2 + (vz ? vz[node] ** 2 : 0));
  }
  return speed;
}

/**
 * ∂v/∂x − ∂u/∂y at each node: the mean over the triangles around it, weighted by area. A flow with
 * a depth gets this component on each of its levels.
 */
export function vorticityOf(mesh: Mesh, { vx, vy }: Fields): Float64Array {
  const { cellVertices, cellCount, vertexCount } = mesh;
  const cell = new CellValues(createSpace(mesh, 1), quadratureRule("triangle", 1));
  const [dx, dy] = cell.gradient[cell.center];
  const vorticity = new Float64Array(vx.length);
  const area = new Float64Array(vx.length);
  for (let index = 0; index < cellCount; index++) {
    cell.moveTo(index);
    for (let base = 0; base < vx.length; base += vertexCount) {
      let curl = 0;
      for (let i = 0; i < 3; i++) {
        const node = base + cellVertices[3 * index + i];
        curl += vy[node] * dx[i] - vx[node] * dy[i];
      }
      for (let slot = 3 * index; slot < 3 * index + 3; slot++) {
        vorticity[base + cellVertices[slot]] += cell.measure * curl;
        area[base + cellVertices[slot]] += cell.measure;
      }
    }
  }
  return vorticity.map((sum, node) => (area[node] > 0 ? sum / area[node] : 0));
}

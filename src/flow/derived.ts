import type { Mesh } from "../mesh/mesh.ts";

type Fields = Readonly<Record<string, Float64Array>>;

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
export function vorticityOf(
  { coordinates: [x, y], cellVertices, vertexCount }: Mesh,
  fields: Fields,
): Float64Array {
  const vorticity = new Float64Array(fields.vx.length);
  const area = new Float64Array(vorticity.length);
  for (let base = 0; base < vorticity.length; base += vertexCount) {
    const u = fields.vx.subarray(base);
    const v = fields.vy.subarray(base);
    for (let first = 0; first < cellVertices.length; first += 3) {
      const a = cellVertices[first];
      const b = cellVertices[first + 1];
      const c = cellVertices[first + 2];
      // Both are twice the true ones. The circulation around the triangle is ∮ u·dl.
      const circulation =
        (u[b] - u[a]) * (x[c] - x[a]) -
        (u[c] - u[a]) * (x[b] - x[a]) +
        (v[b] - v[a]) * (y[c] - y[a]) -
        (v[c] - v[a]) * (y[b] - y[a]);
      const size = (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]);
      for (let slot = first; slot < first + 3; slot++) {
        vorticity[base + cellVertices[slot]] += circulation;
        area[base + cellVertices[slot]] += size;
      }
    }
  }
  return vorticity.map((sum, node) => (area[node] > 0 ? sum / area[node] : 0));
}

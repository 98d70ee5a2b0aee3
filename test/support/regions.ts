import { box } from "./meshes.ts";
import { valueOn } from "./solving.ts";

export function regionBox(name, x, y) {
  return { ...box(name, x, y), region: true };
}

export function regionDisk(name, center, radius) {
  return { name, kind: "circle", center, radius, region: true };
}

/** The unit square `plate`, whose sides 0 to 3 are its bottom, right, top and left, with more shapes. */
export function plateWith(...shapes) {
  return { kind: "shapes", shapes: [box("plate", [0, 1], [0, 1]), ...shapes] };
}

/** Two layers in series, with k = 1 and 4. The flux is 1.6, and u is 0.8 where they meet. */
export const LAYERS = {
  domain: plateWith(regionBox("steel", [0.5, 1], [0, 1])),
  mesh: { kind: "unstructured", size: 0.15 },
  problem: { regions: { steel: { diffusivity: 4 } }, exact: "x < 0.5 ? 1.6x : 0.6 + 0.4x" },
  boundary: [valueOn("plate.3", 0), valueOn("plate.1", 1)],
};

import { formatNumber } from "../../core/format.ts";
import { InputError } from "../../core/input-error.ts";
import { spanOf } from "../../core/vectors.ts";

/** Nodes may stray from their plane by this share of the mesh's width, for rounding. */
const FLATNESS = 1e-6;
/** In a slanted plane all three coordinates are rounded, and some programs write only six digits. */
const SLANTED_FLATNESS = 1e-5;

type Vector = readonly [number, number, number];
type Coordinates = readonly [x: Float64Array, y: Float64Array, z: Float64Array];

export interface Flattened {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Says what x and y are, unless they are those of the file. */
  readonly notes: readonly string[];
}

function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

function unit([x, y, z]: Vector): Vector {
  const length = Math.hypot(x, y, z);
  return [x / length, y / length, z / length];
}

/** The normal of a wide triangle: the first node, the farthest from it, and the farthest aside. */
function normalOf([x, y, z]: Coordinates): Vector {
  const offsets = Array.from(x, (_, i): Vector => [x[i] - x[0], y[i] - y[0], z[i] - z[0]]);
  const longest = (vectors: Vector[]): Vector =>
    vectors.reduce((best, next) => (Math.hypot(...next) > Math.hypot(...best) ? next : best));
  const base = longest(offsets);
  return unit(longest(offsets.map((offset) => cross(base, offset))));
}

/** The new x is level, and the new y climbs the plane, as x and z do on an upright wall. */
function axesOf(normal: Vector): [level: Vector, uphill: Vector] {
  const [a, b] = unit([-normal[1], normal[0], 0]);
  const sign = Math.sign(Math.abs(a) >= Math.abs(b) ? a : b);
  const level: Vector = [sign * a, sign * b, 0];
  const slope = cross(normal, level);
  return [level, slope[2] > 0 ? slope : cross(level, normal)];
}

function formatVector(vector: Vector): string {
  return `(${vector.map((part) => formatNumber(Number(part.toFixed(4)))).join(", ")})`;
}

/** Coordinates in the plane of the nodes, which keep all lengths and angles. */
export function flatten(coordinates: Coordinates, key: string): Flattened {
  const [x, y, z] = coordinates;
  const spans = coordinates.map(spanOf);
  const width = Math.max(...spans);
  const [isOneX, isOneY, isOneZ] = spans.map((span) => span <= FLATNESS * width);
  if (isOneZ) return { x, y, notes: [] };
  if (isOneY) return { x, y: z, notes: ["The mesh lies in the xz plane, so its z is y here."] };
  if (isOneX) {
    const note = "The mesh lies in the yz plane, so its y is x here, and its z is y.";
    return { x: y, y: z, notes: [note] };
  }
  // Adding zero turns −0, which JSON cannot hold, into 0.
  const along = ([a, b, c]: Vector) => x.map((_, i) => a * x[i] + b * y[i] + c * z[i] + 0);
  const normal = normalOf(coordinates);
  if (!(spanOf(along(normal)) <= SLANTED_FLATNESS * width)) {
    throw new InputError(key, "the cells do not all lie in one plane; mesh a flat surface");
  }
  const [level, uphill] = axesOf(normal);
  const note = `The mesh lies in a slanted plane, so x here runs along its ${formatVector(level)}, and y along its ${formatVector(uphill)}.`;
  return { x: along(level), y: along(uphill), notes: [note] };
}

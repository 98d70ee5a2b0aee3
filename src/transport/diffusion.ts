import { formatNumber, formatPoint } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { leastEigenvalue } from "../core/symmetric-tensor.ts";
import type { Coefficient, Formula, Sign } from "../formula/coefficient.ts";
import type { Point } from "../mesh/domain.ts";
import { type Diffusivity, isTensor } from "../scenario/diffusivity.ts";

/** A fault below this share of kxx + kyy is rounding. */
const ROUNDING = 1e-12;

/** What a tensor has besides kxx. */
export interface Anisotropy<Entry> {
  readonly xy: Entry;
  readonly yy: Entry;
}

/** A diffusivity as formulas, as tables, or at a cell's points. */
export interface Diffusion<Entry> {
  /** k, or the entry kxx of a tensor. */
  readonly diffusivity: Entry;
  /** Set if the diffusivity is a tensor. */
  readonly anisotropy?: Anisotropy<Entry>;
}

/** k alone, or kxx, kxy and kyy. */
export function diffusionEntries<Entry>({ diffusivity, anisotropy }: Diffusion<Entry>): Entry[] {
  return anisotropy ? [diffusivity, anisotropy.xy, anisotropy.yy] : [diffusivity];
}

/** k alone, or kxx and kyy. Where these vanish, nothing diffuses. */
export function diagonalEntries<Entry>({ diffusivity, anisotropy }: Diffusion<Entry>): Entry[] {
  return anisotropy ? [diffusivity, anisotropy.yy] : [diffusivity];
}

export function mapAnisotropy<Entry, Changed>(
  anisotropy: Anisotropy<Entry> | undefined,
  change: (entry: Entry) => Changed,
): Anisotropy<Changed> | undefined {
  return anisotropy && { xy: change(anisotropy.xy), yy: change(anisotropy.yy) };
}

export function readDiffusion(
  key: string,
  spec: Diffusivity,
  read: (key: string, formula: Formula, sign?: Sign) => Coefficient,
  dimension: number,
): Diffusion<Coefficient> {
  if (!isTensor(spec)) {
    return { diffusivity: read(key, spec, "non-negative") };
  }
  if (dimension === 1) {
    throw new InputError(key, "a tensor needs two dimensions; on an interval, write one formula");
  }
  const entries = spec.flatMap((row, i) =>
    row.map((formula, j) => read(`${key}[${i}][${j}]`, formula, i === j ? "non-negative" : "any")),
  );
  const [xx, , , yy] = entries;
  return { diffusivity: xx, anisotropy: { xy: guardedCoupling(key, entries), yy } };
}

/** Why four numbers are no diffusion tensor, if they are none. `place` follows the verdict. */
function faultOf([xx, xy, yx, yy]: readonly number[], place: string): string {
  if (!isSymmetric(xx, xy, yx, yy)) {
    return `the tensor is not symmetric${place}: kxy is ${formatNumber(xy)}, but kyx is ${formatNumber(yx)}; write the same formula for both`;
  }
  const least = formatNumber(leastEigenvalue(xx, xy, yy), 3);
  return `the tensor is not positive${place}: in one direction the diffusivity is ${least}; keep kxy² at most kxx·kyy`;
}

function isSymmetric(xx: number, xy: number, yx: number, yy: number): boolean {
  return Math.abs(xy - yx) <= ROUNDING * Math.abs(xx + yy);
}

/** Like a scalar, a tensor may vanish, and it may do so in one direction alone. */
function isSound(xx: number, xy: number, yx: number, yy: number): boolean {
  return isSymmetric(xx, xy, yx, yy) && leastEigenvalue(xx, xy, yy) >= -ROUNDING * (xx + yy);
}

/** kxy, which checks the whole tensor wherever it is evaluated. `entries` go row by row. */
function guardedCoupling(key: string, entries: readonly Coefficient[]): Coefficient {
  const coupling = entries[1];
  const constants = entries.flatMap(({ constant }) => constant ?? []);
  if (constants.length === entries.length) {
    const [xx, xy, yx, yy] = constants;
    if (isSound(xx, xy, yx, yy)) return coupling;
    throw new InputError(key, faultOf(constants, ""));
  }
  const dependsOnTime = entries.some((entry) => entry.dependsOnTime);
  const isMirrored = coupling.signature === entries[2].signature;
  const refusal = (values: readonly number[], point: Point, t = 0): InputError => {
    const when = dependsOnTime ? ` when t = ${formatNumber(t)}` : "";
    return new InputError(key, faultOf(values, ` at ${formatPoint(...point)}${when}`), { point });
  };
  return {
    ...coupling,
    constant: undefined,
    dependsOnTime,
    dependsOnSolution: entries.some((entry) => entry.dependsOnSolution),
    signature: JSON.stringify(entries.map(({ signature }) => signature)),
    at(x, y, t, u) {
      const xx = entries[0].at(x, y, t, u);
      const xy = coupling.at(x, y, t, u);
      const yx = isMirrored ? xy : entries[2].at(x, y, t, u);
      const yy = entries[3].at(x, y, t, u);
      if (isSound(xx, xy, yx, yy)) return xy;
      throw refusal([xx, xy, yx, yy], [x, y], t);
    },
    onBatch(batch) {
      const evaluators = entries.map((entry) => entry.onBatch(batch));
      return () => {
        const [xx, xy, yx, yy] = evaluators.map((evaluate) => evaluate());
        for (let i = 0; i < batch.count; i++) {
          if (isSound(xx[i], xy[i], yx[i], yy[i])) continue;
          throw refusal([xx[i], xy[i], yx[i], yy[i]], [batch.x[i], batch.y[i]], batch.t);
        }
        return xy;
      };
    },
  };
}

import { groupBy } from "../core/group-by.ts";
import { mean } from "../core/vectors.ts";
import { MEASURES } from "./measures.ts";
import type { SweepPoint, SweepResult } from "./run.ts";

/** Coarser points are seldom in the asymptotic range, so only the finest few are fitted. */
export const FITTED_POINTS = 3;
/** An error below this is rounding or the solver's tolerance, and follows no law. */
const NOISE = 1e-11;

export interface FittedOrder {
  /** A place in the sweep's list of methods. */
  readonly method: number;
  /** The value of the other variable, if there are two. */
  readonly otherValue?: number;
  /** For the mesh size, p in error ≈ C hᵖ. */
  readonly order?: number;
  /** For the degree N, q in error ≈ C q⁻ᴺ: what each further degree divides the error by. */
  readonly gainPerDegree?: number;
}

/** The slope of the least-squares line through the points. */
function fittedSlope(xs: readonly number[], ys: readonly number[]): number {
  const meanX = mean(xs);
  const meanY = mean(ys);
  const covariance = mean(xs.map((x, i) => (x - meanX) * (ys[i] - meanY)));
  return covariance / mean(xs.map((x) => (x - meanX) ** 2));
}

/** How fast the error falls along the mesh size, or else along the degree. */
export function fitOrders({
  sweep: { over, measure },
  points,
}: Pick<SweepResult, "sweep" | "points">): FittedOrder[] {
  const kinds = over.map(({ vary }) => vary);
  const isSize = kinds.includes("size");
  const along = kinds.indexOf(isSize ? "size" : "degree");
  if (along < 0 || !MEASURES[measure].isError) return [];
  const errorOf = (point: SweepPoint): number => point.values[measure] ?? 0;
  const fineness = ({ at }: SweepPoint): number => (isSize ? -Math.log(at[along]) : at[along]);

  const curves = groupBy(points, ({ method, at }) => [method, at[1 - along]].join());
  return [...curves.values()].flatMap((curve) => {
    const finest = curve
      .filter((point) => point.status === "solved" && errorOf(point) > NOISE)
      .toSorted((a, b) => fineness(a) - fineness(b))
      .slice(-FITTED_POINTS);
    if (finest.length < 2) return [];
    const rate = -fittedSlope(finest.map(fineness), finest.map(errorOf).map(Math.log));
    const { method, at } = curve[0];
    const fit = isSize ? { order: rate } : { gainPerDegree: Math.exp(rate) };
    return [{ method, otherValue: at[1 - along], ...fit }];
  });
}

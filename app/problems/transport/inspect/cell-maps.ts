import { extremes } from "../../../../src/core/vectors.ts";
import type { CellData } from "../../../../src/problem/solution.ts";
import { CELL_MAPS, type CellMapName, type ColorMapName } from "../../../../src/scenario/view.ts";
import type { CellLayer } from "../../../views/plane/MapPane.tsx";
import { withSomeExtent } from "../../../views/plot-ranges.ts";

/** A map that spans more than this factor is colored by its logarithm. */
const LOG_RATIO = 200;

export const CELL_MAP_TEXTS: Readonly<
  Record<CellMapName, { label: string; symbol: string; meaning: string }>
> = {
  peclet: {
    label: "Cell Péclet number",
    symbol: "Peₕ",
    meaning: "|w|ℓ/2k: convection against diffusion across one cell. Above 1, Galerkin can ring.",
  },
  damkohler: {
    label: "Cell Damköhler number",
    symbol: "Da",
    meaning: "sℓ/|w|: the share of u that is absorbed while the wind crosses one cell.",
  },
  omega: {
    label: "Absorption number ω",
    symbol: "ω",
    meaning: "sℓ²/k: absorption against diffusion across one cell. Above 6, Galerkin undershoots.",
  },
  tau: {
    label: "Stabilization τ",
    symbol: "τ",
    meaning: "The weight of the stabilizing term, which is a time.",
  },
  alpha: { label: "Upwinding α", symbol: "α", meaning: "0 is Galerkin and 1 is full upwinding." },
  beta: {
    label: "Added diffusion β",
    symbol: "β",
    meaning: "The diffusivity is k(1 + β) along the first principal axis.",
  },
  limiter: {
    label: "Diffusion kept by the limiter",
    symbol: "1 − c",
    meaning: "0 is Galerkin, and 1 is the low-order scheme that cannot overshoot.",
  },
};

export function availableMaps({ maps }: CellData): CellMapName[] {
  return CELL_MAPS.filter((name) => maps[name]);
}

/** Infinite values, as where there is no diffusion, take the top color. */
export function cellLayerOf(
  name: CellMapName,
  values: Float64Array,
  colorMap: ColorMapName,
): CellLayer {
  const finite = extremes(values.filter(Number.isFinite));
  const isLog = finite.min > 0 && finite.max > LOG_RATIO * finite.min;
  const shade = (value: number): number => (isLog ? Math.log10(value) : value);
  const range =
    finite.min <= finite.max
      ? { min: shade(finite.min), max: shade(finite.max) }
      : { min: 0, max: 1 };
  const { min, max } = withSomeExtent(range);
  return {
    symbol: CELL_MAP_TEXTS[name].symbol,
    values,
    shades: values.map((value) => Math.min(max, Math.max(min, shade(value)))),
    isLog,
    scale: { colorMap, min, max, tintsBelow: false, tintsAbove: false },
  };
}

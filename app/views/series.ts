import type { MethodSpec } from "../../src/scenario/scenario.ts";
import { SERIES_COUNT, type Theme } from "../store/theme.ts";

/** Each method's place among the theme's series. Methods that share one are seldom compared. */
const OWN_SERIES: Readonly<Record<string, number | undefined>> = {
  galerkin: 0,
  supg: 1,
  fic: 2,
  "fic-absorption": 2,
  "explicit-fic": 2,
  crosswind: 3,
  gls: 3,
  "taylor-galerkin": 3,
  afc: 4,
  sgs: 4,
  "space-time": 4,
  "artificial-diffusion": 5,
  spectral: 5,
  upwind: 6,
  "fic-adaptive": 6,
  lps: 7,
  "petrov-galerkin": 7,
  "fractional-step": 1,
  lagrangian: 1,
  "quasi-implicit": 2,
  stokes: 3,
};

/** The series of methods that are shown together. One whose own is taken gets the first free one. */
export function seriesOfMethods(methods: readonly MethodSpec[]): number[] {
  const own = methods.map(({ kind }) => OWN_SERIES[kind]);
  const all = Array.from({ length: SERIES_COUNT }, (_, series) => series);
  const free = all.filter((series) => !own.includes(series));
  return own.map((series, index) =>
    series !== undefined && own.indexOf(series) === index ? series : (free.shift() ?? 0),
  );
}

/** For a style sheet or a swatch. Canvases and charts take `theme.series`. */
export function seriesVariable(series: number): string {
  return `var(--series-${series + 1})`;
}

export function ghostColor({ muted }: Theme): string {
  return `${muted}80`;
}

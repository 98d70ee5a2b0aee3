import {
  interpolateCividis,
  interpolateInferno,
  interpolateRdBu,
  interpolateViridis,
} from "d3-scale-chromatic";
import type { ColorMapName } from "../../src/scenario/view.ts";
import { roundStep } from "../charts/ticks.ts";

/** Maps values to colors, from `min` at one end of the color map to `max` at the other. */
export interface ColorScale {
  readonly colorMap: ColorMapName;
  readonly min: number;
  readonly max: number;
  /** Whether the ends are physical bounds, beyond which values are tinted. */
  readonly tintsBelow: boolean;
  readonly tintsAbove: boolean;
  /** Whether there are values past the ends, which take the ends' colors. */
  readonly clipsBelow?: boolean;
  readonly clipsAbove?: boolean;
}

type Rgb = readonly [number, number, number];

/** Neither is part of any color map. */
export const TINT_ABOVE: Rgb = [255, 46, 138];
export const TINT_BELOW: Rgb = [64, 224, 255];

/** The palette reaches this share of the scale past each end, where the tints fade in. */
export const PALETTE_MARGIN = 0.02;
export const PALETTE_SIZE = 1024;
const CONTOUR_COUNT = 10;

const INTERPOLATORS: Readonly<Record<ColorMapName, (share: number) => string>> = {
  viridis: interpolateViridis,
  inferno: interpolateInferno,
  cividis: interpolateCividis,
  "cool-warm": (share) => interpolateRdBu(1 - share),
};

export function cssColor([red, green, blue]: Rgb | Uint8Array): string {
  return `rgb(${red} ${green} ${blue})`;
}

/** The interpolators answer with either `#rrggbb` or `rgb(r, g, b)`. */
function readColor(color: string): number[] {
  if (color.startsWith("#"))
    return [1, 3, 5].map((start) => parseInt(color.slice(start, start + 2), 16));
  return (color.match(/\d+/g) ?? []).map(Number);
}

const palettes = new Map<string, Uint8Array>();

/** `PALETTE_SIZE` colors as sRGB bytes with alpha, for the positions 0 to 1 of `palettePosition`. */
export function paletteOf({ colorMap, tintsBelow, tintsAbove }: ColorScale): Uint8Array {
  const key = [colorMap, tintsBelow, tintsAbove].join();
  const known = palettes.get(key);
  if (known) return known;
  const palette = new Uint8Array(4 * PALETTE_SIZE);
  for (let entry = 0; entry < PALETTE_SIZE; entry++) {
    const share = (entry / (PALETTE_SIZE - 1)) * (1 + 2 * PALETTE_MARGIN) - PALETTE_MARGIN;
    const color = readColor(INTERPOLATORS[colorMap](Math.min(1, Math.max(0, share))));
    const [tint, excess] =
      share > 0.5
        ? [TINT_ABOVE, tintsAbove ? share - 1 : 0]
        : [TINT_BELOW, tintsBelow ? -share : 0];
    // The first tenth of the margin stays untinted, so that a value on a bound does not flicker.
    const strength = Math.max(0, excess / PALETTE_MARGIN - 0.1) / 0.9;
    palette.set([...color.map((part, i) => part + strength * (tint[i] - part)), 255], 4 * entry);
  }
  palettes.set(key, palette);
  return palette;
}

/** Where a value lies in the palette. Beyond 0 and 1, the palette's end color applies. */
export function palettePosition({ min, max }: ColorScale, value: number): number {
  return ((value - min) / (max - min) + PALETTE_MARGIN) / (1 + 2 * PALETTE_MARGIN);
}

export function paletteEntry(scale: ColorScale, value: number): number {
  return Math.round(Math.min(1, Math.max(0, palettePosition(scale, value))) * (PALETTE_SIZE - 1));
}

export function colorOf(scale: ColorScale, value: number): string {
  const entry = paletteEntry(scale, value);
  return cssColor(paletteOf(scale).subarray(4 * entry, 4 * entry + 3));
}

/**
 * Contours lie at the multiples of this step strictly inside the scale. One on an end would trace
 * the rounding noise of a plateau.
 */
export function contourStep({ min, max }: ColorScale): number {
  return roundStep((max - min) / CONTOUR_COUNT);
}

export function contourLevels(scale: ColorScale): number[] {
  const step = contourStep(scale);
  const first = Math.ceil(scale.min / step + 0.25);
  const last = Math.floor(scale.max / step - 0.25);
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => (first + i) * step);
}

/** A level is a plateau if this share of the values lies within a twentieth of a step of it. */
const PLATEAU_SHARE = 0.15;
const MAX_SAMPLES = 2000;

/** The index of the level, if any, on which the field lies flat. Its contour would trace only ripples. */
export function plateauIndex(scale: ColorScale, values: Float64Array): number {
  const reach = contourStep(scale) / 20;
  // An odd stride does not keep to one column of a grid.
  const stride = 2 * Math.floor(values.length / MAX_SAMPLES / 2) + 1;
  return contourLevels(scale).findIndex((level) => {
    let near = 0;
    for (let i = 0; i < values.length; i += stride)
      near += Number(Math.abs(values[i] - level) < reach);
    return near * stride > PLATEAU_SHARE * values.length;
  });
}

import { DataTexture, LinearFilter, type Texture, Vector2 } from "three";
import {
  type ColorScale,
  contourLevels,
  contourStep,
  PALETTE_SIZE,
  paletteOf,
  palettePosition,
} from "../color-scale.ts";
import type { Plot } from "../plot.ts";

/** What every shader knows of the color scale. The panes take turns at setting it. */
export const paletteUniforms = {
  palette: { value: null as Texture | null },
  /** The positions in the palette of the levels 0 and 1. */
  paletteSpan: { value: new Vector2() },
  /** The contours are numbered from 0, and lie where x + y · level is a whole number. */
  levelToContour: { value: new Vector2() },
  contourCount: { value: 0 },
};

/** Shader code that reads those uniforms. Colors are sRGB throughout, like the color bar's. */
export const PALETTE_FUNCTIONS = /* glsl */ `
  uniform sampler2D palette;
  uniform vec2 paletteSpan;
  uniform vec2 levelToContour;
  uniform float contourCount;

  vec3 colorAt(float level) {
    return textureLod(palette, vec2(mix(paletteSpan.x, paletteSpan.y, level), 0.5), 0.0).rgb;
  }

  float brightnessOf(vec3 color) {
    return dot(color, vec3(0.3, 0.59, 0.11));
  }
`;

const textures = new Map<Uint8Array, DataTexture>();

function paletteTexture(scale: ColorScale): DataTexture {
  const palette = paletteOf(scale);
  const known = textures.get(palette);
  if (known) return known;
  const texture = new DataTexture(palette, PALETTE_SIZE, 1);
  texture.magFilter = LinearFilter;
  texture.minFilter = LinearFilter;
  texture.needsUpdate = true;
  textures.set(palette, texture);
  return texture;
}

export function choosePalette({ scale, heights }: Plot, showContours: boolean): void {
  paletteUniforms.palette.value = paletteTexture(scale);
  paletteUniforms.paletteSpan.value.set(
    palettePosition(scale, heights.min),
    palettePosition(scale, heights.max),
  );
  const [contours, step] = [contourLevels(scale), contourStep(scale)];
  paletteUniforms.contourCount.value = showContours ? contours.length : 0;
  paletteUniforms.levelToContour.value.set(
    (heights.min - (contours.at(0) ?? heights.min)) / step,
    (heights.max - heights.min) / step,
  );
}

import { DoubleSide, GLSL3, RawShaderMaterial } from "three";
import { cameraUniforms, IS_CUT_OFF } from "./camera-uniforms.ts";
import { PALETTE_FUNCTIONS, paletteUniforms } from "./palette-uniforms.ts";

// WebGL's own lines are one pixel wide, so each segment is a rectangle, spread out on the screen.
const VERTEX_SHADER = /* glsl */ `
  uniform mat4 modelToClip;
  uniform vec2 halfPane;
  uniform float depthPerPixel;
  uniform float overhang;
  uniform float boldness;
  uniform float opacity;
  // The x and y of the segment's start, then of its end.
  in vec4 ends;
  // The levels of the start and the end, then the length of the curve up to this vertex.
  in vec3 relief;
  // Which end (0 or 1), which side (−1 or 1), and the width in pixels.
  in vec3 corner;
  in vec3 tint;
  out vec4 color;
  out float level;
  out float arcLength;

  ${PALETTE_FUNCTIONS}

  void main() {
    vec3 from = (modelToClip * vec4(ends.xy, relief.x, 1.0)).xyz;
    vec3 to = (modelToClip * vec4(ends.zw, relief.y, 1.0)).xyz;
    vec2 along = normalize((to.xy - from.xy) * halfPane + 1e-6);
    vec2 across = vec2(-along.y, along.x);
    float width = boldness * corner.z;

    #ifdef ARROWHEAD
      // A triangle of fixed size, at the middle of its segment.
      float share = 0.5;
      float spread = 1.0 - corner.x;
    #else
      float share = corner.x;
      float spread = 1.0;
    #endif
    vec2 offset = width * (overhang * (corner.x - 0.5) * along + 0.5 * spread * corner.y * across);
    // It floats a few pixels toward the viewer, or it would sink into the surface that it lies on.
    float lift = (3.0 + 1.5 * width) * depthPerPixel;
    gl_Position = vec4(mix(from, to, share) + vec3(offset / halfPane, -lift), 1.0);
    level = mix(relief.x, relief.y, share);
    arcLength = relief.z;

    color = vec4(tint, opacity);
    #if defined(WIND) || defined(DOT)
      // Dark on pale ground.
      if (brightnessOf(colorAt(0.5 * (relief.x + relief.y))) > 0.66) color.rgb = vec3(0.22);
    #endif
    #ifdef WIND
      // Faint on cliffs and spikes, where it would say nothing of the wind.
      float steepness = abs(relief.y - relief.x) / distance(ends.xy, ends.zw);
      color.a *= 1.0 - 0.85 * smoothstep(2.0, 7.0, steepness);
    #endif
  }
`;

const FRAGMENT_SHADER = /* glsl */ `
  precision highp float;
  uniform float dashesPerDiagonal;
  in vec4 color;
  in float level;
  in float arcLength;
  out vec4 pixel;

  ${IS_CUT_OFF}

  void main() {
    if (isCutOff(level)) discard;
    pixel = color;
    #ifdef DASHED
      // White between the dashes, so that it shows on either end of a color map.
      if (fract(arcLength * dashesPerDiagonal) > 0.55) pixel.rgb = vec3(1.0);
    #endif
  }
`;

/** Widths are those of a pane with the floor's diagonal this many pixels long. */
const USUAL_DIAGONAL = 600;
const PIXELS_PER_DASH = 11;

const sizeUniforms = { boldness: { value: 1 }, dashesPerDiagonal: { value: 1 } };

/** Strokes grow a little with the picture, for a projector, and shrink a little on a phone. */
export function sizeStrokes(pixelsPerDiagonal: number): void {
  const boldness = Math.min(1.4, (pixelsPerDiagonal / USUAL_DIAGONAL) ** 0.4);
  sizeUniforms.boldness.value = boldness;
  sizeUniforms.dashesPerDiagonal.value = pixelsPerDiagonal / (boldness * PIXELS_PER_DASH);
}

interface StrokeStyle {
  readonly opacity: number;
  /** The length that is added to a segment, in widths. It closes the gaps at bends. */
  readonly overhang?: number;
  readonly defines?: Partial<Record<"WIND" | "DOT" | "ARROWHEAD" | "DASHED", true>>;
}

function createMaterial({ opacity, overhang = 0, defines = {} }: StrokeStyle): RawShaderMaterial {
  return new RawShaderMaterial({
    glslVersion: GLSL3,
    vertexShader: VERTEX_SHADER,
    fragmentShader: FRAGMENT_SHADER,
    side: DoubleSide,
    transparent: true,
    depthWrite: opacity === 1,
    defines,
    uniforms: {
      ...cameraUniforms,
      ...paletteUniforms,
      ...sizeUniforms,
      opacity: { value: opacity },
      overhang: { value: overhang },
    },
  });
}

export const OUTLINE_STROKE = createMaterial({ opacity: 1, overhang: 0.5 });
export const SLICE_STROKE = createMaterial({ opacity: 0.85, defines: { DASHED: true } });
export const STREAMLINE_STROKE = createMaterial({ opacity: 0.5, defines: { WIND: true } });
export const ARROWHEAD_STROKE = createMaterial({
  opacity: 0.85,
  overhang: 1.5,
  defines: { WIND: true, ARROWHEAD: true },
});
export const NODE_STROKE = createMaterial({ opacity: 0.75, overhang: 1, defines: { DOT: true } });

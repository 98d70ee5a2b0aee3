import { DoubleSide, GLSL3, RawShaderMaterial } from "three";
import { cameraUniforms, IS_CUT_OFF } from "./camera-uniforms.ts";

// WebGL's own lines are one pixel wide, so each segment is a rectangle, spread out on the screen.
const VERTEX_SHADER = /* glsl */ `
  uniform mat4 modelToClip;
  uniform vec2 halfPane;
  uniform float depthPerPixel;
  uniform float overhang;
  uniform float boldness;
  uniform bool isArrowhead;
  // The x and y of the segment's start, then of its end; and the levels of the two.
  in vec4 ends;
  in vec2 levels;
  // Which end (0 or 1), which side (−1 or 1), and the width in pixels.
  in vec3 corner;
  in vec3 tint;
  out vec3 color;
  out float level;

  void main() {
    vec3 from = (modelToClip * vec4(ends.xy, levels.x, 1.0)).xyz;
    vec3 to = (modelToClip * vec4(ends.zw, levels.y, 1.0)).xyz;
    vec2 along = normalize((to.xy - from.xy) * halfPane + 1e-9);
    vec2 across = vec2(-along.y, along.x);
    float width = boldness * corner.z;

    // An arrowhead is a triangle of fixed size, at the middle of its segment.
    float share = isArrowhead ? 0.5 : corner.x;
    float spread = isArrowhead ? 1.0 - corner.x : 1.0;
    vec2 offset = width * (overhang * (corner.x - 0.5) * along + 0.5 * spread * corner.y * across);
    // It floats a few pixels toward the viewer, or it would sink into the surface that it lies on.
    float lift = (4.0 + 2.0 * width) * depthPerPixel;
    gl_Position = vec4(mix(from, to, share) + vec3(offset / halfPane, -lift), 1.0);
    level = mix(levels.x, levels.y, share);
    color = tint;
  }
`;

const FRAGMENT_SHADER = /* glsl */ `
  precision highp float;
  uniform float opacity;
  in vec3 color;
  in float level;
  out vec4 pixel;

  ${IS_CUT_OFF}

  void main() {
    if (isCutOff(level)) discard;
    pixel = vec4(color, opacity);
  }
`;

/** Widths are those of a pane with the floor's diagonal this many pixels long. */
const USUAL_DIAGONAL = 600;
const boldness = { value: 1 };

/** Strokes grow a little with the picture, for a projector, and shrink a little on a phone. */
export function weighStrokes(pixelsPerDiagonal: number): void {
  boldness.value = Math.min(1.4, (pixelsPerDiagonal / USUAL_DIAGONAL) ** 0.4);
}

interface StrokeStyle {
  readonly opacity: number;
  /** The length that is added to a segment, in widths. It closes the gaps at bends. */
  readonly overhang: number;
  readonly isArrowhead?: boolean;
}

function createMaterial({ opacity, overhang, isArrowhead = false }: StrokeStyle) {
  return new RawShaderMaterial({
    glslVersion: GLSL3,
    vertexShader: VERTEX_SHADER,
    fragmentShader: FRAGMENT_SHADER,
    side: DoubleSide,
    transparent: true,
    depthWrite: opacity === 1,
    uniforms: {
      ...cameraUniforms,
      boldness,
      opacity: { value: opacity },
      overhang: { value: overhang },
      isArrowhead: { value: isArrowhead },
    },
  });
}

export const OUTLINE_STROKE = createMaterial({ opacity: 1, overhang: 0.5 });
export const SLICE_STROKE = createMaterial({ opacity: 0.85, overhang: 0 });
export const STREAMLINE_STROKE = createMaterial({ opacity: 0.5, overhang: 0 });
export const ARROWHEAD_STROKE = createMaterial({ opacity: 0.85, overhang: 1.5, isArrowhead: true });

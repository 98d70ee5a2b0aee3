import {
  type DepthModes,
  DoubleSide,
  GLSL3,
  GreaterDepth,
  LessEqualDepth,
  RawShaderMaterial,
} from "three";
import { cameraUniforms } from "../surface/camera-uniforms.ts";
import { PALETTE_FUNCTIONS, paletteUniforms } from "../surface/palette-uniforms.ts";

/** What the shaders know of the pane that is drawn next, beside its camera and its palette. */
export const volumeUniforms = {
  pixelRatio: { value: 1 },
  boldness: { value: 1 },
};

const PATCH_VERTEX_SHADER = /* glsl */ `
  uniform mat4 modelToClip;
  in vec3 place;
  in float level;
  in vec3 tint;
  out float shownLevel;
  out vec3 color;

  void main() {
    shownLevel = level;
    color = tint;
    gl_Position = modelToClip * vec4(place, 1.0);
  }
`;

// Slices are not lit, so that they have the color bar's very colors.
const SLICE_FRAGMENT_SHADER = /* glsl */ `
  precision highp float;
  uniform float pixelRatio;
  in float shownLevel;
  out vec4 pixel;

  ${PALETTE_FUNCTIONS}

  void main() {
    float contour = levelToContour.x + levelToContour.y * shownLevel;
    float nearest = round(contour);
    float spacing = 1.0 / (pixelRatio * length(vec2(dFdx(contour), dFdy(contour))) + 1e-12);
    float isListed = step(-0.5, nearest) * step(nearest + 0.5, contourCount);
    // Contours fade where they crowd, and where the field is so flat that they would trace noise.
    float hasSize = smoothstep(1.5, 5.0, spacing) * (1.0 - smoothstep(1e3, 3e3, spacing));
    float coverage = clamp(0.5 + pixelRatio * (0.5 - abs(contour - nearest) * spacing), 0.0, 1.0);
    pixel = vec4(colorAt(shownLevel) * (1.0 - 0.35 * isListed * hasSize * coverage), 1.0);
  }
`;

const VEIL_FRAGMENT_SHADER = /* glsl */ `
  precision highp float;
  uniform float opacity;
  in vec3 color;
  out vec4 pixel;

  void main() {
    pixel = vec4(color, opacity);
  }
`;

const SOLID_FRAGMENT_SHADER = /* glsl */ `
  precision highp float;
  in float shownLevel;
  out vec4 pixel;

  void main() {
    pixel = vec4(mix(vec3(0.42, 0.44, 0.48), vec3(0.86, 0.87, 0.9), shownLevel), 1.0);
  }
`;

// A line is a ribbon that always faces the viewer.
const RIBBON_VERTEX_SHADER = /* glsl */ `
  uniform mat4 modelToClip;
  uniform vec2 halfPane;
  uniform float depthPerPixel;
  uniform float boldness;
  in vec3 place;
  in vec3 tangent;
  // Which side (−1 or 1), and the width in pixels.
  in vec2 spread;
  in vec3 tint;
  out float across;
  out vec3 color;

  void main() {
    vec3 middle = (modelToClip * vec4(place, 1.0)).xyz;
    vec2 along = normalize((modelToClip * vec4(tangent, 0.0)).xy * halfPane + 1e-9);
    float width = boldness * spread.y;
    vec2 offset = 0.5 * width * spread.x * vec2(-along.y, along.x);
    // It floats toward the viewer, or it would sink into a slice that it lies on.
    gl_Position = vec4(middle + vec3(offset / halfPane, -(1.0 + width) * depthPerPixel), 1.0);
    across = spread.x;
    color = tint;
  }
`;

const RIBBON_FRAGMENT_SHADER = /* glsl */ `
  precision highp float;
  uniform float opacity;
  uniform float roundness;
  in float across;
  in vec3 color;
  out vec4 pixel;

  void main() {
    // Dark toward its edges like a tube, it stands out on any color, and shows which line is in front.
    pixel = vec4(color * (1.0 - roundness * smoothstep(0.25, 1.0, abs(across))), opacity);
  }
`;

interface Style {
  readonly opacity?: number;
  readonly roundness?: number;
  readonly depthFunc?: DepthModes;
}

function createMaterial(vertexShader: string, fragmentShader: string, style: Style = {}) {
  const { opacity = 1, roundness = 0, depthFunc = LessEqualDepth } = style;
  return new RawShaderMaterial({
    glslVersion: GLSL3,
    vertexShader,
    fragmentShader,
    side: DoubleSide,
    // With all of them in one queue, three.js draws them in the order of the scene.
    transparent: true,
    forceSinglePass: true,
    depthWrite: opacity === 1,
    depthFunc,
    uniforms: {
      ...cameraUniforms,
      ...paletteUniforms,
      ...volumeUniforms,
      opacity: { value: opacity },
      roundness: { value: roundness },
    },
  });
}

function ribbon(style?: Style): RawShaderMaterial {
  return createMaterial(RIBBON_VERTEX_SHADER, RIBBON_FRAGMENT_SHADER, style);
}

export const SLICE = createMaterial(PATCH_VERTEX_SHADER, SLICE_FRAGMENT_SHADER);
export const VEIL = createMaterial(PATCH_VERTEX_SHADER, VEIL_FRAGMENT_SHADER, { opacity: 0.14 });
export const SOLID = createMaterial(PATCH_VERTEX_SHADER, SOLID_FRAGMENT_SHADER);
export const EDGE = ribbon();
export const TUBE = ribbon({ roundness: 0.72 });
/** The part of a tube that lies behind a slice shows through it. */
export const HIDDEN_TUBE = ribbon({ opacity: 0.24, depthFunc: GreaterDepth });

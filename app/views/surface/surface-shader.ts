import { IS_CUT_OFF } from "./camera-uniforms.ts";
import { PALETTE_FUNCTIONS } from "./palette-uniforms.ts";

// DETAILED is defined for a sheet that carries gradients and its cells' coordinates.

export const SURFACE_VERTEX_SHADER = /* glsl */ `
  uniform mat4 modelToClip;
  in vec2 ground;
  in vec3 relief;
  out float level;
  // At the rim of a steep triangle, a pixel's center would extrapolate to values that never occur.
  centroid out float innerLevel;
  #ifdef DETAILED
    in vec3 inCell;
    out vec3 cellPlace;
    centroid out vec2 gradient;
  #else
    out vec2 floorPlace;
  #endif

  void main() {
    level = relief.x;
    innerLevel = level;
    #ifdef DETAILED
      cellPlace = inCell;
      gradient = relief.yz;
    #else
      floorPlace = ground;
    #endif
    gl_Position = modelToClip * vec4(ground, level, 1.0);
  }
`;

export const SURFACE_FRAGMENT_SHADER = /* glsl */ `
  precision highp float;
  // The number of a contour that is left out, or −1.
  uniform float plateau;
  uniform float meshStrength;
  uniform float tallness;
  uniform float pixelsPerDiagonal;
  uniform float pixelRatio;
  uniform vec3 toLight;
  in float level;
  centroid in float innerLevel;
  out vec4 pixel;

  ${IS_CUT_OFF}
  ${PALETTE_FUNCTIONS}

  // How much a quantity changes over one CSS pixel.
  float rateOf(float quantity) {
    return pixelRatio * length(vec2(dFdx(quantity), dFdy(quantity))) + 1e-12;
  }

  // The share of this pixel that a line covers. Both lengths are in CSS pixels.
  float coverage(float away, float width) {
    return clamp(0.5 + pixelRatio * (0.5 * width - away), 0.0, 1.0);
  }

  #ifdef DETAILED
    in vec3 cellPlace;
    centroid in vec2 gradient;

    vec3 upwardNormal() {
      return normalize(vec3(-tallness * gradient, 1.0));
    }

    // Edges fade out as they come within a few pixels of each other.
    float edgeAcross(float coordinate) {
      float cellWidth = 1.0 / rateOf(coordinate);
      float away = cellWidth * min(coordinate, 1.0 - coordinate);
      return coverage(away, 0.9) * smoothstep(1.5, 9.0, cellWidth);
    }

    float meshEdge() {
      return max(edgeAcross(cellPlace.x), max(edgeAcross(cellPlace.y), edgeAcross(cellPlace.z)));
    }
  #else
    in vec2 floorPlace;

    vec3 upwardNormal() {
      vec3 place = vec3(floorPlace, tallness * level);
      vec3 normal = normalize(cross(dFdx(place), dFdy(place)));
      return gl_FrontFacing ? normal : -normal;
    }

    float meshEdge() {
      return 0.0;
    }
  #endif

  float contourLine() {
    float contour = levelToContour.x + levelToContour.y * level;
    float nearest = round(contour);
    float spacing = 1.0 / rateOf(contour);
    float isListed = step(-0.5, nearest) * step(nearest + 0.5, contourCount);
    isListed *= step(0.5, abs(nearest - plateau));
    // Contours that would lie many plots apart trace only the noise of a plateau.
    float isSloped = 1.0 - smoothstep(1.0, 3.0, spacing / pixelsPerDiagonal);
    float hasSize = smoothstep(1.5, 5.0, spacing);
    return isListed * isSloped * hasSize * coverage(abs(contour - nearest) * spacing, 1.1);
  }

  // Light is measured against that on level ground, which so keeps the color bar's very colors.
  vec3 lit(vec3 color) {
    vec3 normal = gl_FrontFacing ? upwardNormal() : -upwardNormal();
    float gain = dot(normal, toLight) - toLight.z;
    float shade = max(-gain, 0.0);
    return mix(color, vec3(1.0), 0.5 * max(gain, 0.0)) * (1.0 - 0.5 * shade / (1.0 + 0.45 * shade));
  }

  void main() {
    vec3 color = colorAt(innerLevel);
    float isDark = 1.0 - smoothstep(0.2, 0.36, brightnessOf(color));
    color = lit(color);
    color = mix(color, vec3(0.7 * isDark), meshStrength * meshEdge());
    color = mix(color, vec3(0.0), 0.5 * contourLine());
    if (isCutOff(innerLevel)) discard;
    pixel = vec4(color, 1.0);
  }
`;

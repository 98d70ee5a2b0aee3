import { DoubleSide, GLSL3, RawShaderMaterial, Vector3 } from "three";
import { plateauIndex } from "../color-scale.ts";
import { hasBoldBorders } from "../lattice.ts";
import type { Plot } from "../plot.ts";
import { cameraUniforms } from "./camera-uniforms.ts";
import { paletteUniforms } from "./palette-uniforms.ts";
import type { Projection } from "./projection.ts";
import { SURFACE_FRAGMENT_SHADER, SURFACE_VERTEX_SHADER } from "./surface-shader.ts";

/** The lamp turns with the camera: it hangs above the viewer's left shoulder. */
const LAMP = { right: -0.5, front: 0.48, up: 0.72 };
const MESH_STRENGTH = 0.24;
const BOLD_MESH_STRENGTH = 0.7;

const uniforms = {
  ...cameraUniforms,
  ...paletteUniforms,
  plateau: { value: -1 },
  meshStrength: { value: 0 },
  tallness: { value: 1 },
  pixelsPerDiagonal: { value: 1 },
  pixelRatio: { value: 1 },
  toLight: { value: new Vector3() },
};

function createMaterial(defines: Record<string, boolean>): RawShaderMaterial {
  return new RawShaderMaterial({
    glslVersion: GLSL3,
    vertexShader: SURFACE_VERTEX_SHADER,
    fragmentShader: SURFACE_FRAGMENT_SHADER,
    side: DoubleSide,
    defines,
    uniforms,
  });
}

/** All panes share these for the life of the page, so that each is compiled once. */
export const DETAILED_SURFACE = createMaterial({ DETAILED: true });
export const PLAIN_SURFACE = createMaterial({});

/** Sets the lines and the light for the pane that is drawn next. */
export function dressSurface(
  { scale, values, space }: Plot,
  showMesh: boolean,
  { right, front, tallness, scale: pixelsPerDiagonal }: Projection,
  pixelRatio: number,
): void {
  uniforms.plateau.value = plateauIndex(scale, values);
  const meshStrength = hasBoldBorders(space) ? BOLD_MESH_STRENGTH : MESH_STRENGTH;
  uniforms.meshStrength.value = showMesh ? meshStrength : 0;
  uniforms.tallness.value = tallness;
  uniforms.pixelsPerDiagonal.value = pixelsPerDiagonal;
  uniforms.pixelRatio.value = pixelRatio;
  uniforms.toLight.value.set(
    LAMP.right * right[0] + LAMP.front * front[0],
    LAMP.right * right[1] + LAMP.front * front[1],
    LAMP.up,
  );
}

import { Matrix4, Vector2 } from "three";
import type { Plot } from "../plot.ts";
import { levelReach, type ModelPoint } from "./model.ts";
import type { Projection } from "./projection.ts";

/** The depth buffer reaches this many diagonals of the floor to either side of the plot's middle. */
const DEPTH_REACH = 2;

/** What every shader knows of the camera. The panes take turns at setting it. */
export const cameraUniforms = {
  modelToClip: { value: new Matrix4() },
  /** Half the pane, in CSS pixels. */
  halfPane: { value: new Vector2() },
  depthPerPixel: { value: 0 },
  levelReach: { value: 0 },
};

/** Shader code for the cut at the floor and the ceiling. */
export const IS_CUT_OFF = /* glsl */ `
  uniform float levelReach;

  bool isCutOff(float level) {
    return abs(level - 0.5) > levelReach;
  }
`;

export function aimCamera(projection: Projection, plot: Plot): void {
  const halfWidth = projection.size.width / 2;
  const halfHeight = projection.size.height / 2;
  const depthPerPixel = 1 / (DEPTH_REACH * projection.scale * Math.max(1, projection.tallness));
  const toClip = (point: ModelPoint): number[] => {
    const { left, top } = projection.toScreen(point);
    return [
      left / halfWidth - 1,
      1 - top / halfHeight,
      -depthPerPixel * projection.nearness(point),
    ];
  };
  // The columns of an affine map are the images of the unit vectors, and then of the origin.
  const origin = toClip([0, 0, 0]);
  const column = (unit: ModelPoint): number[] => [
    ...toClip(unit).map((part, i) => part - origin[i]),
    0,
  ];
  const columns = [column([1, 0, 0]), column([0, 1, 0]), column([0, 0, 1]), [...origin, 1]];
  cameraUniforms.modelToClip.value.fromArray(columns.flat());
  cameraUniforms.halfPane.value.set(halfWidth, halfHeight);
  cameraUniforms.depthPerPixel.value = depthPerPixel;
  cameraUniforms.levelReach.value = levelReach(plot);
}

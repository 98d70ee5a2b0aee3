import { createSpace } from "../../src/fem/space.ts";
import type { View } from "../../src/scenario/view.ts";
import { drawPreview, THUMBNAIL_SIZE } from "../gallery/draw-preview.ts";
import type { Picture } from "../store/results.ts";
import { useTheme } from "../store/theme.ts";

/** A result as a thumbnail, in a `data:` address. */
export function smallPicture(picture: Picture, view: View): string {
  const { scenario, backdrop, scene, values, fields = { u: values } } = picture;
  const space = scene?.mesh ? createSpace(scene.mesh, 1, []) : backdrop.space;
  const canvas = Object.assign(document.createElement("canvas"), THUMBNAIL_SIZE);
  const context = canvas.getContext("2d", { willReadFrequently: true });
  const preview = { scenario, backdrop, space, fields, scene };
  if (context) drawPreview(context, preview, view, useTheme.getState());
  return canvas.toDataURL();
}

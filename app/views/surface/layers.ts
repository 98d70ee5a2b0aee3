import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DynamicDrawUsage,
  LinearSRGBColorSpace,
  type Material,
  type Mesh,
} from "three";
import { length } from "../../../src/core/vectors.ts";
import type { Space } from "../../../src/fem/space.ts";
import { type Segment, valueAtPin } from "./curves.ts";
import { meshOf } from "./layered-scene.ts";
import type { Floor } from "./model.ts";
import type { Sheet } from "./sheet.ts";
import { DETAILED_SURFACE, PLAIN_SURFACE } from "./surface-material.ts";

/** Something drawn in a pane. When the field changes, it rewrites one buffer and keeps the rest. */
export interface Layer extends Mesh {
  lift(levels: Float64Array): void;
}

function layerOf(
  triangles: Uint32Array,
  attributes: Record<string, BufferAttribute>,
  material: Material,
  lift: Layer["lift"],
): Layer {
  const geometry = new BufferGeometry().setIndex(new BufferAttribute(triangles, 1));
  for (const [name, attribute] of Object.entries(attributes)) {
    geometry.setAttribute(name, attribute);
  }
  return Object.assign(meshOf(geometry, material), { lift });
}

export function surfaceLayer(sheet: Sheet): Layer {
  const relief = new BufferAttribute(sheet.relief, sheet.reliefSize).setUsage(DynamicDrawUsage);
  const attributes = {
    relief,
    ground: new BufferAttribute(sheet.ground, 2),
    ...(sheet.inCell && { inCell: new BufferAttribute(sheet.inCell, 3) }),
  };
  const material = sheet.inCell ? DETAILED_SURFACE : PLAIN_SURFACE;
  // The sheet has raised itself; its buffer only has to be sent again.
  return layerOf(sheet.triangles, attributes, material, () => (relief.needsUpdate = true));
}

/** The corners of a segment's rectangle: which end, and which side. */
const CORNERS = [
  [0, -1],
  [1, -1],
  [1, 1],
  [0, 1],
];
const RECTANGLE = [0, 1, 2, 0, 2, 3];
/** Dashes are measured off as if the vertical axis were this share of the floor's diagonal. */
const USUAL_TALLNESS = 0.6;

export function strokeLayer(
  segments: readonly Segment[],
  space: Space,
  floor: Floor,
  material: Material,
): Layer {
  const attributeOf = (size: number): BufferAttribute =>
    new BufferAttribute(new Float32Array(size * CORNERS.length * segments.length), size);
  const ends = attributeOf(4);
  const corner = attributeOf(3);
  const tint = attributeOf(3);
  const relief = attributeOf(3).setUsage(DynamicDrawUsage);
  const triangles = new Uint32Array(RECTANGLE.length * segments.length);
  const runs = new Float64Array(segments.length);

  const rgb = new Color();
  segments.forEach(({ from, to, color, width }, index) => {
    const [fromX, toX] = [from, to].map((pin) =>
      floor.toModelX(valueAtPin(pin, space.coordinates[0])),
    );
    const [fromY, toY] = [from, to].map((pin) =>
      floor.toModelY(valueAtPin(pin, space.coordinates[1])),
    );
    runs[index] = length(toX - fromX, toY - fromY);
    // Naming the working color space keeps three.js from converting: the shader writes sRGB as is.
    rgb.setStyle(color, LinearSRGBColorSpace);
    const first = CORNERS.length * index;
    CORNERS.forEach(([end, side], i) => {
      ends.setXYZW(first + i, fromX, fromY, toX, toY);
      corner.setXYZ(first + i, end, side, width);
      tint.setXYZ(first + i, rgb.r, rgb.g, rgb.b);
    });
    RECTANGLE.forEach((vertex, i) => (triangles[RECTANGLE.length * index + i] = first + vertex));
  });

  return layerOf(triangles, { ends, corner, tint, relief }, material, (levels) => {
    let arcLength = 0;
    segments.forEach(({ from, to }, index) => {
      const start = valueAtPin(from, levels);
      const end = valueAtPin(to, levels);
      const stride = length(runs[index], USUAL_TALLNESS * (end - start));
      for (let i = 0; i < CORNERS.length; i++) {
        relief.setXYZ(CORNERS.length * index + i, start, end, arcLength + CORNERS[i][0] * stride);
      }
      arcLength += stride;
    });
    relief.needsUpdate = true;
  });
}

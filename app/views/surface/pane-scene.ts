import { Camera, type Material, Scene, type WebGLRenderer } from "three";
import type { View } from "../../../src/scenario/view.ts";
import { usePrint } from "../../store/print.ts";
import type { Theme } from "../../store/theme.ts";
import { hasRoomForNodes } from "../lattice.ts";
import { facetLook, type Plot } from "../plot.ts";
import { sliceLineIn } from "../slice-line.ts";
import { aimCamera } from "./camera-uniforms.ts";
import {
  nodeSegments,
  outlineSegments,
  type Segment,
  sliceSegments,
  windDensity,
  windSegments,
} from "./curves.ts";
import { type Layer, strokeLayer, surfaceLayer } from "./layers.ts";
import { floorOf, levelsOf } from "./model.ts";
import { choosePalette } from "./palette-uniforms.ts";
import type { Projection } from "./projection.ts";
import { sheetOf } from "./sheet.ts";
import {
  ARROWHEAD_STROKE,
  NODE_STROKE,
  OUTLINE_STROKE,
  SLICE_STROKE,
  STREAMLINE_STROKE,
  sizeStrokes,
} from "./stroke-material.ts";
import { dressSurface } from "./surface-material.ts";

/** All that decides a pane's picture. */
export interface Subject extends Pick<
  View,
  "showMesh" | "showContours" | "showStreamlines" | "slice"
> {
  readonly plot: Plot;
  readonly projection: Projection;
  readonly theme: Theme;
}

/** Some layers, and what they were built from. */
interface Part {
  readonly inputs: readonly unknown[];
  readonly layers: readonly Layer[];
}

/** The shaders take the camera from `aimCamera`; three.js only needs there to be one. */
const CAMERA = new Camera();

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}

/** A plot is made anew whenever a solve starts, although its picture is still the old one. */
export function looksTheSame(a: Pick<Subject, "plot">, b: Pick<Subject, "plot">): boolean {
  const inputsOf = ({ plot, ...settings }: Pick<Subject, "plot">): unknown[] => [
    plot.picture,
    plot.values,
    ...Object.values(plot.heights),
    ...Object.values(plot.scale),
    ...Object.values(settings),
  ];
  return isSameList(inputsOf(a), inputsOf(b));
}

/** One pane's geometry. Each part is rebuilt only when something that it depends on has changed. */
export class PaneScene {
  private readonly scene = new Scene();
  private readonly parts = new Map<string, Part>();
  private levels: Float64Array | undefined;

  draw(renderer: WebGLRenderer, subject: Subject): void {
    const layers = this.layersOf(subject);
    this.scene.clear().add(...layers.map(({ mesh }) => mesh));
    aimCamera(subject.projection, subject.plot);
    choosePalette(subject.plot);
    dressSurface(subject.plot, subject, subject.projection, renderer.getPixelRatio());
    sizeStrokes(subject.projection.scale);
    renderer.render(this.scene, CAMERA);
  }

  /** Frees the graphics card's buffers. */
  dispose(): void {
    for (const name of this.parts.keys()) this.discard(name);
  }

  private layersOf({
    plot,
    projection,
    theme,
    slice,
    showMesh,
    showStreamlines,
  }: Subject): Layer[] {
    const { space, box } = plot;
    const { streamlines } = plot.picture.backdrop;
    const floor = floorOf(box);
    const stroke = (segments: readonly Segment[], material: Material): Layer =>
      strokeLayer(segments, space, floor, material);

    const sheet = sheetOf(plot, projection);
    const levels = levelsOf(plot);
    const isNewField = levels !== this.levels;
    this.levels = levels;

    const part = (name: string, inputs: readonly unknown[], build: () => Layer[]) => {
      const known = this.parts.get(name);
      const isKept = known && isSameList(known.inputs, inputs);
      if (!isKept) this.discard(name);
      const layers = isKept ? known.layers : build();
      this.parts.set(name, { inputs, layers });
      if (isNewField || !isKept) for (const layer of layers) layer.lift(levels);
      return layers;
    };

    const surface = part("surface", [sheet], () => [surfaceLayer(sheet)]);
    const density = windDensity(projection.scale);
    const wind = part("wind", [space, streamlines, density, showStreamlines], () => {
      if (!showStreamlines) return [];
      const { lines, arrowheads } = windSegments(space, streamlines, density);
      return [stroke(lines, STREAMLINE_STROKE), stroke(arrowheads, ARROWHEAD_STROKE)];
    });
    const sliceLine = part("slice", [space, slice], () => [
      stroke(sliceSegments(space, sliceLineIn(box, slice)), SLICE_STROKE),
    ]);
    const looks = Array.from({ length: space.mesh.boundary.count }, (_, i) => facetLook(plot, i));
    const outline = part("outline", [space, theme, ...looks], () => {
      const segments = outlineSegments(space, (facet) => ({
        color: theme.conditions[looks[facet]],
        width: looks[facet] === "insulated" ? 2 : 3.6,
      }));
      return [stroke(segments, OUTLINE_STROKE)];
    });
    const showsNodes =
      showMesh &&
      hasRoomForNodes(space, 4 * floor.halfWidth * floor.halfDepth * projection.scale ** 2);
    const nodes = part("nodes", [space, showsNodes], () =>
      showsNodes ? [stroke(nodeSegments(space), NODE_STROKE)] : [],
    );
    const { hidesSlice } = usePrint.getState();
    return [...surface, ...nodes, ...wind, ...(hidesSlice ? [] : sliceLine), ...outline];
  }

  private discard(name: string): void {
    for (const { mesh } of this.parts.get(name)?.layers ?? []) mesh.geometry.dispose();
    this.parts.delete(name);
  }
}

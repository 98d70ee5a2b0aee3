import { openSpace } from "../../../src/fem/periodic-space.ts";
import type { Material } from "three";
import type { View } from "../../../src/scenario/view.ts";
import { usePrint } from "../../store/print.ts";
import { canShowNodes } from "../lattice.ts";
import { facetLooks } from "../plot.ts";
import { sliceLineIn } from "../slice-line.ts";
import { streamlinesOnShow } from "../wind-on-show.ts";
import {
  curveSegments,
  nodeSegments,
  outlineSegments,
  patchSegments,
  type Segment,
  sliceSegments,
  windDensity,
  windSegments,
} from "./curves.ts";
import { LayeredScene, type Subject } from "./layered-scene.ts";
import { type Layer, strokeLayer, surfaceLayer } from "./layers.ts";
import { floorOf, levelsOf } from "./model.ts";
import { choosePalette } from "./palette-uniforms.ts";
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
import { innerCurves, pointSourcePlaces } from "../inner-marks.ts";

const REGION_OUTLINE = { color: "#ffffff", width: 2.2 };
const POINT_SOURCE = { color: "#19202b", width: 9 };

type SurfaceSubject = Subject & Pick<View, "showMesh" | "slice"> & { readonly showsSlice: boolean };

/** When only the field changes, the layers are lifted to it and not rebuilt. */
export class SurfaceScene extends LayeredScene<SurfaceSubject, Layer> {
  private readonly liftedTo = new WeakMap<Layer, Float64Array>();

  protected dress(subject: SurfaceSubject, pixelRatio: number): void {
    choosePalette(subject.plot, subject.showContours);
    dressSurface(subject.plot, subject.showMesh, subject.projection, pixelRatio);
    sizeStrokes(subject.projection.scale);
  }

  protected layersOf(subject: SurfaceSubject): Layer[] {
    const { plot, projection, theme, slice, showMesh, showStreamlines } = subject;
    const { space, box } = plot;
    const streamlines = showStreamlines && streamlinesOnShow(plot);
    const floor = floorOf(box);
    const stroke = (segments: readonly Segment[], material: Material): Layer =>
      strokeLayer(segments, space, floor, material);

    const sheet = sheetOf(plot, projection);
    const surface = this.part("surface", [sheet], () => [surfaceLayer(sheet)]);
    const density = windDensity(projection.scale);
    const wind = this.part("wind", [space, streamlines, density], () => {
      if (!streamlines) return [];
      const { lines, arrowheads } = windSegments(space, streamlines, density);
      return [stroke(lines, STREAMLINE_STROKE), stroke(arrowheads, ARROWHEAD_STROKE)];
    });
    const sliceLine = this.part("slice", [space, slice], () => [
      stroke(sliceSegments(space, sliceLineIn(box, slice)), SLICE_STROKE),
    ]);
    const looks = facetLooks(plot);
    const outline = this.part("outline", [space, theme, ...looks], () => {
      const segments = outlineSegments(openSpace(space), (facet) => ({
        color: theme.conditions[looks[facet]],
        width: ["insulated", "periodic", "axis"].includes(looks[facet]) ? 2 : 3.6,
      }));
      return [stroke(segments, OUTLINE_STROKE)];
    });
    const { patches = [] } = plot;
    const patchLines = this.part("patches", [space, theme, ...patches], () =>
      patches.map((patch) =>
        stroke(patchSegments(space, patch, theme.conditions[patch.look]), OUTLINE_STROKE),
      ),
    );
    const { picture } = plot;
    const { boundary } = picture.scenario;
    const sources = pointSourcePlaces(picture.scenario);
    const marks = this.part("inner marks", [space, theme, boundary, String(sources)], () => {
      const lines = innerCurves(picture).flatMap(({ points, look }) =>
        curveSegments(
          space,
          points,
          look ? { color: theme.conditions[look], width: 3 } : REGION_OUTLINE,
        ),
      );
      const dots = sources.flatMap((at) => curveSegments(space, [at, at], POINT_SOURCE));
      return [
        ...(lines.length > 0 ? [stroke(lines, OUTLINE_STROKE)] : []),
        ...(dots.length > 0 ? [stroke(dots, NODE_STROKE)] : []),
      ];
    });
    const showsNodes =
      showMesh &&
      canShowNodes(space, 4 * floor.halfWidth * floor.halfDepth * projection.scale ** 2);
    const nodes = this.part("nodes", [space, showsNodes], () =>
      showsNodes ? [stroke(nodeSegments(space), NODE_STROKE)] : [],
    );
    const hidesSlice = !subject.showsSlice || usePrint.getState().hidesSlice;
    const layers = [
      ...surface,
      ...nodes,
      ...wind,
      ...marks,
      ...patchLines,
      ...(hidesSlice ? [] : sliceLine),
      ...outline,
    ];
    const levels = levelsOf(plot);
    for (const layer of layers) {
      if (this.liftedTo.get(layer) !== levels) layer.lift(levels);
      this.liftedTo.set(layer, levels);
    }
    return layers;
  }
}

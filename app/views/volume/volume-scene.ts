import type { Mesh } from "three";
import type { View } from "../../../src/scenario/view.ts";
import { facetLooks, type FlowMoment } from "../plot.ts";
import { LayeredScene, type Subject } from "../surface/layered-scene.ts";
import { choosePalette } from "../surface/palette-uniforms.ts";
import { frameLayers, lidLayers, sliceLayers, streamlineLayers, veilLayers } from "./layers.ts";
import { volumeUniforms } from "./materials.ts";
import { AXES, cutsIn, shownAxes, type Volume } from "./volume.ts";

interface VolumeSubject extends Subject, Pick<View, "cuts" | "hiddenCuts"> {
  readonly flow: FlowMoment;
  readonly volume: Volume;
}

/** Widths are those of a box whose diagonal is this many pixels long. */
const USUAL_DIAGONAL = 700;

/** Turning the box rebuilds nothing, and moving a slice only that slice. */
export class VolumeScene extends LayeredScene<VolumeSubject> {
  protected dress({ plot, projection, showContours }: VolumeSubject, pixelRatio: number): void {
    choosePalette({ ...plot, heights: plot.scale }, showContours);
    volumeUniforms.pixelRatio.value = pixelRatio;
    const diagonal = projection.scale * Math.hypot(1, projection.tallness);
    volumeUniforms.boldness.value = Math.min(1.4, (diagonal / USUAL_DIAGONAL) ** 0.4);
  }

  protected layersOf(subject: VolumeSubject): Mesh[] {
    const { plot, flow, volume, theme, showStreamlines } = subject;
    const { space, scale } = plot;
    const { fields, levels, nodal } = flow;
    const frame = { space, levels, fields };
    const cuts = cutsIn(volume, subject.cuts);
    const looks = facetLooks(plot);

    const slices = AXES.flatMap((axis) => {
      const isShown = shownAxes(subject.hiddenCuts).includes(axis);
      const inputs = [nodal, scale.min, scale.max, cuts[axis], isShown, volume, theme];
      return this.part(`slice ${axis}`, inputs, () =>
        isShown ? sliceLayers(frame, nodal, scale, { axis, at: cuts[axis] }, volume, theme) : [],
      );
    });
    const streamlines = this.part("streamlines", [fields.vx, volume, showStreamlines], () =>
      showStreamlines ? streamlineLayers(frame, volume) : [],
    );
    const lid = this.part("lid", [fields.vx, volume, theme], () =>
      lidLayers(frame, looks, volume, theme),
    );
    const sides = [space, volume, theme, looks.join()];
    const veils = this.part("veils", sides, () => veilLayers(space.mesh, looks, volume, theme));
    const edges = this.part("frame", sides, () => frameLayers(space.mesh, looks, volume, theme));
    // The slices paint over the veils, which would falsify their colors.
    return [...veils, ...slices, ...streamlines, ...lid, ...edges];
  }
}

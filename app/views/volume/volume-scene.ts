import { Camera, type Mesh, Scene, type WebGLRenderer } from "three";
import type { View } from "../../../src/scenario/view.ts";
import type { Theme } from "../../store/theme.ts";
import { contourLevels, contourStep } from "../color-scale.ts";
import { facetLook, type FlowMoment, type Plot } from "../plot.ts";
import { aimCamera } from "../surface/camera-uniforms.ts";
import { choosePalette } from "../surface/palette-uniforms.ts";
import type { Projection } from "../surface/projection.ts";
import { frameLayers, lidLayers, sliceLayers, streamlineLayers, veilLayers } from "./layers.ts";
import { volumeUniforms } from "./materials.ts";
import { AXES, cutsIn, shownAxes, type Volume } from "./volume.ts";

/** All that decides a pane's picture. */
export interface VolumeSubject extends Pick<
  View,
  "cuts" | "hiddenCuts" | "showContours" | "showStreamlines"
> {
  readonly plot: Plot;
  readonly flow: FlowMoment;
  readonly volume: Volume;
  readonly projection: Projection;
  readonly theme: Theme;
}

/** The shaders take the camera from `aimCamera`; three.js only needs there to be one. */
const CAMERA = new Camera();
/** Widths are those of a box whose diagonal is this many pixels long. */
const USUAL_DIAGONAL = 700;

function dress({ plot, projection, showContours }: VolumeSubject, pixelRatio: number): void {
  const { scale } = plot;
  const [contours, step] = [contourLevels(scale), contourStep(scale)];
  aimCamera(projection, plot);
  choosePalette({ ...plot, heights: scale });
  volumeUniforms.contourCount.value = showContours ? contours.length : 0;
  volumeUniforms.levelToContour.value.set(
    (scale.min - (contours.at(0) ?? scale.min)) / step,
    (scale.max - scale.min) / step,
  );
  volumeUniforms.pixelRatio.value = pixelRatio;
  const diagonal = projection.scale * Math.hypot(1, projection.tallness);
  volumeUniforms.boldness.value = Math.min(1.4, (diagonal / USUAL_DIAGONAL) ** 0.4);
}

/** One pane's geometry. Turning the box rebuilds nothing, and moving a slice only that slice. */
export class VolumeScene {
  private readonly scene = new Scene();
  private readonly parts = new Map<string, { inputs: readonly unknown[]; layers: Mesh[] }>();

  draw(renderer: WebGLRenderer, subject: VolumeSubject): void {
    this.scene.clear().add(...this.layersOf(subject));
    dress(subject, renderer.getPixelRatio());
    renderer.render(this.scene, CAMERA);
  }

  /** Frees the graphics card's buffers. */
  dispose(): void {
    for (const name of this.parts.keys()) this.discard(name);
  }

  private layersOf(subject: VolumeSubject): Mesh[] {
    const { plot, flow, volume, theme, showStreamlines } = subject;
    const { space, scale } = plot;
    const { fields, levels, nodal } = flow;
    const stack = { space, levels };
    const cuts = cutsIn(volume, subject.cuts);
    const looks = Array.from({ length: space.mesh.boundary.count }, (_, i) => facetLook(plot, i));

    const slices = AXES.flatMap((axis) => {
      const isShown = shownAxes(subject.hiddenCuts).includes(axis);
      const inputs = [nodal, scale.min, scale.max, cuts[axis], isShown, volume, theme];
      return this.part(`slice ${axis}`, inputs, () =>
        isShown ? sliceLayers(stack, nodal, scale, { axis, at: cuts[axis] }, volume, theme) : [],
      );
    });
    const streamlines = this.part("streamlines", [fields.vx, volume, showStreamlines], () =>
      showStreamlines ? streamlineLayers(stack, fields, volume) : [],
    );
    const lid = this.part("lid", [fields.vx, volume, theme], () =>
      lidLayers(stack, fields, looks, volume, theme),
    );
    const sides = [space, volume, theme, looks.join()];
    const veils = this.part("veils", sides, () => veilLayers(stack, looks, volume, theme));
    const frame = this.part("frame", sides, () => frameLayers(stack, looks, volume, theme));
    // The slices paint over the veils, which would falsify their colors.
    return [...veils, ...slices, ...streamlines, ...lid, ...frame];
  }

  private part(name: string, inputs: readonly unknown[], build: () => Mesh[]): Mesh[] {
    const known = this.parts.get(name);
    if (known?.inputs.every((input, i) => input === inputs[i])) return known.layers;
    this.discard(name);
    const layers = build();
    this.parts.set(name, { inputs, layers });
    return layers;
  }

  private discard(name: string): void {
    for (const { geometry } of this.parts.get(name)?.layers ?? []) geometry.dispose();
    this.parts.delete(name);
  }
}

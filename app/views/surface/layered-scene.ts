import { type BufferGeometry, Camera, type Material, Mesh, Scene, type WebGLRenderer } from "three";
import type { Theme } from "../../store/theme.ts";
import type { Plot } from "../plot.ts";
import { aimCamera } from "./camera-uniforms.ts";
import type { Projection } from "./projection.ts";

/** With the settings that each kind of scene adds, all that decides a pane's picture. */
export interface Subject {
  readonly plot: Plot;
  readonly projection: Projection;
  readonly theme: Theme;
  readonly showContours: boolean;
  readonly showStreamlines: boolean;
}

/** The shaders take the camera from `aimCamera`; three.js only needs there to be one. */
const CAMERA = new Camera();

export function meshOf(geometry: BufferGeometry, material: Material): Mesh {
  const mesh = new Mesh(geometry, material);
  // The shaders place the vertices, so three.js cannot tell what is in view.
  mesh.frustumCulled = false;
  return mesh;
}

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}

/** A plot is made anew whenever a solve starts, although its picture is still the old one. */
export function looksTheSame(a: Subject, b: Subject): boolean {
  const inputsOf = ({ plot, ...settings }: Subject): unknown[] => [
    plot.picture,
    plot.values,
    ...Object.values(plot.heights),
    ...Object.values(plot.scale),
    ...Object.values(settings),
  ];
  return isSameList(inputsOf(a), inputsOf(b));
}

/** One pane's geometry. Each part is rebuilt only when something that it depends on has changed. */
export abstract class LayeredScene<Shown extends Subject, Layer extends Mesh = Mesh> {
  private readonly scene = new Scene();
  private readonly parts = new Map<string, { inputs: readonly unknown[]; layers: Layer[] }>();

  /** In the order in which they are drawn. */
  protected abstract layersOf(subject: Shown): Layer[];
  /** Sets the shaders' uniforms, which all panes share. */
  protected abstract dress(subject: Shown, pixelRatio: number): void;

  draw(renderer: WebGLRenderer, subject: Shown): void {
    this.scene.clear().add(...this.layersOf(subject));
    aimCamera(subject.projection, subject.plot);
    this.dress(subject, renderer.getPixelRatio());
    renderer.render(this.scene, CAMERA);
  }

  /** Frees the graphics card's buffers. */
  dispose(): void {
    for (const name of this.parts.keys()) this.discard(name);
  }

  protected part(name: string, inputs: readonly unknown[], build: () => Layer[]): Layer[] {
    const known = this.parts.get(name);
    if (known && isSameList(known.inputs, inputs)) return known.layers;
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

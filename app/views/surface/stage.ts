import { Vector2, WebGLRenderer } from "three";
import { BEFORE_COPY, densityOf, usePrint } from "../../export/print.ts";
import { looksTheSame, type Subject } from "./pane-scene.ts";

type AnySubject = Pick<Subject, "plot" | "projection">;

/** What draws one pane. */
interface PaneDrawer<Shown extends AnySubject> {
  draw(renderer: WebGLRenderer, subject: Shown): void;
  dispose(): void;
}

/** The page's one WebGL canvas. It lies behind the panes, and draws each where its element is. */
export class Stage {
  private readonly renderer: WebGLRenderer;
  private readonly shown = new Map<
    PaneDrawer<AnySubject>,
    { element: Element; subject: AnySubject }
  >();
  private isDrawPending = false;

  constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.renderer = new WebGLRenderer({ canvas, context });
    this.renderer.autoClear = false;
    this.renderer.sortObjects = false;
    canvas.setAttribute("aria-hidden", "true");
    canvas.addEventListener("webglcontextrestored", () => this.requestDraw());
    canvas.addEventListener(BEFORE_COPY, () => this.draw());
    usePrint.subscribe(() => this.requestDraw());
  }

  /** Puts the canvas in `host`, until the returned function is called. */
  mount(host: HTMLElement): () => void {
    const canvas = this.renderer.domElement;
    host.append(canvas);
    this.requestDraw();
    return () => canvas.remove();
  }

  show<Shown extends AnySubject>(scene: PaneDrawer<Shown>, element: Element, subject: Shown): void {
    const before = this.shown.get(scene)?.subject;
    this.shown.set(scene, { element, subject });
    if (!before || !looksTheSame(before, subject)) this.requestDraw();
  }

  hide(scene: PaneDrawer<AnySubject>): void {
    this.shown.delete(scene);
    scene.dispose();
    this.requestDraw();
  }

  /** Draws once, just before the browser next paints, however often it is asked until then. */
  requestDraw(): void {
    if (this.isDrawPending) return;
    this.isDrawPending = true;
    requestAnimationFrame(() => this.isDrawPending && this.draw());
  }

  private draw(): void {
    this.isDrawPending = false;
    const { renderer } = this;
    const whole = renderer.domElement.parentElement?.getBoundingClientRect();
    if (!whole || whole.width < 1 || whole.height < 1) return;
    const height = Math.floor(whole.height);
    this.resize(Math.floor(whole.width), height);
    renderer.setScissorTest(false);
    // Transparent, so that the axes show through.
    renderer.setClearAlpha(0);
    renderer.clear();
    renderer.setScissorTest(true);
    for (const [scene, { element, subject }] of this.shown) {
      const { size } = subject.projection;
      const corner = element.getBoundingClientRect();
      const left = corner.left - whole.left;
      // WebGL counts from the bottom.
      const bottom = height - (corner.top - whole.top) - size.height;
      renderer.setViewport(left, bottom, size.width, size.height);
      renderer.setScissor(left, bottom, size.width, size.height);
      scene.draw(renderer, subject);
    }
  }

  /** Setting a canvas's size allocates it anew, even if the size is the same. */
  private resize(width: number, height: number): void {
    const { renderer } = this;
    const pixelRatio = densityOf(usePrint.getState());
    if (renderer.getPixelRatio() !== pixelRatio) renderer.setPixelRatio(pixelRatio);
    const old = renderer.getSize(new Vector2());
    if (old.x !== width || old.y !== height) renderer.setSize(width, height);
  }
}

function createStage(): Stage | undefined {
  const canvas = document.createElement("canvas");
  // Asking first keeps three.js from reporting a missing context as an error.
  const context = canvas.getContext("webgl2", { alpha: true, antialias: true });
  return context ? new Stage(canvas, context) : undefined;
}

/** Undefined without WebGL. Browsers allow few contexts, so this one lasts as long as the page. */
export const stage = createStage();

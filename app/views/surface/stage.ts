import { Vector2, WebGLRenderer } from "three";
import { BEFORE_COPY, densityOf, usePrint } from "../../store/print.ts";
import { type LayeredScene, looksTheSame, type Subject } from "./layered-scene.ts";
import { useStage } from "./stage-store.ts";

/** The page's one WebGL canvas. It lies behind the panes, and draws each where its element is. */
export class Stage {
  private readonly renderer: WebGLRenderer;
  private readonly shown = new Map<LayeredScene<Subject>, { element: Element; subject: Subject }>();
  private readonly stopFollowingPrint: () => void;
  private isDrawPending = false;

  constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.renderer = new WebGLRenderer({ canvas, context });
    this.renderer.autoClear = false;
    this.renderer.sortObjects = false;
    canvas.setAttribute("aria-hidden", "true");
    canvas.addEventListener(BEFORE_COPY, (event) => {
      this.draw();
      if (context.isContextLost()) event.preventDefault();
    });
    this.stopFollowingPrint = usePrint.subscribe(() => this.requestDraw());
  }

  dispose(): void {
    this.stopFollowingPrint();
    this.renderer.dispose();
  }

  /** Puts the canvas in `host`, until the returned function is called. */
  mount(host: HTMLElement): () => void {
    const canvas = this.renderer.domElement;
    host.append(canvas);
    this.requestDraw();
    return () => canvas.remove();
  }

  show<Shown extends Subject>(scene: LayeredScene<Shown>, element: Element, subject: Shown): void {
    const before = this.shown.get(scene)?.subject;
    this.shown.set(scene, { element, subject });
    if (!before || !looksTheSame(before, subject)) this.requestDraw();
  }

  hide(scene: LayeredScene<Subject>): void {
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

/** Sets up a stage on a new context, if there is none and the browser grants one. */
export function openStage(): void {
  if (useStage.getState().stage) return;
  const canvas = document.createElement("canvas");
  // Asking first keeps three.js from reporting a missing context as an error.
  const context = canvas.getContext("webgl2", { alpha: true, antialias: true });
  if (!context) return;
  const stage = new Stage(canvas, context);
  // Asking for another at once could take it from another frame, which would do the same in turn.
  canvas.addEventListener(
    "webglcontextlost",
    () => {
      stage.dispose();
      useStage.setState({ stage: undefined, isLost: true });
    },
    { once: true },
  );
  canvas.addEventListener("webglcontextrestored", openStage, { once: true });
  useStage.setState({ stage, isLost: false });
}

openStage();

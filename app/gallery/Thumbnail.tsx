import { useEffect, useRef, useState } from "react";
import type { Example } from "../../src/scenario/examples/example.ts";
import { type Theme, useTheme } from "../store/theme.ts";
import { drawGraph, drawSurface } from "./field-thumbnail.ts";
import { drawFlowMap } from "./flow-thumbnail.ts";
import { type Preview, requestPreview, usePreviews } from "./previews.ts";
import { sketchOf } from "./sketches.ts";
import { drawVolume } from "./volume-thumbnail.ts";

function draw(
  context: CanvasRenderingContext2D,
  example: Example,
  preview: Preview,
  theme: Theme,
): void {
  const { scenario, space, fields } = preview;
  const { problem } = scenario;
  const { view } = example;
  const sketch = sketchOf(example);
  const [values] = Object.values(fields);
  context.reset();
  if (problem.kind === "flow" && problem.depth)
    drawVolume(context, preview, problem.depth, view, theme);
  else if (sketch) drawFlowMap(context, preview, view, theme, sketch.window);
  else if (space.mesh.dimension === 1) drawGraph(context, space, values, theme.accent);
  else drawSurface(context, space, values, view.orbit);
}

/** The picture of an example, which is solved only once it is scrolled into view. */
export function Thumbnail({ example }: { readonly example: Example }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [isInView, setIsInView] = useState(false);
  const preview = usePreviews((previews) => previews[example.id]);
  const theme = useTheme();

  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setIsInView(entries[entries.length - 1].isIntersecting),
    );
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);

  useEffect(
    () => (isInView && !preview ? requestPreview(example) : undefined),
    [isInView, preview, example],
  );

  useEffect(() => {
    const context = canvas.current?.getContext("2d", { willReadFrequently: true });
    if (!context || !preview) return undefined;
    // One task for each thumbnail keeps the page responsive while they are drawn.
    const timer = setTimeout(() => draw(context, example, preview, theme));
    return () => clearTimeout(timer);
  }, [preview, example, theme]);

  return <canvas ref={canvas} width={240} height={200} aria-hidden />;
}

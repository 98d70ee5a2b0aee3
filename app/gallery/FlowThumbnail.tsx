import { useEffect, useRef, useState } from "react";
import type { Example } from "../../src/scenario/examples/example.ts";
import { useTheme } from "../store/theme.ts";
import { requestFlowPreview, useFlowPreviews } from "./flow-previews.ts";
import { drawFlowMap } from "./flow-thumbnail.ts";
import type { Sketch } from "./sketches.ts";
import { drawVolume } from "./volume-thumbnail.ts";

/** The picture of an example with a flow in it, which is solved only once it is scrolled into view. */
export function FlowThumbnail({
  example,
  sketch,
}: {
  readonly example: Example;
  readonly sketch: Sketch;
}) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [isInView, setIsInView] = useState(false);
  const preview = useFlowPreviews((previews) => previews[example.id]);
  const theme = useTheme();

  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setIsInView(entries[entries.length - 1].isIntersecting),
    );
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);

  useEffect(
    () => (isInView && !preview ? requestFlowPreview(example, sketch) : undefined),
    [isInView, preview, example, sketch],
  );

  useEffect(() => {
    const context = canvas.current?.getContext("2d", { willReadFrequently: true });
    if (!context || !preview) return undefined;
    const { problem } = preview.scenario;
    // One task for each thumbnail keeps the page responsive while they are drawn.
    const timer = setTimeout(() => {
      context.reset();
      if (problem.kind === "flow" && problem.depth)
        drawVolume(context, preview, problem.depth, example.view, theme);
      else drawFlowMap(context, preview, example.view, theme, sketch.window);
    });
    return () => clearTimeout(timer);
  }, [preview, example, sketch, theme]);

  return <canvas ref={canvas} width={240} height={200} aria-hidden />;
}

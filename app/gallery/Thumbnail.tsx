import { useEffect, useRef, useState } from "react";
import { useTheme } from "../store/theme.ts";
import { drawPreview, THUMBNAIL_SIZE } from "./draw-preview.ts";
import { requestPreview, type Subject, usePreviews } from "./previews.ts";
import type { Sketch } from "./sketches.ts";

interface ThumbnailProps {
  readonly subject: Subject;
  readonly sketch?: Sketch;
}

/** The picture of a scenario, which is solved only once it is scrolled into view. */
export function Thumbnail({ subject, sketch }: ThumbnailProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [isInView, setIsInView] = useState(false);
  const preview = usePreviews((previews) => previews[subject.id]);
  const theme = useTheme();

  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setIsInView(entries[entries.length - 1].isIntersecting),
    );
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);

  useEffect(
    () => (isInView && preview === undefined ? requestPreview(subject, sketch) : undefined),
    [isInView, preview, subject, sketch],
  );

  useEffect(() => {
    const context = canvas.current?.getContext("2d", { willReadFrequently: true });
    if (!context || !preview) return undefined;
    // One task for each thumbnail keeps the page responsive while they are drawn.
    const timer = setTimeout(() => drawPreview(context, preview, subject.view, theme, sketch));
    return () => clearTimeout(timer);
  }, [preview, subject, sketch, theme]);

  return <canvas ref={canvas} className="thumbnail" {...THUMBNAIL_SIZE} aria-hidden />;
}

import type { Data, Layout, PlotDatum, PlotlyHTMLElement } from "plotly.js";
import { useEffect, useEffectEvent, useRef } from "react";
import { PartFault } from "../controls/PartFault.tsx";
import { useHasFailures } from "../controls/retry.ts";
import { remPixels, type Size, useSize } from "../controls/use-size.ts";
import { type Theme, useTheme } from "../store/theme.ts";
import type * as Plotly from "./plotly.ts";

/** Plotly takes tens of milliseconds to draw, so a chart yields to a dragged slider. */
const MIN_REST_MILLISECONDS = 120;
const LONGEST_REST_MILLISECONDS = 600;
const REST_PER_WORK = 8;

interface PlotAreaProps {
  /** Undefined while it is being fetched. */
  readonly plotly: typeof Plotly | undefined;
  /** Called only when it is time to draw. */
  readonly figure: (size: Size) => { readonly traces: Data[]; readonly layout: Partial<Layout> };
  readonly onPick?: (point: PlotDatum) => void;
}

/** Plotly reads a subset of HTML in its texts. */
export function asPlainText(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

export function themedLayout(theme: Theme, isLarge = false): Partial<Layout> {
  return {
    margin: isLarge ? { l: 68, r: 16, t: 12, b: 52 } : { l: 40, r: 12, t: 10, b: 36 },
    paper_bgcolor: theme.paper,
    plot_bgcolor: theme.paper,
    font: { family: theme.font, size: (isLarge ? 0.875 : 0.75) * remPixels(), color: theme.muted },
    showlegend: false,
  };
}

/** The box that Plotly draws in. */
export function PlotArea({ plotly, figure, onPick }: PlotAreaProps) {
  const [element, { width, height }] = useSize();
  const hasFailures = useHasFailures();
  const drawn = useRef({ contents: "", look: "", paper: "", restsUntil: 0 });
  const paper = useTheme((theme) => theme.paper);
  const pick = useEffectEvent((point: PlotDatum) => onPick?.(point));

  useEffect(() => {
    const target = element.current;
    if (!plotly || !target || width === 0) return undefined;
    const listen = (plot: PlotlyHTMLElement): void => {
      plot.removeAllListeners("plotly_click");
      plot.on("plotly_click", ({ points }) => pick(points[0]));
    };
    const look = [width, height].join();
    const draw = (): void => {
      const { traces, layout: unsized } = figure({ width, height });
      const layout = { ...unsized, width, height };
      const contents = JSON.stringify([traces, layout]);
      if (contents === drawn.current.contents) return;
      const start = performance.now();
      void plotly.react(target, traces, layout, { displayModeBar: false });
      // The element has its methods from the start of the first drawing, until it is purged.
      listen(target as unknown as PlotlyHTMLElement);
      const now = performance.now();
      drawn.current = {
        contents,
        look,
        paper,
        restsUntil: now + Math.max(MIN_REST_MILLISECONDS, REST_PER_WORK * (now - start)),
      };
    };
    // A figure may be copied in another theme within one frame.
    if (drawn.current.paper && drawn.current.paper !== paper) return draw();
    // New data can wait, but a chart in the old size looks broken.
    const rest = look === drawn.current.look ? drawn.current.restsUntil - performance.now() : 0;
    const timer = setTimeout(draw, Math.min(LONGEST_REST_MILLISECONDS, rest));
    return () => clearTimeout(timer);
  }, [plotly, element, figure, paper, width, height]);

  useEffect(() => {
    const target = element.current;
    return () => void (target && plotly?.purge(target));
  }, [plotly, element]);

  return (
    <div className="chart">
      {!plotly && hasFailures && <PartFault reason="its code could not be loaded" />}
      <div ref={element} />
    </div>
  );
}

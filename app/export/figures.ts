import type { Layout } from "plotly.js";
import { flushSync } from "react-dom";
import type { Snapshot } from "../../src/problem/events.ts";
import { applyTheme, useTheme } from "../store/theme.ts";
import { figureNumber } from "../charts/ticks.ts";
import { createContext, paintSheet } from "./paint.ts";
import { usePrint } from "../store/print.ts";
import { sheetAsSvg, sheetOf, type SheetOptions } from "./sheet.ts";
import { trimmed } from "./trim.ts";

/** Safari draws on no canvas of more pixels, and graphics cards on none with a longer side. */
const MAX_PIXELS = 16_000_000;
const LONGEST_SIDE = 8000;

/** A chart is redrawn a moment after its size changes. */
const LOOK_AGAIN_MILLISECONDS = 50;
const MAX_LOOKS = 60;

type PlotlyElement = Element & { readonly layout?: Partial<Layout> };

export interface Look {
  /** The scenario's title, or nothing if it is not to be shown. */
  readonly title: string;
  readonly isOnWhite: boolean;
  readonly showsSlice: boolean;
}

/** The part of the stage that is the picture, without the controls around it. */
export function findPicture(): Element | null {
  return document.querySelector(".stage-picture :is(.figure, .inspect-line, .line-views)");
}

export function findCharts(): Element[] {
  return [...document.querySelectorAll(".chart-section")].filter(
    (chart) => chart.clientWidth > 0 && chart.querySelector(".main-svg"),
  );
}

export function sheetOptions({ title, showsSlice }: Look, shown?: Snapshot): SheetOptions {
  // The iterates of a velocity are steps toward a steady flow.
  const count = `${shown?.frame.vector ? "Step" : "Iterate"} ${shown?.moment}`;
  const moment = shown?.kind === "frame" ? `t = ${figureNumber(shown.moment, 3)}` : count;
  return { heading: [title, shown && moment].filter(Boolean).join(" · "), showsSlice };
}

/** Waits until the figure's charts have been drawn in the present theme and at their present size. */
async function chartsCatchUp(figure: Element): Promise<void> {
  const plots = [...figure.querySelectorAll<PlotlyElement>(".js-plotly-plot")];
  const isCurrent = ({ layout, clientWidth, clientHeight }: PlotlyElement): boolean =>
    layout?.paper_bgcolor === useTheme.getState().paper &&
    layout.width === clientWidth &&
    layout.height === clientHeight;
  for (let look = 0; look < MAX_LOOKS && !plots.every(isCurrent); look++)
    await new Promise((resolve) => setTimeout(resolve, LOOK_AGAIN_MILLISECONDS));
}

/** Has the page itself drawn as the figure should look for as long as `work` takes. */
export async function whilePosed<Result>(
  figure: Element,
  look: Look,
  density: number | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  const changesTheme = look.isOnWhite && useTheme.getState().isDark;
  try {
    flushSync(() => {
      if (changesTheme) useTheme.setState(applyTheme(false));
      if (density) usePrint.setState({ density, hidesSlice: !look.showsSlice });
    });
    figure.toggleAttribute("data-posed", true);
    await chartsCatchUp(figure);
    await document.fonts.ready;
    return await work();
  } finally {
    figure.removeAttribute("data-posed");
    if (changesTheme) useTheme.setState(applyTheme(true));
    usePrint.setState({}, true);
  }
}

/** Has the page drawn light for `work`, which must not wait. All is over before the next frame. */
export function onWhiteAtOnce<Result>(work: () => Result): Result {
  if (!useTheme.getState().isDark) return work();
  try {
    flushSync(() => useTheme.setState(applyTheme(false)));
    return work();
  } finally {
    flushSync(() => useTheme.setState(applyTheme(true)));
  }
}

/** Four pixels for each of the page's, or three for a large picture. */
export function printDensity({ clientWidth: width, clientHeight: height }: Element): number {
  const wanted = 4 ** 2 * width * height <= MAX_PIXELS ? 4 : 3;
  return Math.min(wanted, LONGEST_SIDE / Math.max(width, height));
}

export async function pngOf(figure: Element, look: Look, shown?: Snapshot): Promise<Blob> {
  const density = printDensity(figure);
  const context = await whilePosed(figure, look, density, async () => {
    const sheet = sheetOf(figure, sheetOptions(look, shown));
    const painted = createContext(density * sheet.box.width, density * sheet.box.height);
    await paintSheet(painted, sheet, density);
    return painted;
  });
  const png = await new Promise<Blob | null>((resolve) =>
    trimmed(context, density).toBlob(resolve),
  );
  if (!png) throw new Error("this browser has no room for so large a picture");
  return png;
}

/** `name` is the file's title, which is not drawn. */
export function svgOf(figure: Element, name: string, look: Look, shown?: Snapshot): Promise<Blob> {
  return whilePosed(figure, look, undefined, async () => {
    const text = await sheetAsSvg(sheetOf(figure, sheetOptions(look, shown)), name);
    return new Blob([text], { type: "image/svg+xml" });
  });
}

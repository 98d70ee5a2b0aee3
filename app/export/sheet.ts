import { escapeXml } from "../../src/io/xml.ts";
import { remPixels } from "../controls/use-size.ts";
import { useTheme } from "../store/theme.ts";
import { fontRulesFor } from "./fonts.ts";
import { type Mark, marksOf } from "./html-markup.ts";
import { tag } from "./svg-markup.ts";

/** What is there only to be pointed at, or to be read beside a figure. */
const CONTROLS =
  "button, select, input, details, .grip, .hover-tip, .hover-dot, .hoverlayer, .draglayer, .visually-hidden, .chart-section > .hint, .map-instead > .hint, .cut-sliders, .cut-handle";
const SLICE = ".handle, .slice-line, .slice-halo";
/** These lie behind the surface's canvas. All else lies in front of any canvas. */
const BACKDROPS = ".surface-axes";

const MARGIN = 8;

export interface SheetOptions {
  /** A line above the figure; none if it is empty. */
  readonly heading: string;
  readonly showsSlice: boolean;
}

/** A figure taken from the page, in the window's coordinates, from back to front. */
export interface Sheet {
  readonly box: DOMRect;
  readonly paper: string;
  readonly behind: readonly Mark[];
  readonly canvases: readonly HTMLCanvasElement[];
  readonly inFront: readonly Mark[];
}

/** The box of whole pixels around the given ones, with a margin. */
function boxAround(boxes: readonly DOMRect[]): DOMRect {
  const left = Math.floor(Math.min(...boxes.map((box) => box.left))) - MARGIN;
  const top = Math.floor(Math.min(...boxes.map((box) => box.top))) - MARGIN;
  const right = Math.ceil(Math.max(...boxes.map((box) => box.right))) + MARGIN;
  const bottom = Math.ceil(Math.max(...boxes.map((box) => box.bottom))) + MARGIN;
  return new DOMRect(left, top, right - left, bottom - top);
}

function headingMark(heading: string, below: DOMRect): Mark {
  const { ink, font } = useTheme.getState();
  // A long title shrinks to fit: a letter is about 0.6 of the size wide.
  const size = Math.min(1.1 * remPixels(), below.width / (0.6 * heading.length));
  const height = 2 * remPixels();
  const attributes = {
    x: below.left + below.width / 2,
    y: below.top - 0.4 * height,
    fill: ink,
    "text-anchor": "middle",
    "font-family": font,
    "font-size": size,
    "font-weight": 600,
    style: "font-variant-numeric:tabular-nums",
  };
  const box = new DOMRect(below.left, below.top - height, below.width, height);
  return { markup: tag("text", attributes, escapeXml(heading)), box };
}

export function sheetOf(figure: Element, { heading, showsSlice }: SheetOptions): Sheet {
  const omitted = showsSlice ? CONTROLS : `${CONTROLS}, ${SLICE}`;
  const behind = [...figure.querySelectorAll(BACKDROPS)].flatMap((axes) => marksOf(axes, omitted));
  const canvases = [...figure.querySelectorAll("canvas")];
  const inFront = marksOf(figure, `${omitted}, ${BACKDROPS}`);
  const boxes = inFront.map(({ box }) => box);
  if (heading) inFront.push(headingMark(heading, boxAround(boxes)));
  const { paper } = useTheme.getState();
  return { box: boxAround(inFront.map(({ box }) => box)), paper, behind, canvases, inFront };
}

/** A whole SVG file that shows `box` of the window, with `density` pixels for each CSS pixel. */
export async function svgText(contents: string, box: DOMRect, density = 1): Promise<string> {
  const fonts = await fontRulesFor(contents, useTheme.getState().font);
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    width: density * box.width,
    height: density * box.height,
    viewBox: [box.x, box.y, box.width, box.height].join(" "),
  };
  return tag("svg", attributes, `${contents}\n${tag("style", {}, fonts)}`);
}

export function markupOf(marks: readonly Mark[]): string {
  return marks.map(({ markup }) => markup).join("\n");
}

/** For a sheet without canvases. */
export function sheetAsSvg({ box, paper, behind, inFront }: Sheet, title: string): Promise<string> {
  const { x, y, width, height } = box;
  const ground = tag("rect", { x, y, width, height, fill: paper });
  return svgText(
    tag("title", {}, escapeXml(title)) + ground + markupOf([...behind, ...inFront]),
    box,
  );
}

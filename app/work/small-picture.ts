import { findPicture } from "../export/figures.ts";
import { createContext, paintSheet } from "../export/paint.ts";
import { sheetOf } from "../export/sheet.ts";
import { trimmed } from "../export/trim.ts";
import { BEFORE_COPY } from "../store/print.ts";

const SIZE = { width: 240, height: 200 } as const;
/** The share of the thumbnail that the drawing fills. */
const FILL = 0.94;

/** The first pane's field, without the axes and marks that lie over it. */
function copyOfField(canvas: HTMLCanvasElement, pane: Element): CanvasRenderingContext2D {
  const [box, place] = [pane, canvas].map((element) => element.getBoundingClientRect());
  const context = createContext(box.width, box.height);
  canvas.dispatchEvent(new Event(BEFORE_COPY));
  context.drawImage(canvas, place.left - box.left, place.top - box.top, place.width, place.height);
  return context;
}

/** A plot on a line has no canvas, and is copied as an exported figure is. */
async function copyOfFigure(figure: Element): Promise<CanvasRenderingContext2D> {
  const sheet = sheetOf(figure, { heading: "", showsSlice: false });
  const context = createContext(sheet.box.width, sheet.box.height);
  await paintSheet(context, sheet, 1);
  return context;
}

/** What the stage shows now, as a thumbnail in a `data:` address. */
export async function smallPicture(): Promise<string | undefined> {
  const figure = findPicture();
  if (!figure) return undefined;
  const canvas = figure.querySelector("canvas");
  const pane = figure.querySelector(".pane-body") ?? figure;
  const copy = trimmed(canvas ? copyOfField(canvas, pane) : await copyOfFigure(pane), 0.5);
  const scale = FILL * Math.min(SIZE.width / copy.width, SIZE.height / copy.height);
  const [width, height] = [scale * copy.width, scale * copy.height];
  const context = createContext(SIZE.width, SIZE.height);
  context.imageSmoothingQuality = "high";
  context.drawImage(copy, (SIZE.width - width) / 2, (SIZE.height - height) / 2, width, height);
  return context.canvas.toDataURL();
}

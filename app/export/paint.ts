import type { Mark } from "./html-markup.ts";
import { BEFORE_COPY } from "../store/print.ts";
import { markupOf, type Sheet, svgText } from "./sheet.ts";

export function createContext(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("this browser has no room for so large a picture");
  return context;
}

async function imageOf(marks: readonly Mark[], box: DOMRect, density: number) {
  const text = await svgText(markupOf(marks), box, density);
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
  try {
    await image.decode();
    return image;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

function paintCanvases(
  context: CanvasRenderingContext2D,
  { box, canvases }: Sheet,
  places: readonly DOMRect[],
  density: number,
): void {
  canvases.forEach((canvas, i) => {
    const { left, top } = places[i];
    // The canvas has this density itself. On whole pixels it is copied, and not resampled.
    const [x, y] = [left - box.left, top - box.top].map((shift) => Math.round(density * shift));
    context.globalAlpha = Number(getComputedStyle(canvas).opacity);
    const hasPicture = canvas.dispatchEvent(new Event(BEFORE_COPY, { cancelable: true }));
    if (!hasPicture) throw new Error("the browser stopped drawing in 3D meanwhile; try again");
    context.drawImage(canvas, x, y);
  });
  context.globalAlpha = 1;
}

/**
 * Paints a sheet from the context's corner, with `density` pixels for each CSS pixel. If the page
 * `isAboutToChange`, its canvases are copied at once, which takes a second picture's memory.
 */
export async function paintSheet(
  context: CanvasRenderingContext2D,
  sheet: Sheet,
  density: number,
  { isAboutToChange = false } = {},
): Promise<void> {
  const { box, paper, behind, canvases, inFront } = sheet;
  const { width, height } = context.canvas;
  const places = canvases.map((canvas) => canvas.getBoundingClientRect());
  const copy = isAboutToChange ? createContext(width, height) : undefined;
  if (copy) paintCanvases(copy, sheet, places, density);
  const back = behind.length > 0 ? await imageOf(behind, box, density) : undefined;
  const front = await imageOf(inFront, box, density);

  context.fillStyle = paper;
  context.fillRect(0, 0, width, height);
  if (back) context.drawImage(back, 0, 0);
  if (copy) context.drawImage(copy.canvas, 0, 0);
  else paintCanvases(context, sheet, places, density);
  context.drawImage(front, 0, 0);
}

import type { Size } from "../controls/use-size.ts";
import type { AxesBox } from "./Axes.tsx";

// Shares a figure out among its panes and color bars. Every arrangement is tried, and the one with
// the largest pictures wins. Constant lengths are in rem, and all others in pixels.

/** A map keeps its domain's proportions. A surface may grow taller, and has its labels with it. */
export type PictureShape =
  | { readonly kind: "map"; readonly aspect: number; readonly labelMargin: number }
  | { readonly kind: "solid"; readonly aspect: number; readonly tallestAspect: number };

export interface FigureContents {
  readonly paneCount: number;
  readonly barCount: number;
  readonly shape: PictureShape;
  /** The letters of the longest heading, or 0 if there are no headings. */
  readonly headingLength: number;
  /** Set if the panes take all the room that they can get, and are not cut to their pictures. */
  readonly isLoose?: boolean;
}

export interface Place extends Size {
  readonly left: number;
  readonly top: number;
}

export interface PanePlace {
  /** With its heading. */
  readonly place: Place;
  /** Around a map's frame. Panes share the axes on the left and at the bottom of the figure. */
  readonly margins: AxesBox;
  readonly hasXAxis: boolean;
  readonly hasYAxis: boolean;
}

export interface FigureLayout {
  readonly panes: readonly PanePlace[];
  readonly columns: number;
  readonly picture: Size;
  readonly heading: { readonly height: number; readonly lines: number; readonly hasRange: boolean };
  readonly bars: { readonly place: Place; readonly isLevel: boolean; readonly columns: number };
  /** Set if the figure is so small that its type is, too. */
  readonly isSmall: boolean;
}

interface Arrangement {
  readonly columns: number;
  readonly barsAt: "side" | "foot" | "vacancy";
  readonly hasAxes: boolean;
}

/** Between a map and its frame, for the outline and the slice's knobs. */
export const MAP_INSET = 0.5;
const X_AXIS_HEIGHT = 1.5;
const X_TITLE_WIDTH = 0.9;
const Y_TITLE_HEIGHT = 1.2;
const SOLID_LABELS = { width: 3.6, height: 2.4 };
/** A surface that is turned may get this much wider. */
const TURNING_SLACK = 1.2;
const UPRIGHT_BAR = { width: 4.1, minHeight: 5.5, maxHeight: 24 };
const LEVEL_BAR = { height: 2.1, minWidth: 7, usualWidth: 11, maxWidth: 26 };
const MAX_GAP = 1.25;
const SMALL_FIGURE_AREA = 700;
/** A heading's letter, and its swatch or its range, in units of its font size. */
const HEADING = { letter: 0.56, swatch: 1.5, range: 8, lineHeight: 1.25 };

/** An arrangement's pictures count for this share of their size, for each thing that it gives up. */
const WORTH = { noAxes: 0.75, noAxesIfSmall: 0.9, barAtFoot: 0.95, vacancy: 0.9, stacked: 0.94 };

function headingFor(letters: number, width: number, fontSize: number): FigureLayout["heading"] {
  if (letters === 0) return { height: 0, lines: 0, hasRange: false };
  const spare = width / fontSize - HEADING.letter * letters - HEADING.swatch;
  const lines = spare < 0 ? 2 : 1;
  const height = Math.ceil((lines * HEADING.lineHeight + 0.25) * fontSize);
  return { height, lines, hasRange: spare >= HEADING.range };
}

/** What the bars take from the figure's width or height, and the grid that they stand in. */
interface Strip extends Size {
  readonly columns: number;
  readonly rows: number;
}

/** The bars' place next to the panes, in the middle of the figure's side or foot. */
function stripBeside(panes: Place, strip: Strip, size: Size, rem: number): Place {
  if (strip.height > 0) {
    const width = Math.min(size.width, strip.columns * LEVEL_BAR.maxWidth * rem);
    return {
      left: (size.width - width) / 2,
      top: panes.top + panes.height,
      width,
      height: strip.height,
    };
  }
  const wanted = Math.max(panes.height - rem, 1.5 * strip.rows * UPRIGHT_BAR.minHeight * rem);
  const height = Math.min(size.height, wanted, strip.rows * UPRIGHT_BAR.maxHeight * rem);
  return {
    left: panes.left + panes.width,
    top: (size.height - height) / 2,
    width: strip.width,
    height,
  };
}

function stripFor(size: Size, count: number, { barsAt }: Arrangement, rem: number): Strip {
  const fitting = (length: number, least: number): number =>
    Math.max(1, Math.min(count, Math.floor(length / (least * rem))));
  if (barsAt === "vacancy") return { width: 0, height: 0, columns: 1, rows: count };
  if (barsAt === "side") {
    const rows = fitting(size.height, UPRIGHT_BAR.minHeight);
    const columns = Math.ceil(count / rows);
    return { width: columns * UPRIGHT_BAR.width * rem, height: 0, columns, rows };
  }
  const columns = fitting(size.width, LEVEL_BAR.usualWidth);
  const rows = Math.ceil(count / columns);
  return { width: 0, height: rows * LEVEL_BAR.height * rem, columns, rows };
}

/** What the shared axes take from the edges of the panes as a whole. */
function gutters({ shape, headingLength }: FigureContents, hasAxes: boolean, rem: number): AxesBox {
  if (shape.kind !== "map" || !hasAxes) return { left: 0, right: 0, top: 0, bottom: 0 };
  const top = headingLength === 0 ? Y_TITLE_HEIGHT * rem : 0;
  return { left: shape.labelMargin, right: X_TITLE_WIDTH * rem, top, bottom: X_AXIS_HEIGHT * rem };
}

/** The largest picture in this room, and the part of the room that it needs. */
function fitPicture(
  available: Size,
  shape: PictureShape,
  rem: number,
): { picture: Size; body: Size } {
  const rim = shape.kind === "map" ? { width: 2 * MAP_INSET, height: 2 * MAP_INSET } : SOLID_LABELS;
  const freeWidth = Math.max(0, available.width - rim.width * rem);
  const freeHeight = Math.max(0, available.height - rim.height * rem);
  const width = Math.min(freeWidth, shape.aspect * freeHeight);
  const height = Math.min(
    freeHeight,
    width / (shape.kind === "map" ? shape.aspect : shape.tallestAspect),
  );
  const slack = shape.kind === "map" ? 1 : TURNING_SLACK;
  const body = {
    width: Math.floor(Math.max(1, Math.min(available.width, slack * width + rim.width * rem))),
    height: Math.floor(Math.max(1, Math.min(available.height, height + rim.height * rem))),
  };
  return { picture: { width, height }, body };
}

function arranged(
  size: Size,
  contents: FigureContents,
  arrangement: Arrangement,
  rem: number,
): FigureLayout {
  const { paneCount, barCount, shape, headingLength } = contents;
  const { columns, barsAt, hasAxes } = arrangement;
  const rows = Math.ceil(paneCount / columns);
  const isSmall = size.width * size.height < SMALL_FIGURE_AREA * rem ** 2;
  const strip = stripFor(size, barCount, arrangement, rem);
  const gutter = gutters(contents, hasAxes, rem);
  const share = {
    width: (size.width - strip.width - gutter.left - gutter.right) / columns,
    height: (size.height - strip.height - gutter.top - gutter.bottom) / rows,
  };
  const fontSize = (isSmall ? 0.8 : 1) * rem;
  const heading = headingFor(headingLength, share.width, fontSize);
  const available = { width: share.width, height: share.height - heading.height };
  const { picture, body: snug } = fitPicture(available, shape, rem);
  const body = contents.isLoose
    ? { ...available, height: Math.floor(Math.max(1, available.height)) }
    : snug;
  // A heading may be wider than its picture.
  const headingWidth =
    fontSize *
    (HEADING.letter * headingLength + HEADING.swatch + (heading.hasRange ? HEADING.range : 0));
  const width = Math.floor(
    Math.max(body.width, Math.min(share.width, headingLength && headingWidth)),
  );
  const height = body.height + heading.height;
  const gap = (spare: number): number => Math.floor(Math.max(0, Math.min(MAX_GAP * rem, spare)));
  const stride = { x: width + gap(share.width - width), y: height + gap(share.height - height) };
  const group = {
    width: (columns - 1) * stride.x + width + gutter.left + gutter.right,
    height: (rows - 1) * stride.y + height + gutter.top + gutter.bottom,
  };
  const left = Math.round((size.width - strip.width - group.width) / 2);
  const top = Math.round((size.height - strip.height - group.height) / 2);

  const cellAt = (row: number, column: number): Place => ({
    left: Math.round(left + gutter.left + column * stride.x),
    top: Math.round(top + gutter.top + row * stride.y),
    width,
    height,
  });
  const panes = Array.from({ length: paneCount }, (_, index): PanePlace => {
    const [row, column] = [Math.floor(index / columns), index % columns];
    const isLastRow = row === rows - 1;
    const indent = isLastRow && barsAt !== "vacancy" ? (rows * columns - paneCount) / 2 : 0;
    const margins = {
      left: column === 0 ? Math.floor(gutter.left) : 0,
      right: index === paneCount - 1 ? Math.floor(gutter.right) : 0,
      top: Math.floor(gutter.top),
      bottom: isLastRow ? Math.floor(gutter.bottom) : 0,
    };
    const place = grown(cellAt(row, column + indent), margins);
    return { place, margins, hasXAxis: margins.bottom > 0, hasYAxis: margins.left > 0 };
  });

  const place =
    barsAt === "vacancy"
      ? cellAt(rows - 1, columns - 1)
      : stripBeside({ left, top, ...group }, strip, size, rem);
  const bars = { place, isLevel: barsAt !== "side", columns: strip.columns };
  return { panes, columns, picture, heading, bars, isSmall };
}

function grown({ left, top, width, height }: Place, by: AxesBox): Place {
  return {
    left: left - by.left,
    top: top - by.top,
    width: width + by.left + by.right,
    height: height + by.top + by.bottom,
  };
}

function worthOf(
  layout: FigureLayout,
  contents: FigureContents,
  arrangement: Arrangement,
  rem: number,
): number {
  const { columns, barsAt, hasAxes } = arrangement;
  const { picture, bars, isSmall } = layout;
  const barsFit =
    bars.place.width >= LEVEL_BAR.minWidth * rem &&
    bars.place.height >= contents.barCount * LEVEL_BAR.height * rem;
  if (barsAt === "vacancy" && !barsFit) return 0;
  let worth = Math.sqrt(picture.width * picture.height);
  if (!hasAxes) worth *= isSmall ? WORTH.noAxesIfSmall : WORTH.noAxes;
  if (barsAt === "foot") worth *= WORTH.barAtFoot ** contents.barCount;
  if (contents.paneCount % columns !== 0 && barsAt !== "vacancy") worth *= WORTH.vacancy;
  if (columns < contents.paneCount) worth *= WORTH.stacked;
  return worth;
}

/** Grids with one vacancy at most. Several bars may fill it, or else the last row is centered. */
function* arrangementsOf({ paneCount, barCount, shape }: FigureContents): Generator<Arrangement> {
  for (let columns = paneCount; columns >= 1; columns--) {
    const vacancies = columns * Math.ceil(paneCount / columns) - paneCount;
    if (vacancies > 1) continue;
    for (const barsAt of ["side", "foot", "vacancy"] as const) {
      if (barsAt === "vacancy" && (vacancies === 0 || barCount < 2)) continue;
      yield { columns, barsAt, hasAxes: true };
      if (shape.kind === "map") yield { columns, barsAt, hasAxes: false };
    }
  }
}

export function layOutFigure(size: Size, contents: FigureContents, rem: number): FigureLayout {
  const tried = Array.from(arrangementsOf(contents), (arrangement) => {
    const layout = arranged(size, contents, arrangement, rem);
    return { layout, worth: worthOf(layout, contents, arrangement, rem) };
  });
  return tried.reduce((best, next) => (next.worth > best.worth ? next : best)).layout;
}

/** A lone map has all the room that the bars leave, so that it can be enlarged into it. */
export function withWholeRoom(layout: FigureLayout, size: Size, isMoved: boolean): FigureLayout {
  const { bars } = layout;
  const width = size.width - (bars.isLevel ? 0 : bars.place.width);
  const height = size.height - (bars.isLevel ? bars.place.height : 0);
  const panes = [{ ...layout.panes[0], place: { left: 0, top: 0, width, height } }];
  const aside = { ...bars.place, ...(bars.isLevel ? { top: height } : { left: width }) };
  return { ...layout, panes, bars: isMoved ? { ...bars, place: aside } : bars };
}

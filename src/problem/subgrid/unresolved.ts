import type { Steps } from "../../core/steps.ts";
import { extremes, spanOf } from "../../core/vectors.ts";
import type { Coefficient } from "../../formula/coefficient.ts";
import { binary, number } from "../../formula/syntax.ts";
import { type Box, boxAround, type Point } from "../../mesh/domain.ts";
import { escapesNodes } from "./conserving-values.ts";
import { type BoundedField, boundedField } from "./field.ts";
import { cellPiece, type Cells, measureOf, middleOf } from "./piece.ts";
import { integrate, type Sample, samplesOf, subdivide } from "./subdivide.ts";

/** In one cell, a coefficient must vary by this share of its size to count as jumping. */
const NOTABLE_JUMP = 0.1;
/** It counts as hiding if a good rule misses this share of its integral over the cell. */
const NOTABLE_MISS = 0.05;
/** A jump keeps this share of its height when the stretch around it is halved this often. */
const STEEP = { share: 0.8, halvings: 5 };
const LOCATING_HALVINGS = 45;
const NUDGE = 1e-6;

export interface Jump {
  readonly point: Point;
  /** Set if it is a jump along this axis alone, so that a grid line could follow it. */
  readonly axis?: 0 | 1;
}

/** A cell or an edge that is too large for the data in it. */
export interface Spot {
  readonly box: Box;
  readonly point: Point;
  readonly jumps: readonly Jump[];
}

export interface Unresolved {
  /** The one to point at comes first. */
  readonly spots: readonly Spot[];
  /** The share of the coefficient's whole integral that these cells leave in doubt. */
  readonly doubt: number;
}

/** Bisects between two samples toward the steeper half. Undefined if the change is gradual. */
function jumpBetween(
  field: BoundedField,
  first: Omit<Sample, "weight">,
  last: Omit<Sample, "weight">,
): Jump | undefined {
  const height = Math.abs(last.value - first.value);
  let [a, b] = [first, last];
  for (let halving = 1; halving <= LOCATING_HALVINGS; halving++) {
    const [x, y] = [(a.x + b.x) / 2, (a.y + b.y) / 2];
    const middle = { x, y, value: field.at(x, y) };
    if (Math.abs(middle.value - a.value) > Math.abs(middle.value - b.value)) b = middle;
    else a = middle;
    const isGradual = Math.abs(b.value - a.value) < STEEP.share * height;
    if (halving === STEEP.halvings && isGradual) return undefined;
  }
  const nudge = NUDGE * Math.hypot(last.x - first.x, last.y - first.y);
  const jumpsAlong = (dx: number, dy: number, aside: number): boolean => {
    const [x, y] = [a.x + aside * dy, a.y + aside * dx];
    return Math.abs(field.at(x + dx, y + dy) - field.at(x - dx, y - dy)) > height / 2;
  };
  // A slanted jump is no longer there a little to the side.
  const isAlong = (dx: number, dy: number): boolean =>
    jumpsAlong(dx, dy, 100) || jumpsAlong(dx, dy, -100);
  const point: Point = [a.x, a.y];
  if (isAlong(nudge, 0)) return { point, axis: 0 };
  return isAlong(0, nudge) ? { point, axis: 1 } : { point };
}

/** The jumps on the way from the cell's most unusual sample to its outermost ones. */
function jumpsIn(field: BoundedField, samples: readonly Sample[], mean: number): Jump[] {
  const furthest = (score: (sample: Sample) => number): Sample =>
    samples.reduce((best, sample) => (score(sample) > score(best) ? sample : best));
  const odd = furthest(({ value }) => Math.abs(value - mean));
  const opposite = furthest(({ value }) => Math.abs(value - odd.value));
  const height = Math.abs(opposite.value - odd.value);
  if (height <= NOTABLE_JUMP * Math.max(Math.abs(odd.value), Math.abs(opposite.value))) return [];
  const outermost = [1, -1].flatMap((sign) => [
    furthest(({ x }) => sign * x),
    furthest(({ y }) => sign * y),
  ]);
  return [opposite, ...outermost]
    .filter(({ value }) => Math.abs(value - odd.value) > height / 2)
    .map((other) => jumpBetween(field, odd, other))
    .filter((jump) => jump !== undefined);
}

function* unresolvedIn(
  mesh: Cells,
  field: BoundedField,
  needsJump: boolean,
): Steps<Unresolved | undefined> {
  const { samples, total } = yield* subdivide(mesh, field);
  const found = [...samples].flatMap(([cell, fine]) => {
    const piece = cellPiece(mesh, cell);
    // A pole at a node, such as that of 1/r on an axis, is meant: no mesh would resolve it.
    if (piece.some((corner) => !field.isFiniteAt(...corner))) return [];
    const amount = integrate(fine);
    const mean = amount / measureOf(piece);
    const coarse = samplesOf(piece, field);
    const missed = Math.abs(amount - integrate(coarse));
    const jumps = jumpsIn(field, fine, mean);
    const isMissed = missed > NOTABLE_MISS * integrate(fine, Math.abs);
    if (jumps.length === 0 && (needsJump || !isMissed)) return [];
    const doubt = jumps.length > 0 ? integrate(fine, (value) => Math.abs(value - mean)) : missed;
    const spot = { box: boxAround(piece), point: jumps.at(0)?.point ?? middleOf(piece), jumps };
    return [{ spot, doubt }];
  });
  if (found.length === 0) return undefined;
  // Of many cells that are about as bad, the one in the middle shows best what is meant.
  const worst = extremes(found.map(({ doubt }) => doubt)).max;
  const bad = found.filter(({ doubt }) => doubt >= worst / 2);
  const shown = bad[bad.length >> 1];
  const spots = [shown, ...found.filter((other) => other !== shown)].map(({ spot }) => spot);
  return { spots, doubt: found.reduce((sum, { doubt }) => sum + doubt, 0) / total };
}

/** Where a coefficient jumps or hides inside cells. */
export function unresolvedCoefficient(
  mesh: Cells,
  formula: Coefficient,
  time: number,
): Steps<Unresolved | undefined> {
  return unresolvedIn(mesh, boundedField(formula, time), false);
}

/** The same for 1/k: a thin insulating layer adds little to ∫ k, but can be all of the resistance. */
export function unresolvedResistance(
  mesh: Cells,
  { tree, parameters }: Coefficient,
  time: number,
): Steps<Unresolved | undefined> {
  const resistivity = binary("/", number(1), tree);
  return unresolvedIn(mesh, boundedField({ tree: resistivity, parameters }, time), true);
}

/** Where a formula that is read only at the vertices has a feature between them. */
export function* unseenByVertices(mesh: Cells, formula: Coefficient): Steps<Spot[]> {
  const field = boundedField(formula);
  const { samples } = yield* subdivide(mesh, field);
  if (samples.size === 0) return [];
  const range = spanOf(
    mesh.coordinates[0].map((x, vertex) => field.at(x, mesh.coordinates[1][vertex])),
  );
  const seen = new Set<number>();
  const spots = [...samples].flatMap(([cell, fine]) => {
    const piece = cellPiece(mesh, cell);
    const atCorners = piece.map((corner) => field.at(...corner));
    if (spanOf(atCorners) > range / 2) seen.add(cell);
    const values = fine.map(({ value }) => value);
    if (!escapesNodes(values, atCorners, range)) return [];
    const jumps = jumpsIn(field, fine, atCorners[0]);
    return [{ box: boxAround(piece), point: jumps.at(0)?.point ?? middleOf(piece), jumps }];
  });
  // The rim of a feature that the vertices do see also cuts the corners of a few cells.
  return spots.length > seen.size ? spots : [];
}

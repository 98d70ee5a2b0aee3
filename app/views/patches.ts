import { type Box, boxSize, type Point } from "../../src/mesh/domain.ts";
import { crossingShare } from "../../src/problem/subgrid/crossing.ts";
import type { ConditionLook } from "../store/theme.ts";

/** Samples along the longer edge of the box. */
const SAMPLES = 180;
/** They place a point of an outline to 1/64 of the samples' spacing. */
const BISECTIONS = 6;

/** A part of the domain that a picture marks, such as where a control acts. */
export interface Patch {
  readonly label: string;
  readonly look: ConditionLook;
  /** With neither of these it is outlined. */
  readonly isHatched?: boolean;
  readonly isFilled?: boolean;
  /** Closed lines, each of which ends where it starts. In 1D each is the two ends of a stretch. */
  readonly loops: readonly (readonly Point[])[];
}

type Holds = (x: number, y: number) => boolean;

/** The outline of where something holds, by marching squares. It must not hold outside the box. */
export function loopsAround(holds: Holds, box: Box): Point[][] {
  const isLine = box.y[0] === box.y[1];
  if (isLine) return stretchesOf(holds, box);
  // A ring of samples outside the box closes every loop.
  const [xs, ys] = [box.x, box.y].map((range) => samplesAlong(range, boxSize(box)));
  const pointOf = (sample: number): Point => [
    xs[sample % xs.length],
    ys[Math.floor(sample / xs.length)],
  ];
  const isInside = new Uint8Array(xs.length * ys.length).map((_, i) => +holds(...pointOf(i)));

  // A crossing is named by its two samples. Within a square, each one that leads out is joined to
  // the one before it that led in.
  const next = new Map<number, number>();
  const crossing = (inside: number, outside: number): number => inside * isInside.length + outside;
  for (let row = 0; row + 1 < ys.length; row++) {
    for (let first = row * xs.length; first + 1 < (row + 1) * xs.length; first++) {
      const corners = [first, first + 1, first + 1 + xs.length, first + xs.length];
      const at = (turn: number): number => corners[turn % 4];
      for (let turn = 4; turn < 8; turn++) {
        if (!isInside[at(turn)] || isInside[at(turn + 1)]) continue;
        let entry = turn;
        while (isInside[at(entry - 1)]) entry--;
        next.set(crossing(at(turn), at(turn + 1)), crossing(at(entry), at(entry - 1)));
      }
    }
  }
  const placeOf = (name: number): Point =>
    edgeBetween(
      holds,
      pointOf(Math.floor(name / isInside.length)),
      pointOf(name % isInside.length),
    );
  return closedChains(next).map((chain) => chain.map(placeOf));
}

/** The middles of equal stretches, with one more beyond each end. */
function samplesAlong([from, to]: Box["x"], size: number): number[] {
  const count = Math.max(SAMPLES / 4, Math.round((SAMPLES * (to - from)) / size));
  return Array.from({ length: count + 2 }, (_, i) => from + ((i - 0.5) * (to - from)) / count);
}

function edgeBetween(holds: Holds, from: Point, to: Point): Point {
  const share = crossingShare(holds, from, to, BISECTIONS);
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

/** Empties the map. */
function closedChains(next: Map<number, number>): number[][] {
  const chains: number[][] = [];
  for (const start of next.keys()) {
    const chain = [start];
    for (let link = next.get(start); link !== undefined; link = next.get(link)) {
      next.delete(chain[chain.length - 1]);
      chain.push(link);
    }
    chains.push(chain);
  }
  return chains;
}

function stretchesOf(holds: Holds, box: Box): Point[][] {
  const xs = samplesAlong(box.x, boxSize(box));
  const ends = xs
    .slice(1)
    .flatMap((x, i) =>
      holds(x, 0) === holds(xs[i], 0) ? [] : [edgeBetween(holds, [xs[i], 0], [x, 0])],
    );
  return ends.flatMap((end, i) => (i % 2 === 0 ? [[end, ends[i + 1]]] : []));
}

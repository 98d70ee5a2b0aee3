import { type Extremes, extremes } from "../../../../src/core/vectors.ts";
import type { Mesh } from "../../../../src/mesh/mesh.ts";
import type { Fields, Frame } from "../../../../src/problem/frame.ts";
import type { Picture } from "../../../store/results.ts";
import { framesOf } from "../../../views/moments.ts";
import { union } from "../../../views/plot-ranges.ts";
import type { QuantityName } from "../../../views/plot.ts";
import { quantityOf } from "./quantities.ts";

/** The values that a quantity takes: over most of the fluid, and anywhere. */
export interface Spread {
  readonly bulk: Extremes;
  readonly whole: Extremes;
  /** The range that the data allow, where that is known. */
  readonly given?: Extremes;
}

const SAMPLE_COUNT = 1500;
/** The share of the area that is left out at each end. Vorticity piles up along every wall. */
const OUTLYING_AREA: Partial<Record<QuantityName, number>> = { vorticity: 0.02, pressure: 0.01 };
const MIN_OUTLYING_AREA = 0.002;
/** The thin jets of splashing water are far faster than the rest of it. */
const SPLASHING_AREA = 0.04;
/** A checkerboard is far stronger where it is excited, but is to be seen everywhere. */
const CHECKERED_AREA = 0.1;
/** The share of the frames that is left out at each end: an impulsive start, or an impact. */
const OUTLYING_FRAMES = 0.1;

/** Vertices picked in proportion to the area around them, so that small cells get no extra say. */
function sampleVertices({ coordinates: [x, y], cellVertices, cellCount }: Mesh): Int32Array {
  const areaUpTo = new Float64Array(cellCount);
  let total = 0;
  for (let cell = 0; cell < cellCount; cell++) {
    const a = cellVertices[3 * cell];
    const b = cellVertices[3 * cell + 1];
    const c = cellVertices[3 * cell + 2];
    total += Math.abs((x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]));
    areaUpTo[cell] = total;
  }
  const vertices = new Int32Array(SAMPLE_COUNT);
  for (let sample = 0, cell = 0; cellCount > 0 && sample < SAMPLE_COUNT; sample++) {
    while (areaUpTo[cell] < ((sample + 0.5) * total) / SAMPLE_COUNT) cell++;
    vertices[sample] = cellVertices[3 * cell + (sample % 3)];
  }
  return vertices;
}

/** The value that this share of the others lies below. */
function quantile(sorted: Float64Array, share: number): number {
  return sorted[Math.round(share * (sorted.length - 1))];
}

function outlyingArea(name: QuantityName, { scenario: { method } }: Picture): number {
  if (method.kind === "lagrangian") return SPLASHING_AREA;
  if (name === "pressure" && method.pressureStabilization === "off") return CHECKERED_AREA;
  return OUTLYING_AREA[name] ?? MIN_OUTLYING_AREA;
}

function measure(name: QuantityName, frame: Frame, picture: Picture): Spread {
  const { mesh } = frame.space;
  const nodal = quantityOf(name, frame, picture.scenario);
  const levelCount = nodal.length / mesh.vertexCount;
  const samples = Float64Array.from(
    sampleVertices(mesh),
    (vertex, i) => nodal[(i % levelCount) * mesh.vertexCount + vertex],
  ).sort();
  const tail = outlyingArea(name, picture);
  return {
    bulk: { min: quantile(samples, tail), max: quantile(samples, 1 - tail) },
    whole: extremes(nodal),
  };
}

const known = new WeakMap<Fields, Partial<Record<QuantityName, Spread>>>();

function spreadOfFrame(name: QuantityName, frame: Frame, picture: Picture): Spread {
  const spreads = known.get(frame.fields) ?? {};
  known.set(frame.fields, spreads);
  return (spreads[name] ??= measure(name, frame, picture));
}

/** A dye with no source stays within the values that it is given. Beyond them it only rings. */
function givenDye(picture: Picture, start: Spread): Extremes | undefined {
  const { problem } = picture.scenario;
  const isOnlyCarried = problem.kind === "flow" && !problem.dye?.source;
  return isOnlyCarried && start.whole.max > start.whole.min ? start.whole : undefined;
}

/** Over a run in time, so that the colors hold still while it plays. Otherwise, of the last step. */
export function spreadOf(name: QuantityName, picture: Picture): Spread {
  const frames = picture.scenario.time ? framesOf(picture) : framesOf(picture).slice(-1);
  const spreads = frames.map((frame) => spreadOfFrame(name, frame, picture));
  const lows = Float64Array.from(spreads, ({ bulk }) => bulk.min).sort();
  const highs = Float64Array.from(spreads, ({ bulk }) => bulk.max).sort();
  const { problem } = picture.scenario;
  // A dab is small and brief, and is there to be seen.
  const isDabbed = name === "dye" && problem.kind === "flow" && problem.dye?.dabs?.length;
  const whole = union(spreads.map((spread) => spread.whole));
  const max = isDabbed ? whole.max : quantile(highs, 1 - OUTLYING_FRAMES);
  return {
    given: name === "dye" ? givenDye(picture, spreads[0]) : undefined,
    bulk: { min: quantile(lows, OUTLYING_FRAMES), max },
    whole,
  };
}

import { extremes } from "../../../src/core/vectors.ts";
import { speedOf } from "../../../src/flow/derived.ts";
import { cutAt } from "../../../src/flow/levels.ts";
import type { Point } from "../../../src/mesh/domain.ts";
import type { Mesh } from "../../../src/mesh/mesh.ts";
import type { Frame } from "../../../src/problem/frame.ts";
import { headingOf, trace } from "./trace.ts";
import { spanOf, type Vector, type Volume } from "./volume.ts";

// Lengths are shares of the cross-section's shorter edge, and places along z shares of the depth.
const STEP = 0.0125;
/** An end wall pumps fluid into the eye of a vortex, so lines that start there show its spiral. */
const EYE_DEPTHS = [0.04, 0.96];
const EYE_OFFSET = 0.045;
const SPIRAL_LENGTH = 9;
/** A line that keeps this close to where it began is a closed loop, as in Stokes flow, and no spiral. */
const MIN_TRAVEL = 0.2;
const LOOP_OFFSETS = [0.08, 0.2, 0.35];
const MAX_EYES = 3;
/** An eddy that turns at less than this share of the fastest one's rate is passed over. */
const MIN_SWIRL = 0.25;
const RAKE_DEPTHS = [0.2, 0.8];
const LINES_PER_RAKE = 6;
const MAX_STEPS = 2000;

/** The velocity within one plane of constant z. */
interface Section {
  readonly mesh: Mesh;
  readonly u: Float64Array;
  readonly v: Float64Array;
}

/** The points that the section's flow circles: its zeros with complex eigenvalues of ∇u. */
function eyesOf({
  mesh: {
    coordinates: [x, y],
    cellVertices,
  },
  u,
  v,
}: Section): Point[] {
  const eyes: { at: Point; swirl: number }[] = [];
  for (let first = 0; first < cellVertices.length; first += 3) {
    const [a, b, c] = cellVertices.subarray(first, first + 3);
    // Σ λᵢ uᵢ = 0 for these weights λ, which are all positive if that point is in the triangle.
    const weights = [
      u[b] * v[c] - u[c] * v[b],
      u[c] * v[a] - u[a] * v[c],
      u[a] * v[b] - u[b] * v[a],
    ];
    if (!weights.every((weight) => weight > 0)) continue;
    const sum = weights[0] + weights[1] + weights[2];
    const area = (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]);
    const mean = (of: Float64Array): number =>
      (weights[0] * of[a] + weights[1] * of[b] + weights[2] * of[c]) / sum;
    // The flow is nearly free of divergence, so the eigenvalues are about ±i √det ∇u.
    eyes.push({ at: [mean(x), mean(y)], swirl: Math.sqrt(sum / area) });
  }
  eyes.sort((first, second) => second.swirl - first.swirl);
  return eyes
    .filter(({ swirl }) => swirl >= MIN_SWIRL * eyes[0].swirl)
    .slice(0, MAX_EYES)
    .map(({ at }) => at);
}

/** Points on the boundary between which equal shares of the fluid enter. */
function inletPoints(
  {
    mesh: {
      coordinates: [x, y],
      boundary,
    },
    u,
    v,
  }: Section,
  leastFlux: number,
): Point[] {
  const edges = Array.from({ length: boundary.count }, (_, edge) => {
    const [a, b] = boundary.vertices.subarray(2 * edge, 2 * edge + 2);
    // The domain is on an edge's left.
    const flux = ((v[a] + v[b]) * (x[b] - x[a]) - (u[a] + u[b]) * (y[b] - y[a])) / 2;
    return { a, b, flux };
  }).filter(({ flux }) => flux > 0);
  const total = edges.reduce((sum, { flux }) => sum + flux, 0);
  if (total < leastFlux) return [];
  const points: Point[] = [];
  let passed = 0;
  for (const { a, b, flux } of edges) {
    const nextShare = (): number =>
      ((total * (points.length + 0.5)) / LINES_PER_RAKE - passed) / flux;
    for (let share = nextShare(); share <= 1; share = nextShare())
      points.push([x[a] + share * (x[b] - x[a]), y[a] + share * (y[b] - y[a])]);
    passed += flux;
  }
  return points;
}

/** The line up to where it has once gone around the eye. Empty if it never does. */
function firstTurn(line: readonly Vector[], [x, y]: Point): Vector[] {
  const angles = line.map((point) => Math.atan2(point[1] - y, point[0] - x));
  let turned = 0;
  for (let i = 1; i < line.length; i++) {
    const change = angles[i] - angles[i - 1];
    turned += Math.atan2(Math.sin(change), Math.cos(change));
    if (Math.abs(turned) >= 2 * Math.PI) return line.slice(0, i + 1);
  }
  return [];
}

/** Lines from the inlets, and lines that wind out of each vortex. Each runs with the flow. */
export function streamlinesOf(frame: Frame, { ranges }: Volume): Vector[][] {
  const { fields } = frame;
  const [width, height] = ranges.map(spanOf);
  const size = Math.min(width, height);
  const step = Math.max(STEP * size, (3 * Math.max(width, height)) / MAX_STEPS);
  const speed = extremes(speedOf(fields)).max;
  const heading = headingOf(frame, speed);
  const depthAt = (share: number): number => ranges[2][0] + share * spanOf(ranges[2]);
  const sectionAt = (z: number): Section => ({
    mesh: frame.space.mesh,
    u: cutAt(frame, fields.vx, z),
    v: cutAt(frame, fields.vy, z),
  });

  const below = ([x, y]: Point, offset: number, z: number): Vector[] =>
    trace(heading, [x, y - offset * size, z], step, (SPIRAL_LENGTH * size) / step);
  const travels = ([seed, ...rest]: readonly Vector[]): boolean =>
    rest.some((point) => point.some((at, i) => Math.abs(at - seed[i]) > MIN_TRAVEL * size));

  const spirals = EYE_DEPTHS.map(depthAt).flatMap((z, end) =>
    eyesOf(sectionAt(z)).flatMap((eye) => {
      const spiral = below(eye, EYE_OFFSET, z);
      if (travels(spiral)) return [spiral];
      return LOOP_OFFSETS.map((offset) =>
        firstTurn(below(eye, offset, depthAt(RAKE_DEPTHS[end])), eye),
      );
    }),
  );
  const rakes = RAKE_DEPTHS.map(depthAt).flatMap((z) =>
    inletPoints(sectionAt(z), STEP * size * speed).map(([x, y]) =>
      trace(heading, [x, y, z], step, MAX_STEPS),
    ),
  );
  return [...spirals, ...rakes].filter((line) => line.length > 2);
}

import { boxAround, type Point, type Range } from "../../mesh/domain.ts";
import { evenPositions } from "../../mesh/grid.ts";
import { Particle } from "./particle.ts";
import { mergeParticles } from "./respace.ts";
import { encloses, type Segment, TOUCHING } from "./segments.ts";
import { nearestContact } from "./solid.ts";
import type { Tank } from "./tank.ts";

/** In spacings: the lattice keeps this far from the outline. */
const MARGIN = 0.55;
/** An outline goes straight on where its normals agree better than this cosine, of 20°. */
const SMOOTH = 0.94;

/** Joins pieces that follow each other without a corner, so that a curve is divided as a whole. */
function smoothRuns(outline: readonly Segment[], spacing: number): Segment[][] {
  const runs: Segment[][] = [];
  const joins = (first: Segment, second: Segment): boolean =>
    second.distanceTo(...first.to) < TOUCHING * spacing &&
    first.side === second.side &&
    first.normalX * second.normalX + first.normalY * second.normalY > SMOOTH;
  for (const piece of outline) {
    const run = runs.at(-1);
    if (run && joins(run[run.length - 1], piece)) run.push(piece);
    else if (run && joins(piece, run[0])) run.unshift(piece);
    else runs.push([piece]);
  }
  return runs;
}

/** Evenly spaced points, from its start up to but not including its end. */
function pointsAlong(run: readonly Segment[], spacing: number): Point[] {
  const total = run.reduce((sum, piece) => sum + piece.length, 0);
  const parts = Math.max(1, Math.round(total / spacing));
  const points: Point[] = [];
  let passed = 0;
  for (const piece of run) {
    while (points.length < parts && (points.length * total) / parts < passed + piece.length) {
      points.push(piece.pointAt((points.length * total) / parts - passed));
    }
    passed += piece.length;
  }
  return points;
}

function latticePoints(outline: readonly Segment[], spacing: number): Point[] {
  const box = boxAround(outline.map(({ from }) => from));
  const positions = (range: Range): number[] => [
    ...evenPositions(range, Math.max(1, Math.round((range[1] - range[0]) / spacing))),
  ];
  const margin = MARGIN * spacing;
  const columns = positions(box.x);
  return positions(box.y).flatMap((y) => {
    const near = outline.filter(
      ({ from, to }) =>
        Math.min(from[1], to[1]) - margin < y && y < Math.max(from[1], to[1]) + margin,
    );
    const isDeep = (x: number): boolean =>
      encloses(near, x, y) && near.every((piece) => piece.distanceTo(x, y) > margin);
    return columns.filter(isDeep).map((x): Point => [x, y]);
  });
}

/** Particles along the water's outline, and on a square lattice inside it. */
export function seedParticles(outline: readonly Segment[], tank: Tank): Particle[] {
  const { spacing, solids } = tank;
  const rim = smoothRuns(outline, spacing).flatMap((run) => pointsAlong(run, spacing));
  const particles = [...rim, ...latticePoints(outline, spacing)].map(([x, y]) => {
    const particle = new Particle(x, y);
    particle.contact = nearestContact(solids, x, y, TOUCHING * spacing);
    return particle;
  });
  return mergeParticles(particles, tank);
}

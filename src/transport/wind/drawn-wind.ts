import { groupBy } from "../../core/group-by.ts";
import type { Steps } from "../../core/steps.ts";
import { dot, length } from "../../core/vectors.ts";
import { facetMidpoint } from "../../fem/facet-values.ts";
import { type Location, locatorOf } from "../../fem/locator.ts";
import type { Space } from "../../fem/space.ts";
import { edgeEnds, edgeNormal } from "../../mesh/boundary-edges.ts";
import type { Point } from "../../mesh/domain.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import { distance } from "../../mesh/outline/portable-math.ts";
import { cutOpen, type Seam, seamsOf, wrapPoint } from "../../mesh/periodic.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import type { DrawnWindSpec } from "../../scenario/scenario.ts";
import type { WindStroke } from "../../scenario/wind-strokes.ts";
import { bestStream, energyWeight, streamUnknowns } from "./best-stream.ts";
import { type StreamBasis, streamBasis } from "./stream-basis.ts";
import { breadthAt, type Passage, StreamFunction } from "./stream-function.ts";

/** A stroke says more of the wind's direction than of its speed, which must change where a duct narrows. */
const SPEED_WEIGHT = 0.2;
/** The price of vorticity, as a share of the domain's width. */
const SMOOTHING = 0.01;
/** The price of the wind itself, against that of vorticity. It stills what no stroke speaks of. */
const DRAG = 0.1;
/** The price of the wind on an open side. It spreads the wind evenly over the opening. */
const OPENING_DRAG = 0.01;
/** A stroke is sampled this many times across the domain, and at least twice in a cell. */
const SAMPLES_PER_WIDTH = 100;
const MAX_SAMPLES = 20_000;
/** Nearer to the axis of revolution than this share of the width, ∇ψ/x is mostly error. */
const MIN_RADIUS = 0.01;
/** Strokes whose fit blows along them at less than this speed have canceled each other. */
const MIN_FITTED_SPEED = 1e-4;

/** A short piece of a stroke or of an open side, with what each shape function of its cell blows along and across it. */
interface Sample {
  readonly location: Location;
  readonly weight: number;
  readonly along: Float64Array;
  readonly across: Float64Array;
}

export interface DrawnWind {
  /** Its mean speed along the strokes is 1, unless the air is still. */
  readonly stream: StreamFunction;
  readonly warnings: readonly string[];
}

/** The width is 4 · area / perimeter: a square's side, a disc's diameter, twice a long duct's height. */
function sizesOf(mesh: Mesh): { width: number; cellSize: number } {
  const open = cutOpen(mesh);
  const [x] = open.coordinates;
  let [area, perimeter] = [0, 0];
  for (let facet = 0; facet < open.boundary.count; facet++) {
    const [from, to] = edgeEnds(open, facet);
    const normal = edgeNormal(open, facet);
    area += ((x[from] + x[to]) / 2 - x[0]) * normal[0];
    perimeter += length(...normal);
  }
  return { width: (4 * area) / perimeter, cellSize: Math.sqrt(area / mesh.cellCount) };
}

/** Takes a sample of the given length and direction, unless its point is outside the domain. */
type Sampler = (point: Point, step: Point) => Sample[];

function samplerOf(meshed: MeshedDomain, space: Space, width: number): Sampler {
  const shapes = new StreamFunction(space, new Float64Array(0));
  return (point, step) => {
    const location = locatorOf(meshed.space).locate(point);
    if (!location || (space.mesh.isAxisymmetric && point[0] < MIN_RADIUS * width)) return [];
    const weight = length(...step);
    const [tx, ty] = [step[0] / weight, step[1] / weight];
    const winds = Array.from({ length: space.nodesPerCell }, (_, shape) =>
      shapes.curlAt(location, point[0], (node) => Number(node === shape)),
    );
    const along = Float64Array.from(winds, ([wx, wy]) => wx * tx + wy * ty);
    const across = Float64Array.from(winds, ([wx, wy]) => wy * tx - wx * ty);
    return [{ location, weight, along, across }];
  };
}

function lengthOf(stroke: WindStroke): number {
  return stroke.slice(1).reduce((sum, to, i) => sum + distance(stroke[i], to), 0);
}

/** A stroke may run on through a periodic side. */
function sampleStroke(
  stroke: WindStroke,
  spacing: number,
  seams: readonly Seam[],
  sample: Sampler,
) {
  return stroke.slice(1).flatMap((to, segment) => {
    const from = stroke[segment];
    const count = Math.ceil(distance(from, to) / spacing) || 0;
    const step: Point = [(to[0] - from[0]) / count, (to[1] - from[1]) / count];
    return Array.from({ length: count }, (_, i) => i + 0.5).flatMap((steps) =>
      sample(wrapPoint(seams, [from[0] + steps * step[0], from[1] + steps * step[1]]), step),
    );
  });
}

function sampleOpenEdges({ space }: MeshedDomain, passage: Passage, sample: Sampler): Sample[] {
  const [x, y] = space.coordinates;
  return [...space.mesh.boundary.side.keys()].filter(passage.isOpen).flatMap((facet) => {
    const [from, to] = edgeEnds(space.mesh, facet);
    return sample(facetMidpoint(space, facet), [x[to] - x[from], y[to] - y[from]]);
  });
}

/**
 * Makes ∫ (w·n)² + s (w·t − 1)² along the strokes least, together with λ ∫ ω² + d |w|²/L² over the
 * domain. The vorticity ω = −Δψ is a second unknown, which is zero on the boundary. Ideal flow has
 * none, so one short stroke is enough to blow through a whole duct, or all the way around a hole.
 */
function fitToSamples(
  basis: StreamBasis,
  width: number,
  onStrokes: readonly Sample[],
  onOpenEdges: readonly Sample[],
) {
  const unknowns = streamUnknowns(basis, true);
  const [[psi], [omega]] = unknowns.dofs.fields;
  const [strokesIn, openEdgesIn] = [onStrokes, onOpenEdges].map((samples) =>
    groupBy(samples, ({ location }) => location.cell),
  );
  const price = (SMOOTHING * width) / breadthAt(basis.space.mesh, width);
  return bestStream(basis, unknowns, (cell, local) => {
    const fit = local.block(psi);
    // The unknown is L² ω, which has the size of ψ in any units.
    for (let q = 0; q < cell.pointCount; q++) {
      const weight = (price * energyWeight(cell, q)) / width ** 2;
      const gradient = cell.gradient[q];
      fit.addDot(DRAG * weight, gradient, gradient);
      local.block(psi, omega).addDot(weight, gradient, gradient);
      local.block(omega, psi).addDot(weight, gradient, gradient);
      local.block(omega).addProduct(-weight / width ** 2, cell.value[q], cell.value[q]);
    }
    for (const { weight, along, across } of strokesIn.get(cell.index) ?? []) {
      fit.addProduct(weight, across, across);
      fit.addProduct(SPEED_WEIGHT * weight, along, along);
      fit.addLoad(SPEED_WEIGHT * weight, along);
    }
    for (const { weight, along, across } of openEdgesIn.get(cell.index) ?? [])
      fit.addDot(OPENING_DRAG * weight, [along, across], [along, across]);
  });
}

function meanSpeedAlong(samples: readonly Sample[], { values, space }: StreamFunction): number {
  let [sum, total] = [0, 0];
  for (const { location, weight, along } of samples) {
    sum += weight * dot(along, values.subarray(location.cell * space.nodesPerCell));
    total += weight;
  }
  return sum / total;
}

/** The smooth wind with no divergence that runs along the walls, and as nearly as it can along the strokes. */
export function* drawnWind(
  meshed: MeshedDomain,
  space: Space,
  passage: Passage,
  spec: DrawnWindSpec,
): Steps<DrawnWind> {
  const { width, cellSize } = sizesOf(space.mesh);
  const total = spec.strokes.reduce((sum, stroke) => sum + lengthOf(stroke), 0);
  const spacing = Math.max(Math.min(width / SAMPLES_PER_WIDTH, cellSize / 2), total / MAX_SAMPLES);
  const sample = samplerOf(meshed, space, width);
  const seams = seamsOf(meshed.domain);
  const ofStrokes = spec.strokes.map((stroke) => sampleStroke(stroke, spacing, seams, sample));
  const warnings = [...ofStrokes.keys()]
    .filter((index) => ofStrokes[index].length === 0)
    .map(
      (index) => `Stroke ${index + 1} of the wind has no length inside the domain, and no effect.`,
    );
  const samples = ofStrokes.flat();
  const still = new StreamFunction(space, new Float64Array(space.cellNodes.length));
  if (samples.length === 0) return { stream: still, warnings };
  const onOpenEdges = sampleOpenEdges(meshed, passage, sample);
  const fitted = yield* fitToSamples(streamBasis(space, passage), width, samples, onOpenEdges);
  const speed = meanSpeedAlong(samples, fitted);
  if (speed >= MIN_FITTED_SPEED) return { stream: fitted.times(1 / speed), warnings };
  const canceled =
    "No wind can follow these strokes, so the air is still: they cancel, or the mesh is too coarse.";
  return { stream: still, warnings: [...warnings, canceled] };
}

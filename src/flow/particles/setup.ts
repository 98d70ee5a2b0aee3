import { formatCount, formatNumber } from "../../core/format.ts";
import { InputError } from "../../core/input-error.ts";
import { LIMITS } from "../../core/limits.ts";
import { boxAround, domainBox, type Point, type Range } from "../../mesh/domain.ts";
import { evenPositions } from "../../mesh/grid.ts";
import { domainSides } from "../../mesh/sides.ts";
import type { TimeSpec } from "../../scenario/scenario.ts";
import { FormulaReader } from "../equation.ts";
import { FLOW_LIMITS, type FlowScenario, type WaterSpec } from "../../scenario/flow-spec.ts";
import { Particle } from "./particle.ts";
import { mergeParticles } from "./respace.ts";
import { enclosedArea, encloses, type Segment, TOUCHING } from "./segments.ts";
import { nearestContact } from "./solid.ts";
import { buildTank, type Tank } from "./tank.ts";
import { meshWater, type WaterMesh } from "./water-mesh.ts";
import { waterOutline } from "./water-outline.ts";

/** In spacings: the lattice keeps this far from the outline. */
const MARGIN = 0.55;
/** An outline goes straight on where its normals agree better than this cosine, of 20°. */
const SMOOTH = 0.94;

/** A tank and its water at the start. A run changes both. */
export interface ParticleSetup {
  readonly tank: Tank;
  readonly water: WaterMesh;
  /** The top of the water as it was drawn, before its elevation. */
  readonly stillLevel: number;
  readonly time: TimeSpec;
}

const OTHER_METHOD = "or remove the water and choose the fractional step";

/** Refuses what particles cannot do, and gives the water. */
function checkScenario({ problem, time, boundary }: FlowScenario): WaterSpec & { time: TimeSpec } {
  if (!problem.water?.shapes.some(({ subtract }) => !subtract)) {
    const reason =
      "the Lagrangian method moves water that is drawn in the tank; add a shape of water";
    throw new InputError("problem.water", `${reason}, ${OTHER_METHOD}`);
  }
  const vertexCount = domainSides({ kind: "shapes", shapes: problem.water.shapes }).length;
  if (vertexCount > LIMITS.vertices) {
    const counts = `${formatCount(vertexCount)} vertices, and the limit is ${formatCount(LIMITS.vertices)}`;
    throw new InputError("problem.water.shapes", `the water has ${counts}; simplify it`);
  }
  if (!time) throw new InputError("time", "particles have no steady state; give an end time");
  const unsupported = {
    depth: "particles move in the plane",
    dye: "particles carry no dye",
    surface: "the particles make their own surface, whose start is water.elevation",
    forcesOn: "particles report no drag or lift",
  };
  for (const [key, reason] of Object.entries(unsupported)) {
    if (problem[key as keyof typeof unsupported] === undefined) continue;
    throw new InputError(`problem.${key}`, `${reason}; remove this, ${OTHER_METHOD}`);
  }
  const stray = boundary.findIndex(({ kind }) => kind !== "slip");
  if (stray >= 0) {
    const reason = "particles slip along every wall, and none enters or leaves";
    const remedy = "remove this rule or make it slip, and stir the water with a driven body";
    throw new InputError(`boundary[${stray}]`, `${reason}; ${remedy}`);
  }
  return { ...problem.water, time };
}

/** h: the size of an unstructured mesh, or the side of a square as large as a grid's cell. */
function readSpacing(scenario: FlowScenario): number {
  const { mesh, domain } = scenario;
  if (mesh.kind === "imported") {
    throw new InputError("mesh", "particles cannot use an imported mesh; draw the tank as shapes");
  }
  if (mesh.grading?.length) {
    throw new InputError("mesh.grading", "particles are evenly spaced; remove the grading");
  }
  if (mesh.kind === "unstructured") {
    const { constant } = new FormulaReader(scenario).field("mesh.size", mesh.size, "positive");
    if (constant !== undefined) return constant;
    throw new InputError("mesh.size", "particles are evenly spaced; leave out x, y and t");
  }
  const { x, y } = domainBox(domain);
  const [columns, rows = columns] = mesh.cells;
  return Math.sqrt(((x[1] - x[0]) * (y[1] - y[0])) / (columns * rows));
}

function refuseManyParticles(count: number): void {
  if (count <= FLOW_LIMITS.particles) return;
  const counts = `about ${formatCount(Math.round(count))} particles, and the limit is ${formatCount(FLOW_LIMITS.particles)}`;
  throw new InputError("mesh", `the water would have ${counts}; make the mesh coarser`);
}

export function setUpParticles(scenario: FlowScenario): ParticleSetup {
  const { shapes, elevation, time } = checkScenario(scenario);
  if (scenario.domain.kind === "interval") {
    throw new InputError("domain", "a tank needs two dimensions; use a rectangle or shapes");
  }
  const spacing = readSpacing(scenario);
  const box = domainBox(scenario.domain);
  if (Math.max(box.x[1] - box.x[0], box.y[1] - box.y[0]) > FLOW_LIMITS.particles * spacing) {
    const reason = `the tank is over ${formatCount(FLOW_LIMITS.particles)} particles across`;
    throw new InputError("mesh", `${reason}; make the mesh coarser`);
  }
  const tank = buildTank(scenario, spacing);
  const top = new FormulaReader(scenario).field("problem.water.elevation", elevation);
  const outline = waterOutline(shapes, top, tank);
  if (outline.length === 0) {
    throw new InputError("problem.water", "none of the water is inside the tank; move it there");
  }
  refuseManyParticles(enclosedArea(outline) / spacing ** 2);
  const water = meshWater(seedParticles(outline, tank), tank, (x, y) => encloses(outline, x, y));
  if (water.mesh.cellCount === 0) {
    const reason = `the water is too small for particles that are ${formatNumber(spacing, 3)} apart`;
    throw new InputError("mesh", `${reason}; make the mesh finer, or draw more water`);
  }
  const stillLevel = Math.min(domainBox({ kind: "shapes", shapes }).y[1], box.y[1]);
  return { tank, water, stillLevel, time };
}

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
function seedParticles(outline: readonly Segment[], tank: Tank): Particle[] {
  const { spacing, solids } = tank;
  const rim = smoothRuns(outline, spacing).flatMap((run) => pointsAlong(run, spacing));
  const particles = [...rim, ...latticePoints(outline, spacing)].map(([x, y]) => {
    const particle = new Particle(x, y);
    particle.contact = nearestContact(solids, x, y, TOUCHING * spacing);
    return particle;
  });
  return mergeParticles(particles, tank);
}

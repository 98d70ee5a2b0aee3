import { InputError } from "../core/input-error.ts";
import type { Steps } from "../core/steps.ts";
import { dot, extremes, length } from "../core/vectors.ts";
import type { FieldSummary } from "../fem/field-summary.ts";
import { type Location, locatorOf } from "../fem/locator.ts";
import { interpolate, l2Norm } from "../fem/norms.ts";
import { Simplices } from "../fem/simplices.ts";
import { createSpace } from "../fem/space.ts";
import { maximumNorm } from "../linalg/residual.ts";
import { balanceOf, summarizeFluxes } from "../problem/fluxes.ts";
import { probesOn } from "../problem/mesh-stage.ts";
import type { Solved } from "../problem/solution.ts";
import { summarizeWarnings } from "../scenario/advice.ts";
import type { FlowSummary, Summary } from "../problem/summary.ts";
import { speedOf } from "./derived.ts";
import type { FlowMesh } from "./flow-mesh.ts";
import { shedding } from "./diagnostics.ts";
import { valueBetweenLevels } from "./levels.ts";
import type { PreparedFlow } from "./prepare.ts";
import { flowFrame, type FlowRun, type FlowState } from "./run.ts";

/** The mesh that a frame's fields lie on. */
type FrameMesh = Pick<FlowMesh, "space" | "levels" | "simplices">;

export type FlowResult = Pick<Solved, "frame" | "summary">;

export function locateFlowProbes({ scenario, mesh, meshed }: PreparedFlow): Location[] {
  const [from, to] = scenario.problem.depth?.z ?? [0, 0];
  const stray = scenario.probes.findIndex(([, , z = 0]) => z < from || z > to);
  if (stray >= 0) {
    throw new InputError(`probes[${stray}]`, "z lies outside the depth; move or remove this probe");
  }
  return probesOn({ ...meshed, space: mesh.space }, scenario);
}

function* summarizeFields(
  prepared: PreparedFlow,
  mesh: FrameMesh,
  { fields }: FlowState,
): Steps<Record<string, FieldSummary>> {
  const { probes } = prepared.scenario;
  const locations =
    mesh === prepared.mesh
      ? locateFlowProbes(prepared)
      : probes.map(([x, y]) => locatorOf(mesh.space).locate([x, y]));
  const summaries: Record<string, FieldSummary> = {};
  for (const [name, nodal] of Object.entries(fields)) {
    summaries[name] = {
      ...extremes(nodal),
      l2: yield* l2Norm(createSpace(mesh.simplices.mesh, 1), nodal),
      // A probe that the fluid has left reads zero.
      probes: locations.map((location, i) =>
        location ? valueBetweenLevels(mesh, nodal, location, probes[i][2]) : 0,
      ),
    };
  }
  return summaries;
}

/** The pressure is compared up to a constant. */
function* compareWithExact(
  { equation: { exact } }: PreparedFlow,
  { space, simplices: { nodeVolume } }: FrameMesh,
  { frame: { fields }, time }: FlowRun,
): Steps<Summary["error"]> {
  if (!exact) return undefined;
  const t = time?.reached;
  const [u, v] = exact.velocity.map((part) => (x: number, y: number) => part.at(x, y, t));
  const errorOf = (nodal: Float64Array, wanted: typeof u): Float64Array =>
    interpolate(space, wanted).map((value, node) => nodal[node] - value);
  const velocity = {
    l2: length(yield* l2Norm(space, fields.vx, u), yield* l2Norm(space, fields.vy, v)),
    max: extremes(speedOf({ vx: errorOf(fields.vx, u), vy: errorOf(fields.vy, v) })).max,
  };
  const { pressure } = exact;
  if (!pressure) return velocity;
  const errors = errorOf(fields.pressure, (x, y) => pressure.at(x, y, t));
  const offset = dot(nodeVolume, errors) / nodeVolume.reduce((sum, share) => sum + share);
  const shifted = (x: number, y: number): number => pressure.at(x, y, t) + offset;
  return { ...velocity, pressure: yield* l2Norm(space, fields.pressure, shifted) };
}

/** The largest |u|ℓ/2ν, where u is a cell's mean speed. */
function cellReynolds(simplices: Simplices, speed: Float64Array, nu: number): number {
  const ofCells = simplices.size.map((size, cell) => simplices.meanIn(cell, speed) * size);
  return maximumNorm(ofCells) / (2 * nu);
}

function meshOfFrame(first: FlowMesh, { movingParts }: FlowState): FrameMesh {
  if (!movingParts?.mesh) return first;
  const space = createSpace(movingParts.mesh, 1);
  return { space, levels: first.levels, simplices: new Simplices(movingParts.mesh) };
}

export function* summarizeFlow(prepared: PreparedFlow, run: FlowRun): Steps<FlowResult> {
  const { scales, equation, stopwatch } = prepared;
  const { frame, readings, outcome, time, series } = run;
  const mesh = meshOfFrame(prepared.mesh, frame);
  const nu = equation.material.viscosity / equation.material.density;
  // A flow that blew up has no speed of its own.
  const reynoldsBy = (outcome !== "divergence" && run.reynoldsBy) || scales.reynoldsBy;
  const reynolds = nu > 0 ? (reynoldsBy.speed * reynoldsBy.length) / nu : null;
  const reported = "drag" in readings ? scales : reynoldsBy;
  const error = yield* compareWithExact(prepared, mesh, run);
  const flow: FlowSummary = {
    reynolds,
    speed: reported.speed,
    length: reported.length,
    reynoldsBy,
    ...("drag" in readings && { drag: readings.drag, lift: readings.lift }),
    ...(series && shedding(series, scales)),
    ...(run.factorizations && { factorizations: run.factorizations }),
    ...(run.isContinued && { isContinued: true }),
    ...run.particles,
  };
  const last = flowFrame(prepared, frame, time?.reached);
  const measured = { fluxes: last.fluxes, balance: balanceOf(last.fluxes, {}) };
  const summary: Summary = {
    nodes: mesh.simplices.mesh.vertexCount,
    cells: mesh.simplices.mesh.cellCount,
    fields: yield* summarizeFields(prepared, mesh, frame),
    ...(error && { error }),
    flow,
    ...summarizeFluxes(prepared.scenario.fluxes, prepared.meshed.sides, measured),
    peclet: {
      global: reynolds,
      cell: nu > 0 ? cellReynolds(mesh.simplices, speedOf(frame.fields), nu) : null,
    },
    solver: {
      converged: outcome === "converged",
      outcome,
      iterations: run.steps,
      residual: readings.residual ?? 0,
    },
    ...(time && { time, series }),
    milliseconds: stopwatch.milliseconds,
    ...summarizeWarnings([prepared.warnings, run.warning ?? [], run.doubts ?? []].flat()),
  };
  return { frame: last, summary };
}

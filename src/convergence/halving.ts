import { kindOf } from "../catalog/kinds.ts";
import { withLayers } from "../problem/mesh-size.ts";
import { scaledFormula } from "../formula/rewrite.ts";
import {
  type MeshSpec,
  parameterValues,
  type Scenario,
  type UnstructuredSpec,
} from "../scenario/scenario.ts";
import type { Summary, TimeSummary } from "../problem/summary.ts";

function withHalfSize(scenario: Scenario, mesh: UnstructuredSpec): UnstructuredSpec {
  return {
    ...mesh,
    size:
      typeof mesh.size === "number"
        ? mesh.size / 2
        : scaledFormula(mesh.size, 0.5, parameterValues(scenario)),
    grading: mesh.grading?.map(({ on, size, growth }) => ({
      on,
      size: size / 2,
      growth: growth / 2,
    })),
    zones: mesh.zones?.map((zone) => ({ ...zone, size: zone.size / 2 })),
  };
}

/** Each edge is cut in two. A new mesh of half the size would also move the cells, which adds noise. */
function withHalvedEdges(scenario: Scenario): MeshSpec {
  const { mesh } = scenario;
  if (mesh.kind === "grid") {
    const cells = mesh.cells.map((count) => 2 * count);
    return { ...mesh, cells, cellsPerWidth: 2 };
  }
  const refinements = (mesh.refinements ?? 0) + 1;
  return { ...(mesh.kind === "imported" ? mesh : withHalfSize(scenario, mesh)), refinements };
}

function withHalvedLayers(scenario: Scenario): Scenario {
  return withLayers(scenario, (layers) => 2 * layers);
}

export function withHalvedCells(scenario: Scenario): Scenario {
  return { ...withHalvedLayers(scenario), mesh: withHalvedEdges(scenario) };
}

/** For a mesh whose cells would fold if they were halved along a circle. */
export function remeshedAtHalfSize(scenario: Scenario): Scenario | undefined {
  const { mesh } = scenario;
  if (mesh.kind !== "unstructured") return undefined;
  return { ...withHalvedLayers(scenario), mesh: withHalfSize(scenario, mesh) };
}

/** The Courant number, if each step is chosen anew from the solution's speed. */
function runningCourant(scenario: Scenario): number | undefined {
  const { runningCourant: byDefault } = kindOf(scenario);
  const { step, courant = byDefault } = scenario.time ?? {};
  return byDefault === undefined || step !== undefined ? undefined : courant;
}

/** Whether the run chose steps that no given step would repeat. */
export function choseOwnSteps(scenario: Scenario, time: TimeSummary): boolean {
  return runningCourant(scenario) !== undefined || time.shortestStep !== undefined;
}

/** Steps count as equal while none is shorter than this share of their mean. */
const MIN_SHARE_OF_MEAN_STEP = 0.75;

/** A flow's series has a reading after each step, unless the steps are very many. */
function tookEqualSteps({ time, series }: Summary): boolean {
  const times = series?.time ?? [];
  if (times.length - 1 !== time?.steps) return false;
  const shortest = (MIN_SHARE_OF_MEAN_STEP * time.reached) / time.steps;
  return times.slice(1).every((moment, i) => moment - times[i] >= shortest);
}

/** The run that `summary` tells of, to the time that it reached, with `factor` times as many steps. */
export function withMoreSteps(scenario: Scenario, summary: Summary, factor: number): Scenario {
  if (!scenario.time || !summary.time) return scenario;
  const { reached: end, steps, shortestStep } = summary.time;
  if (shortestStep !== undefined)
    return { ...scenario, time: { ...scenario.time, partsPerStep: Math.round(factor) } };
  const courant = runningCourant(scenario);
  if (courant !== undefined && !tookEqualSteps(summary)) {
    return { ...scenario, time: { end, courant: courant / factor } };
  }
  return { ...scenario, time: { end, step: end / Math.round(factor * steps) } };
}

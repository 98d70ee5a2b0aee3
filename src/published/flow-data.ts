import { unlessRefused } from "../core/input-error.ts";
import { isDeepEqual } from "../core/deep-equal.ts";
import { readFlowEquation } from "../flow/equation.ts";
import { FLOW_EXAMPLES } from "../examples/flow.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";
import type { Point } from "../mesh/domain.ts";
import {
  type CenterLines,
  CUBE,
  GHIA,
  GHIA_MISPRINT,
  SCHAEFER_TUREK,
  STATIONS,
} from "./flow-figures.ts";
import { publishedForMoving } from "./moving-data.ts";

/** What others have found for a flow, to be drawn over what is computed. */
export type PublishedFlow = { readonly credit: string; readonly label: string } & (
  | {
      /** A field along a line. */
      readonly kind: "profile";
      readonly field: "vx" | "vy";
      readonly from: Point;
      readonly to: Point;
      /** For a flow with a depth. */
      readonly z?: number;
      /** The coordinate that runs along the line, and [that coordinate, the value] for each point. */
      readonly axis: "x" | "y";
      readonly points: readonly Point[];
    }
  | {
      /** One value or a band, for a reading: a name in the series, `strouhal` or `wavelength`. */
      readonly kind: "level";
      readonly reading: string;
      readonly range: readonly [number, number];
      /** Set if it is the reading's greatest value once that swings regularly. */
      readonly isPeak?: boolean;
    }
  | {
      /** A series against time, or the surface's elevation against x. */
      readonly kind: "curve";
      readonly reading: string;
      readonly against: "time" | "x";
      readonly points: readonly Point[];
      /** Measurements are drawn as points, and theory as a line. */
      readonly isMeasured: boolean;
    }
);

/** A slider's value counts as the published Reynolds number within this share of it. */
const REYNOLDS_SLACK = 0.005;

/** ν, if the scenario is the example's flow with any viscosity, mesh and scheme. */
function viscosityAs(id: string, scenario: FlowScenario): number | undefined {
  const physicsOf = ({ domain, boundary, problem }: FlowScenario): unknown => {
    const { density, force, bodies, surface, water, depth, reference, forcesOn } = problem;
    const solid = depth && [depth.z, depth.ends ?? "wall"];
    return [domain, boundary, density, force, bodies, surface, water, solid, reference, forcesOn];
  };
  const example = FLOW_EXAMPLES.find((candidate) => candidate.id === id)?.scenario;
  if (!example || scenario.method.kind === "stokes") return undefined;
  if (!isDeepEqual(physicsOf(scenario), physicsOf(example as FlowScenario))) return undefined;
  const { viscosity, density } = readFlowEquation(scenario).material;
  return viscosity / density;
}

function isNear(reynolds: number, published: number): boolean {
  return Math.abs(reynolds / published - 1) < REYNOLDS_SLACK;
}

function centerLines({ credit, u, v }: CenterLines, nu = NaN, z?: number): PublishedFlow[] {
  const reynolds = Object.keys(u)
    .map(Number)
    .find((published) => isNear(1 / nu, published));
  if (reynolds === undefined) return [];
  const pointsOf = (places: readonly number[], values: readonly number[]): Point[] =>
    places.map((at, i): Point => [at, values[i]]).filter(([, value]) => value !== GHIA_MISPRINT);
  const shared = { kind: "profile", credit, z } as const;
  return [
    {
      ...shared,
      label: "u on x = ½",
      field: "vx",
      from: [0.5, 0],
      to: [0.5, 1],
      axis: "y",
      points: pointsOf(STATIONS.y, u[reynolds]),
    },
    {
      ...shared,
      label: "v on y = ½",
      field: "vy",
      from: [0, 0.5],
      to: [1, 0.5],
      axis: "x",
      points: pointsOf(STATIONS.x, v[reynolds]),
    },
  ];
}

/** Re = UD/ν, with D = 0.1 and the mean inflows U = 0.2 and 1. */
function cylinderLevels(scenario: FlowScenario): PublishedFlow[] {
  const { credit, steady, shedding } = SCHAEFER_TUREK;
  const level = { kind: "level", credit } as const;
  if (isNear(0.02 / (viscosityAs("cylinder", scenario) ?? NaN), 20)) {
    return [
      { ...level, label: "Drag", reading: "drag", range: [steady.drag, steady.drag] },
      { ...level, label: "Lift", reading: "lift", range: [steady.lift, steady.lift] },
    ];
  }
  if (!isNear(0.1 / (viscosityAs("vortex-street", scenario) ?? NaN), 100)) return [];
  return [
    { ...level, label: "Peak drag", reading: "drag", range: shedding.peakDrag, isPeak: true },
    { ...level, label: "Peak lift", reading: "lift", range: shedding.peakLift, isPeak: true },
    { ...level, label: "Strouhal number", reading: "strouhal", range: shedding.strouhal },
  ];
}

/** The published results for a scenario that is physically a published case. */
export function publishedFor(scenario: FlowScenario): PublishedFlow[] {
  return (
    unlessRefused(() => [
      ...centerLines(GHIA, viscosityAs("cavity", scenario)),
      ...centerLines(CUBE, viscosityAs("cavity-3d", scenario), 0.5),
      ...cylinderLevels(scenario),
      ...publishedForMoving(scenario),
    ]) ?? []
  );
}

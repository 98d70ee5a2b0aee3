import type { StageCache } from "../core/stage-cache.ts";
import type { Stopwatch } from "../core/stopwatch.ts";
import { extremes } from "../core/vectors.ts";
import type { Dofs } from "../fem/dofs.ts";
import type { Space } from "../fem/space.ts";
import type { MeshedDomain } from "../problem/mesh-stage.ts";
import type { Warning } from "../scenario/advice.ts";
import { importNotes } from "../scenario/imported.ts";
import type { TransportScenario } from "../scenario/scenario.ts";
import { Boundary } from "./boundary.ts";
import type { Equation } from "./equation.ts";
import { type PlacedSource, placePointSources, pointSourceWarnings } from "./point-sources.ts";
import { thinWireWarning } from "./thin-wire.ts";
import type { Wind } from "./wind/wind.ts";

export type ProblemParts = Pick<
  ProblemData,
  "scenario" | "meshed" | "equation" | "wind" | "cache" | "stopwatch"
>;

/** A transport problem's data on a mesh. It neither assembles nor solves. */
export class ProblemData {
  readonly scenario: TransportScenario;
  readonly meshed: MeshedDomain;
  readonly space: Space;
  readonly dofs: Dofs;
  readonly equation: Equation;
  readonly wind: Wind;
  readonly boundary: Boundary;
  readonly pointSources: readonly PlacedSource[];
  /** The Dirichlet values at time 0, and zero at the free unknowns. */
  readonly dirichletValues: Float64Array;
  /** U: the largest of them in magnitude, or 1 if that is zero. */
  readonly scale: number;
  readonly cache: StageCache;
  readonly stopwatch: Stopwatch;
  /** Warnings by topic: a later one on the same topic replaces the earlier. */
  readonly warnings = new Map<string, Warning>();

  constructor({ scenario, meshed, equation, wind, cache, stopwatch }: ProblemParts) {
    this.scenario = scenario;
    this.meshed = meshed;
    this.space = meshed.space;
    this.dofs = meshed.dofs;
    this.equation = equation;
    this.wind = wind;
    this.boundary = new Boundary(meshed, equation.rules);
    this.pointSources = placePointSources(meshed, equation.pointSources);
    this.dirichletValues = this.boundary.constraints().values;
    const { min, max } = extremes(this.dirichletValues);
    this.scale = Math.max(-min, max) || 1;
    this.cache = cache;
    this.stopwatch = stopwatch;
    for (const note of [...importNotes(scenario), ...(this.wind.warnings ?? [])])
      this.warnings.set(note, note);
    const { isDirichlet } = this.boundary;
    for (const advice of pointSourceWarnings(
      this.pointSources,
      meshed,
      isDirichlet,
      scenario.probes,
    ))
      this.warnings.set(advice.warning, advice);
    const thinWire = thinWireWarning(this.space, this.boundary);
    if (thinWire) this.warnings.set("thin wire", thinWire);
  }

  /** Variations of u below this count as none: 10⁻⁸ U. */
  get negligible(): number {
    return 1e-8 * this.scale;
  }
}

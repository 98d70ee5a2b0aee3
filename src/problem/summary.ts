import type { Stage } from "../core/stopwatch.ts";
import type { FieldSummary } from "../fem/field-summary.ts";
import type { ControlSolverSummary, CostSummary } from "./control-summary.ts";
import type { FlowSummary } from "./flow-summary.ts";
import type { KrylovOutcome } from "../linalg/krylov/krylov.ts";
import type { Warned } from "../scenario/advice.ts";
import type { NewtonSummary } from "./newton-summary.ts";

export type { FieldSummary, FlowSummary };

/** Where the true solution must lie, and how far the computed one strays. Null means unknown. */
export interface Bounds {
  readonly lower: number | null;
  readonly upper: number | null;
  /** (max − upper) / (upper − lower), or 0 if the maximum is within the bound. */
  readonly overshoot: number | null;
  readonly undershoot: number | null;
}

export interface NonlinearSummary {
  /** The number of the first iterate: 1 for FIC with absorption, and otherwise 0. */
  readonly first: number;
  /** The change that led to each later iterate, as a share of the largest boundary value. */
  readonly changes: readonly number[];
  readonly tolerance: number;
}

export interface TimeSummary {
  /** The time of the reported field: the end, unless the run blew up before. */
  readonly reached: number;
  readonly step: number;
  /** Set if some steps were halved for accuracy; `step` is then the longest. */
  readonly shortestStep?: number;
  readonly steps: number;
  readonly courant: number;
  /** The largest stable step and its Courant number; null if every step is stable. */
  readonly stepLimit: number | null;
  readonly courantLimit: number | null;
  /** Set for transport with dabs of dye: the integral that they have added. */
  readonly dabbed?: number;
}

/** What adds to the amount of u in the domain. A loss is negative. */
export type Gain =
  | "source"
  | "pointSources"
  | "control"
  | "dabs"
  | "absorption"
  | "windDivergence"
  | "stabilization"
  | "levelling";

/** Where u comes from and goes to: rates if the problem is steady, and else amounts over the run. */
export interface Balance {
  /** What leaves through each single side. */
  readonly sides: Readonly<Record<string, number>>;
  /** Only those that the problem has. */
  readonly gains: Readonly<Partial<Record<Gain, number>>>;
  /** In time, by how much ∫ u has grown. */
  readonly storage?: number;
  /** Σ gains − Σ sides − storage: what rounding and the solver's tolerance leave. */
  readonly imbalance: number;
}

/** Set if the scenario has `fluxes`. */
export interface FluxSummary {
  /** ∫ (w·n) u − k ∂u/∂n over each named side, or a flow's ∫ v·n. The normal points outward. */
  readonly fluxes?: Readonly<Record<string, number>>;
  readonly balance?: Balance;
}

/** The summary of a transport problem. */
export interface TransportSummary extends Warned, FluxSummary {
  readonly nodes: number;
  readonly cells: number;
  readonly fields: { readonly u: FieldSummary };
  readonly error?: { readonly l2: number; readonly max: number };
  readonly bounds: Bounds;
  /** |w|L/k, and the largest |w|ℓ/2k. Null where there is wind but no diffusion. */
  readonly peclet: { readonly global: number | null; readonly cell: number | null };
  readonly solver: {
    readonly converged: boolean;
    /** "converged", or else why not. A warning says more. */
    readonly outcome: KrylovOutcome;
    /**
     * For a linear method the solver's iterations, of which the direct one takes 1. Otherwise the
     * last nonlinear iterate's number, or the time steps.
     */
    readonly iterations: number;
    /** The true relative residual of the last linear system. */
    readonly residual: number;
    /** With an iterative solver: the linear systems, and its iterations over all of them. */
    readonly linear?: { readonly systems: number; readonly iterations: number };
  };
  /** For spectral elements with the paper's stopping rule: what Lott and Elman (2009) tabulate. */
  readonly paper?: {
    /** ‖U − U_exact‖₂/‖U_exact‖₂, for the nodal values as a matrix. */
    readonly error?: number;
    /** The most steps that any inner iteration took. */
    readonly innerIterations?: number;
  };
  readonly nonlinear?: NonlinearSummary;
  readonly newton?: NewtonSummary;
  readonly time?: TimeSummary;
  /** Lists of equal length: `time`, `min`, `max`, `integral` and, with an exact solution, `error`. */
  readonly series?: Readonly<Record<string, readonly number[]>>;
  readonly milliseconds: Readonly<Record<Stage, number>>;
}

/** What the check halves: the cells' size, or the time step. */
export type Halved = "space" | "time";

/** The relative L2 change of the first field, or of a flow's velocity. Null if it was not found. */
export interface CheckSummary {
  readonly space: number | null;
  /** Left out of a steady problem. */
  readonly time?: number | null;
  /** A steady flow's coefficients with half the cell size. They settle later than its velocity. */
  readonly finerForces?: { readonly drag: number; readonly lift: number };
  /** The reason for each null. */
  readonly whyNot?: Readonly<Partial<Record<Halved, string>>>;
}

/** The probes at each frame of a run in time. */
export interface ProbeSeries {
  readonly time: readonly number[];
  /** `fields[name][probe][frame]` */
  readonly fields: Readonly<Record<string, readonly (readonly number[])[]>>;
}

/** What `peclet solve --json` prints for any kind of problem. Every number is finite. */
export interface Summary
  extends Omit<TransportSummary, "fields" | "bounds" | "solver" | "error">, Partial<CostSummary> {
  /** `u` for transport; `state`, `control` and `adjoint` for control; `vx`, `vy` and `pressure` for flow. */
  readonly fields: Readonly<Record<string, FieldSummary>>;
  /** For a flow, that of the velocity; `pressure` is then the pressure's L2 error. */
  readonly error?: NonNullable<TransportSummary["error"]> & { readonly pressure?: number };
  readonly bounds?: Bounds;
  readonly flow?: FlowSummary;
  /** Set in a run in time that has probes. */
  readonly probeSeries?: ProbeSeries;
  /** Only if it was asked for. */
  readonly check?: CheckSummary;
  readonly solver: TransportSummary["solver"] & Partial<ControlSolverSummary>;
}

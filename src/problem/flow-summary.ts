import type { ReynoldsScales } from "./reynolds-scales.ts";

export interface FlowSummary {
  /** ρUL/μ, with the U and L of `reynoldsBy`. Null without viscosity. */
  readonly reynolds: number | null;
  readonly reynoldsBy: ReynoldsScales;
  /** U and L of the force coefficients if there are any, and else of the Reynolds number. */
  readonly speed: number;
  readonly length: number;
  /** 2F/ρU²L on the obstacles at the end, along and across the stream. */
  readonly drag?: number;
  readonly lift?: number;
  /** If the lift swings regularly: f L/U, and the greatest coefficients of the last period. */
  readonly strouhal?: number;
  readonly peakDrag?: number;
  readonly peakLift?: number;
  /** How often the pressure matrix was factored. */
  readonly factorizations?: number;
  /** Set if the page went on from the flow that was running, and did not start afresh. */
  readonly isContinued?: boolean;
  /** Of Lagrangian water: V/V₀ − 1 at the end, and whether the mass equation worked against it. */
  readonly volumeDrift?: number;
  readonly volumeControl?: boolean;
}

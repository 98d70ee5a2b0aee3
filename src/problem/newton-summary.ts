/** How Newton's method fared, where coefficients depend on u. */
export interface NewtonSummary {
  /** In all, over every step or solve. */
  readonly iterations: number;
  /** Of a steady solve: the residual of each iterate, relative to that of the first guess. */
  readonly residuals?: readonly number[];
  /** How many of those iterates are steps in pseudo-time, if any are. */
  readonly pseudoSteps?: number;
  /** In time: the most iterations that one step took. */
  readonly mostInStep?: number;
  /** The steps that it could solve only in parts, if there were any. */
  readonly halvedSteps?: number;
}

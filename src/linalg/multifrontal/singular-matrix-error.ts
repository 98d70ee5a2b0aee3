import { InputError } from "../../core/input-error.ts";
import type { Steps } from "../../core/steps.ts";

/** The system has no unique solution, or none that double precision can find. */
export class SingularMatrixError extends Error {
  override readonly name = "SingularMatrixError";

  constructor(message = "The matrix is singular to working precision.") {
    super(message);
  }
}

/** The same work, for which a singular matrix is a fault of the input at `key`. */
export function* refusingIfSingular<Result, Event>(
  steps: Steps<Result, Event>,
  key: string,
  reason: string,
): Steps<Result, Event> {
  try {
    return yield* steps;
  } catch (error) {
    throw error instanceof SingularMatrixError ? new InputError(key, reason) : error;
  }
}

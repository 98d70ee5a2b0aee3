/** The system has no unique solution, or none that double precision can find. */
export class SingularMatrixError extends Error {
  override readonly name = "SingularMatrixError";

  constructor(message = "The matrix is singular to working precision.") {
    super(message);
  }
}

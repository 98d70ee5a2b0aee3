import type { Steps } from "../../core/steps.ts";
import { dot } from "../../core/vectors.ts";
import { allocateFloats } from "../memory.ts";
import type { Operator } from "../operator.ts";

/**
 * The recurrence of Lanczos (1950) for a symmetric A and a positive definite preconditioner P:
 *
 *     γⱼ₊₁ vⱼ₊₁ = A zⱼ − δⱼ vⱼ − γⱼ vⱼ₋₁,   zⱼ = P⁻¹ vⱼ,   vᵢ·zⱼ = 1 if i = j, and otherwise 0.
 *
 * In the basis of the zⱼ, P⁻¹A is tridiagonal, with δ on the diagonal and γ beside it.
 */
export class Lanczos {
  /** δⱼ, γⱼ₊₁ and zⱼ of the last step. */
  diagonal = 0;
  offDiagonal = 0;
  direction: Float64Array;

  private readonly operator: Operator;
  private readonly preconditioner: Operator;
  private previous: Float64Array;
  private current: Float64Array;
  private spare: Float64Array;
  private nextDirection: Float64Array;

  constructor(operator: Operator, preconditioner: Operator, size: number) {
    this.operator = operator;
    this.preconditioner = preconditioner;
    this.direction = allocateFloats(size);
    this.previous = allocateFloats(size);
    this.current = allocateFloats(size);
    this.spare = allocateFloats(size);
    this.nextDirection = allocateFloats(size);
  }

  /** Takes v₁ along the given vector r, and returns its length √(r·P⁻¹r). */
  *start(vector: Float64Array): Steps<number, undefined> {
    this.current.set(vector);
    return yield* this.normalize();
  }

  *step(): Steps<void, undefined> {
    const { previous, current, spare: next, nextDirection: direction } = this;
    this.nextDirection = this.direction;
    this.direction = direction;
    yield* this.operator(direction, next);
    this.diagonal = dot(next, direction);
    subtractTwo(next, this.diagonal, current, this.offDiagonal, previous);
    this.spare = previous;
    this.previous = current;
    this.current = next;
    this.offDiagonal = yield* this.normalize();
  }

  /** Once the space is exhausted, rounding can leave a square just below zero: that is length 0. */
  private *normalize(): Steps<number, undefined> {
    const { current, nextDirection } = this;
    yield* this.preconditioner(current, nextDirection);
    const length = Math.sqrt(Math.max(0, dot(current, nextDirection)));
    if (length > 0) scaleBoth(current, nextDirection, 1 / length);
    return length;
  }
}

/** target −= a x + b y */
function subtractTwo(
  target: Float64Array,
  a: number,
  x: Float64Array,
  b: number,
  y: Float64Array,
): void {
  for (let i = 0; i < target.length; i++) target[i] -= a * x[i] + b * y[i];
}

function scaleBoth(x: Float64Array, y: Float64Array, scale: number): void {
  for (let i = 0; i < x.length; i++) {
    x[i] *= scale;
    y[i] *= scale;
  }
}

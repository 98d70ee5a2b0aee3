import type { Steps } from "../../core/steps.ts";
import { addScaled, dot, scaleAndAdd } from "../../core/vectors.ts";
import { allocateFloats } from "../memory.ts";
import { noise } from "../noise.ts";
import { norm } from "../residual.ts";
import { copyOf, type CycleEnd, type CycleTask, runCycles } from "./cycles.ts";
import type { KrylovRun, KrylovSettings, KrylovStep, KrylovSystem } from "./krylov.ts";

/** Two vectors count as orthogonal when the cosine of their angle is below this. */
const ORTHOGONAL = 1e-15;
/** Once the residual has grown by this factor, rounding has erased the one it started from. */
const HOPELESS_GROWTH = 1 / Number.EPSILON;

/** BiCGStab (van der Vorst 1992): fixed memory, and two products with A in each iteration. */
export function bicgstab<Event>(
  system: KrylovSystem<Event>,
  settings: KrylovSettings,
): KrylovRun<Event> {
  return runCycles(system, settings, (task) => cycle(system, task));
}

function* cycle<Event>(
  { operator, preconditioner }: KrylovSystem<Event>,
  task: CycleTask<Event>,
): Steps<CycleEnd, Event | KrylovStep<Event>> {
  const size = task.residual.length;
  const residual = task.residual.slice();
  // The usual shadow is the first residual. If that is sparse, later ones are soon orthogonal to it.
  const shadow = noise(size);
  const direction = residual.slice();
  const correction = allocateFloats(size);
  const preconditioned = allocateFloats(size);
  const directionImage = allocateFloats(size);
  const residualImage = allocateFloats(size);
  const formCorrection = () => copyOf(correction);
  let rho = dot(shadow, residual);

  for (let iteration = 0; iteration < task.maxIterations; iteration++) {
    // The step of biconjugate gradients makes the residual orthogonal to the shadow.
    yield* preconditioner(direction, preconditioned);
    yield* operator(preconditioned, directionImage);
    const alpha = rho / dot(shadow, directionImage);
    if (!Number.isFinite(alpha) || alpha === 0) return { correction, reason: "breakdown" };
    addScaled(correction, alpha, preconditioned);
    addScaled(residual, -alpha, directionImage);
    const halfway = norm(residual);
    if (halfway <= task.target) {
      yield task.step(halfway, formCorrection);
      return { correction, reason: "target" };
    }

    // The stabilizing step minimizes the residual along its own image.
    yield* preconditioner(residual, preconditioned);
    yield* operator(preconditioned, residualImage);
    const imageLength = norm(residualImage);
    if (!Number.isFinite(imageLength)) return { correction, reason: "divergence" };
    const projection = dot(residualImage, residual) / imageLength;
    if (!(Math.abs(projection) > ORTHOGONAL * halfway)) {
      yield task.step(halfway, formCorrection);
      return { correction, reason: "breakdown" };
    }
    const omega = projection / imageLength;
    addScaled(correction, omega, preconditioned);
    addScaled(residual, -omega, residualImage);
    const remaining = norm(residual);
    yield task.step(remaining, formCorrection);
    if (remaining <= task.target) return { correction, reason: "target" };
    if (remaining > HOPELESS_GROWTH) return { correction, reason: "divergence" };

    // p = r + β (p − ω v)
    const nextRho = dot(shadow, residual);
    addScaled(direction, -omega, directionImage);
    scaleAndAdd(direction, (nextRho / rho) * (alpha / omega), residual);
    rho = nextRho;
  }
  return { correction, reason: "length" };
}

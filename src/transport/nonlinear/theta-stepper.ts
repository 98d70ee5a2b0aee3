import type { Steps } from "../../core/steps.ts";
import { addScaled } from "../../core/vectors.ts";
import type { LinearSystem } from "../../fem/assemble.ts";
import { multiply, plusScaled, type SparseMatrix } from "../../linalg/sparse.ts";
import type { Solving } from "../../problem/events.ts";
import { between } from "../balance/equations.ts";
import type { Discretization } from "../discretization.ts";
import { isCalm, loadDependsOnTime } from "../equation.ts";
import { streamlineResidual } from "../methods/terms.ts";
import { weightedMass } from "../time/mass-terms.ts";
import { RingingTest } from "../time/ringing.ts";
import { isRoughAround, momentsOfMean, type RunOutlook, type Stepper } from "../time/scheme.ts";
import type { ThetaSettings } from "../time/theta-scheme.ts";
import type { TransportCell } from "../transport-cell.ts";
import type { Equations } from "./equations.ts";
import type { NonlinearSolver } from "./solver.ts";
import { freezeAt } from "./nodal-field.ts";

/** A step of the θ-scheme, or one of the two backward steps that stand in for it. */
interface Stretch {
  readonly from: number;
  readonly span: number;
  readonly theta: number;
  /** The whole step, on which τ may depend. */
  readonly step: number;
  readonly mass: SparseMatrix;
}

/**
 * M (uⁿ⁺¹ − uⁿ)/Δt + A(v) v = F(v) with v = θ uⁿ⁺¹ + (1 − θ) uⁿ, for θ > 0. With the wind taken at v,
 * w(v)·∇v is the divergence of a flux, so a shock moves at the Rankine-Hugoniot speed. M's test
 * functions take the wind of a predicted v, which keeps the order and spares an assembly.
 */
export function newtonThetaStepper(
  problem: Discretization,
  { stepping, newton }: NonlinearSolver,
  { timeline, ledger }: RunOutlook,
  { theta, dampsRinging, tau, weightsRate }: ThetaSettings,
): Stepper {
  const { assembler, boundary, dofs, equation } = problem;
  const loadVaries = loadDependsOnTime(equation);
  const hasWind = !isCalm(equation);
  const massVaries = weightsRate && hasWind;
  const ringing = new RingingTest(boundary.isDirichlet);
  let cell: TransportCell | undefined;
  let mass: SparseMatrix | undefined;
  let operator: SparseMatrix;
  let residual = 0;

  function* cellAt(time: number): Steps<TransportCell> {
    if (cell) yield* assembler.refresh(cell, time);
    return (cell ??= yield* assembler.cellAt(time));
  }

  function* assembleOperator(time: number, step: number): Steps<LinearSystem> {
    const terms = tau && hasWind ? [streamlineResidual((at) => tau(at, step))] : [];
    return yield* assembler.galerkin(yield* cellAt(time), terms, time);
  }

  function* assembleMass(values: Float64Array, time: number, step: number): Steps<SparseMatrix> {
    if (mass && !massVaries) return mass;
    freezeAt(problem, stepping.predict(values, theta * step));
    const term = weightedMass((at) => (weightsRate && tau ? tau(at, step) : 0));
    return (mass = (yield* assembler.terms(yield* cellAt(time + theta * step), [term])).matrix);
  }

  function* take(before: Float64Array, stretch: Stretch): Solving<Float64Array> {
    const { from, span, theta, step, mass } = stretch;
    // A switch at the very end of a step belongs to the next one.
    const moment = from + span * Math.min(theta, 1 - 1e-9);
    const isRough = loadVaries && isRoughAround(timeline, from, span);
    const loadTimes = isRough
      ? momentsOfMean(timeline, from, span)
      : [{ time: moment, duration: span }];
    const stored = multiply(mass, before);
    const equations: Equations = {
      isDirichlet: boundary.isDirichlet,
      positions: dofs.coordinates,
      operatorWeights: { mass: 1, steady: theta * span, time: moment },
      *frozenAt(values) {
        freezeAt(problem, between(before, values, theta));
        const system = yield* assembleOperator(moment, step);
        operator = system.matrix;
        const load = stored.slice();
        addScaled(load, (theta - 1) * span, multiply(operator, before));
        for (const { time, duration } of loadTimes)
          addScaled(load, duration, (isRough ? yield* assembleOperator(time, step) : system).load);
        return { matrix: plusScaled(mass, theta * span, operator), load };
      },
    };
    const given = boundary.constraints(from + span).values;
    const guess = stepping
      .predict(before, span)
      .map((value, dof) => (boundary.isDirichlet[dof] ? given[dof] : value));
    const solved = yield* stepping.solve(equations, guess);
    residual = solved.backwardError;
    if (ledger) {
      const values = between(before, solved.values, theta);
      const states = [{ time: moment, duration: span, values }];
      const loads = loadTimes.map((when) => ({ ...when, values }));
      ledger.note({ before, after: solved.values, system: solved, moment, states, loads });
    }
    return solved.values;
  }

  return stepping.guard({
    *advance(values, from, step) {
      const mass = yield* assembleMass(values, from, step);
      let next = yield* take(values, { from, span: step, theta, step, mass });
      const { solver } = newton;
      if (!dampsRinging || !solver) return next;
      if (yield* ringing.isFoundIn(values, next, step, mass, solver)) {
        const backward = { span: step / 2, theta: 1, step, mass };
        const middle = yield* take(values, { ...backward, from });
        next = yield* take(middle, { ...backward, from: from + step / 2 });
      }
      ringing.remember(values, next, step);
      return next;
    },
    lastStep: () => ({ matrix: operator, residual }),
  });
}

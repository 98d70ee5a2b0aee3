import { mapEvents, type Steps } from "../core/steps.ts";
import { fgmres } from "../linalg/krylov/gmres.ts";
import type { KrylovOutcome } from "../linalg/krylov/krylov.ts";
import { identity, type Operator } from "../linalg/operator.ts";
import { norm } from "../linalg/residual.ts";
import { gather } from "../linalg/selection.ts";
import type { AveragedElements } from "./averaged-elements.ts";
import { factoredInterface } from "./interface/factored.ts";
import { robinRobin } from "./interface/robin-robin.ts";
import { condense, type SchurComplement, sumOverElements } from "./interface/schur-complement.ts";
import { downwindSweep } from "./interface/sweep.ts";
import { gatherElement } from "./lattice.ts";
import { inPieces } from "./pauses.ts";
import type { InterfaceKind } from "../scenario/substructuring-spec.ts";

/** However small the interface's right side is, it gets one step. */
const LOOSEST_TOLERANCE = 0.999999;

/** One step of the interface's iteration. Its residual is that of the whole averaged system. */
export interface InterfaceStep {
  readonly kind: "interface-step";
  readonly iteration: number;
  readonly residual: number;
}

export interface InterfaceLimits {
  /** On the length of the residual. */
  readonly target: number;
  readonly maxIterations: number;
}

function* interfacePreconditioner(schur: SchurComplement, kind: InterfaceKind): Steps<Operator> {
  if (kind === "none") return identity;
  if (kind === "direct") return yield* factoredInterface(schur);
  return yield* kind === "sweep" ? downwindSweep(schur) : robinRobin(schur, kind);
}

export type InterfaceSolver = (
  load: Float64Array,
  result: Float64Array,
  limits: InterfaceLimits,
) => Steps<KrylovOutcome, InterfaceStep | undefined>;

/** Solves the averaged system: eliminates the insides, iterates on the interface, and fills in. */
export function* substructuring(
  averaged: AveragedElements,
  kind: InterfaceKind,
): Steps<InterfaceSolver> {
  const schur = yield* condense(averaged);
  const operator = sumOverElements(schur.skeleton, schur.matrices, schur.kindOf);
  const preconditioner = yield* interfacePreconditioner(schur, kind);
  return function* (load, result, { target, maxIterations }) {
    const rhs = yield* eliminateInsides(schur, load);
    const rhsLength = norm(rhs);
    const tolerance = Math.min(target / rhsLength || 0, LOOSEST_TOLERANCE);
    // The flexible form has the same iterates, and needs no last pass through the preconditioner.
    const run = fgmres({ operator, preconditioner, rhs }, { tolerance, maxIterations });
    const { solution, outcome } = yield* mapEvents(run, (step): InterfaceStep | undefined => {
      if (!step) return undefined;
      return {
        kind: "interface-step",
        iteration: step.iteration,
        residual: step.residual * rhsLength,
      };
    });
    result.fill(0);
    schur.skeleton.nodes.members.forEach((node, unknown) => (result[node] = solution[unknown]));
    yield* fillInsides(schur, load, result);
    return outcome;
  };
}

/** g = b_B − Σ Rₑᵀ F_BI F_II⁻¹ b_I */
function* eliminateInsides(
  schur: SchurComplement,
  load: Float64Array,
): Steps<Float64Array, undefined> {
  const { system, skeleton, kinds, kindOf } = schur;
  const { size, columns, border } = system.grid.lattice;
  const rhs = gather(skeleton.nodes, load);
  const localLoad = new Float64Array(size);
  const u = new Float64Array(size);
  yield* inPieces(kindOf.length, 20 * size * columns, (index) => {
    const { element } = kinds[kindOf[index]];
    gatherElement(system.grid, index, load, localLoad);
    element.solveInside(u, localLoad);
    for (let place = 0; place < border.length; place++) {
      const unknown = skeleton.unknownOfSlot[index * border.length + place];
      if (unknown < skeleton.count) rhs[unknown] -= element.rowTimes(border[place], u);
    }
  });
  return rhs;
}

/** Solves for the inside of each element, from the values that `nodal` has on its border. */
export function fillInsides(
  { system: { grid }, kinds, kindOf }: AveragedElements,
  load: Float64Array,
  nodal: Float64Array,
): Steps<void, undefined> {
  const { size, columns, inside } = grid.lattice;
  const localLoad = new Float64Array(size);
  const u = new Float64Array(size);
  return inPieces(grid.count, 20 * size * columns, (index) => {
    gatherElement(grid, index, load, localLoad);
    gatherElement(grid, index, nodal, u);
    kinds[kindOf[index]].element.solveInside(u, localLoad);
    for (let k = 0; k < inside.length; k++)
      nodal[grid.unknowns[index * size + inside[k]]] = u[inside[k]];
  });
}

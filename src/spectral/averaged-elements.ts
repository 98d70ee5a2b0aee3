import { InputError } from "../core/input-error.ts";
import type { Steps } from "../core/steps.ts";
import { diagonalEntries } from "../transport/diffusion.ts";
import { elementMean } from "./coefficients.ts";
import { withProgress } from "./pauses.ts";
import { type ElementData, ElementWorkspace, SeparableElement } from "./separable-element.ts";
import type { ElementSolveKind } from "../scenario/substructuring-spec.ts";
import { shareByKey } from "./sharing.ts";
import type { SpectralSystem } from "./system.ts";

/** The cells of an even grid differ in their last bits. Numbers equal to so many digits are alike. */
const SHARED_DIGITS = 13;

/** Elements of equal size, mean coefficients and Robin terms, which share their factors. */
export interface ElementKind {
  readonly element: SeparableElement;
  readonly robin: Float64Array | undefined;
}

/** The system with each coefficient replaced by its mean over each element. */
export interface AveragedElements {
  readonly system: SpectralSystem;
  readonly kinds: readonly ElementKind[];
  readonly kindOf: Int32Array;
}

export function* averageElements(
  system: SpectralSystem,
  elementSolve: ElementSolveKind,
): Steps<AveragedElements> {
  const { count, lattice } = system.grid;
  const workspace = new ElementWorkspace(lattice, elementSolve);
  const keyOf = (element: number): string => {
    const means: number[] = Object.values(averagedData(system, element));
    const numbers = [...means, ...(system.robin.get(element) ?? [])];
    return numbers.map((value) => value.toPrecision(SHARED_DIGITS)).join();
  };
  const shared = yield* shareByKey(count, 200 * lattice.columns ** 3, keyOf, (element) => ({
    element: new SeparableElement(workspace, averagedData(system, element)),
    robin: system.robin.get(element),
  }));
  return { system, kinds: shared.items, kindOf: shared.indexOf };
}

function averagedData({ grid, coefficients }: SpectralSystem, element: number): ElementData {
  const { size } = grid.lattice;
  const [diffusivityX, diffusivityY = diffusivityX] = diagonalEntries(coefficients).map((table) =>
    elementMean(table, element, size),
  );
  if (diffusivityX === 0 || diffusivityY === 0) {
    const where = coefficients.anisotropy ? "everywhere, along x and y" : "everywhere";
    const reason = `spectral elements need diffusion ${where}; make it positive, or choose SUPG`;
    throw new InputError("problem.diffusivity", reason);
  }
  return {
    width: grid.width[element],
    height: grid.height[element],
    diffusivityX,
    diffusivityY,
    windX: elementMean(coefficients.windX, element, size),
    windY: elementMean(coefficients.windY, element, size),
    absorption: elementMean(coefficients.absorption, element, size),
    ...(grid.radius && { radius: grid.radius[element] }),
  };
}

/** The worst error of the elements' solves, each tried on a problem whose answer is known. */
export function* worstSolveError({ system, kinds }: AveragedElements): Steps<number> {
  const { size, columns } = system.grid.lattice;
  let worst = 0;
  yield* withProgress("factor", kinds.length, 50 * size * columns, (kind) => {
    worst = Math.max(worst, kinds[kind].element.measureError());
  });
  return worst;
}

import { InputError } from "../core/input-error.ts";
import type { Steps } from "../core/steps.ts";
import { elementMean } from "./coefficients.ts";
import { withProgress } from "./pauses.ts";
import { type ElementData, ElementWorkspace, SeparableElement } from "./separable-element.ts";
import type { ElementSolveKind } from "../scenario/substructuring-spec.ts";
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
  const kinds: ElementKind[] = [];
  const kindOf = new Int32Array(count);
  const kindOfKey = new Map<string, number>();
  const cost = 5000 + 200 * lattice.columns ** 3;
  yield* withProgress("factor", count, cost, (element) => {
    const data = averagedData(system, element);
    const robin = system.robin.get(element);
    const numbers: number[] = [...Object.values(data), ...(robin ?? [])];
    const key = numbers.map((value) => value.toPrecision(SHARED_DIGITS)).join();
    if (!kindOfKey.has(key)) {
      kindOfKey.set(key, kinds.length);
      kinds.push({ element: new SeparableElement(workspace, data), robin });
    }
    kindOf[element] = kindOfKey.get(key) ?? 0;
  });
  return { system, kinds, kindOf };
}

function averagedData({ grid, coefficients }: SpectralSystem, element: number): ElementData {
  const { size } = grid.lattice;
  const diffusivity = elementMean(coefficients.diffusivity, element, size);
  if (diffusivity === 0) {
    const reason = "spectral elements need diffusion everywhere; make it positive, or choose SUPG";
    throw new InputError("problem.diffusivity", reason);
  }
  return {
    width: grid.width[element],
    height: grid.height[element],
    diffusivity,
    windX: elementMean(coefficients.windX, element, size),
    windY: elementMean(coefficients.windY, element, size),
    absorption: elementMean(coefficients.absorption, element, size),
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

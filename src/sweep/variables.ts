import { kindOf, KINDS } from "../catalog/kinds.ts";
import { roundToDigits } from "../core/format.ts";
import { clamp } from "../core/vectors.ts";
import { MAX_FIRST_NODES, sliderRange, type SweepRange, type Variable } from "../problem/sweeps.ts";
import { readCoefficient } from "../formula/coefficient.ts";
import { namesUsed } from "../formula/rewrite.ts";
import { boxSize, domainBox } from "../mesh/domain.ts";
import { methodOf } from "../catalog/catalog.ts";
import { keysWithSolution } from "../scenario/nonlinear.ts";
import { withParameterValue } from "../scenario/parameters.ts";
import { diffusionFormulas, withPeclet } from "../problem/peclet.ts";
import {
  windFormulas,
  type MethodSpec,
  parameterValues,
  type Scenario,
} from "../scenario/scenario.ts";
import { ficAbsorption } from "../transport/methods/fic-absorption.ts";
import { meshSize, roughNodeCount, withMeshSize } from "../problem/mesh-size.ts";
import type { SweepAxis, VariableKind } from "../scenario/sweep-spec.ts";

/** Which variable an axis varies. */
export type Varied = Pick<SweepAxis, "vary" | "name">;

/** The first range of Péclet numbers takes the cell number at least this far. */
const TOP_FIRST_CELL_PECLET = 20;

function carriersOf(scenario: Scenario) {
  return windFormulas(kindOf(scenario).windOf?.(scenario) ?? []);
}

/** A wind with no formulas is a flow. */
function hasWind(scenario: Scenario): boolean {
  const values = parameterValues(scenario);
  const formulas = carriersOf(scenario);
  const holdsSolution = keysWithSolution(scenario).some((key) => key.startsWith("problem.wind"));
  return (
    formulas.length === 0 ||
    holdsSolution ||
    formulas.some((part) => readCoefficient("problem.wind", part, values).constant !== 0)
  );
}

/** Halvings around the present size. A grid is made coarser only while its counts stay whole. */
function firstSizes(scenario: Scenario): SweepRange {
  const { mesh } = scenario;
  const size = meshSize(scenario);
  const canCoarsen = (halvings: number): boolean => {
    if (mesh.kind === "imported") return halvings <= (mesh.refinements ?? 0);
    if (mesh.kind === "unstructured") return true;
    return mesh.cells.every((count) => count % 2 ** halvings === 0 && count > 2 ** halvings);
  };
  const canRefine = (halvings: number): boolean =>
    roughNodeCount(withMeshSize(scenario, size / 2 ** halvings)) <= MAX_FIRST_NODES;
  const coarser = [2, 1].find(canCoarsen) ?? 0;
  const finer = Math.max([3, 2, 1].find(canRefine) ?? 0, 2 - coarser);
  return {
    from: roundToDigits(size * 2 ** coarser, 6),
    to: roundToDigits(size / 2 ** finer, 6),
    count: coarser + finer + 1,
    scale: "log",
  };
}

export function takesDegree(scenario: Scenario, spec: MethodSpec): boolean {
  const method = methodOf(spec);
  return "degree" in (kindOf(scenario).optionsOf?.(method) ?? method.options);
}

export const VARIABLES: Readonly<Record<VariableKind, Variable>> = {
  peclet: {
    label: "Péclet number",
    isPositive: true,
    isPhysical: true,
    whyNot: (scenario) => (hasWind(scenario) ? undefined : "without wind the Péclet number is 0"),
    firstRange(scenario) {
      // Pe = 2 Pe_h L/h, rounded up to a power of ten.
      const cellsAcross = boxSize(domainBox(scenario.domain)) / meshSize(scenario);
      const decades = Math.ceil(Math.log10(2 * TOP_FIRST_CELL_PECLET * cellsAcross));
      return { from: 1, to: 10 ** clamp(decades || 0, 3, 6), count: 13, scale: "log" };
    },
    set: (scenario, value, { gauge }) => (gauge ? withPeclet(scenario, gauge, value) : scenario),
  },
  regularization: {
    label: "Regularization β",
    isPositive: true,
    isPhysical: true,
    whyNot: () => "only a control problem has a regularization β",
    firstRange: () => ({ from: 1e-8, to: 1, count: 9, scale: "log" }),
    set: (scenario) => scenario,
  },
  "fic-beta": {
    label: "FIC’s added diffusion β",
    whyNot: (_scenario, { methods }) =>
      methods.some(({ kind }) => kind === ficAbsorption.kind)
        ? undefined
        : `only the method "${ficAbsorption.kind}" has this β`,
    firstRange: () => ({ from: 0, to: 20, count: 11 }),
    // Other methods stay as they are, and give level lines to compare with.
    set: (scenario, beta) =>
      scenario.method.kind === ficAbsorption.kind
        ? { ...scenario, method: { ...scenario.method, beta } }
        : scenario,
  },
  parameter: {
    label: "Parameter",
    isPhysical: true,
    whyNot: ({ parameters }, { name }) =>
      Object.hasOwn(parameters, name) ? undefined : `"name" is not one of the parameters`,
    firstRange: ({ parameters }, { name }) => sliderRange(parameters[name], 13),
    set: (scenario, value, { name }) => withParameterValue(scenario, name, value),
  },
  size: {
    label: "Mesh size h",
    isPositive: true,
    firstRange: firstSizes,
    snap: (scenario, size) =>
      scenario.mesh.kind === "unstructured" ? size : meshSize(withMeshSize(scenario, size)),
    set: withMeshSize,
  },
  degree: {
    label: "Degree",
    isPositive: true,
    whyNot: (scenario, { methods }) =>
      methods.some((method) => takesDegree(scenario, method))
        ? undefined
        : "none of these methods has a degree",
    firstRange: () => ({ from: 1, to: 2, count: 2 }),
    snap: (_scenario, degree) => Math.round(degree),
    set: (scenario, degree) => ({ ...scenario, method: { ...scenario.method, degree } }),
  },
};

export function variableOf(scenario: Scenario, vary: VariableKind): Variable {
  return { ...VARIABLES[vary], ...kindOf(scenario).sweeps.variables[vary] };
}

/** The methods give away the kind of problem, which may have its own name for a variable. */
export function axisLabel({ vary, name }: Varied, methods: readonly MethodSpec[]): string {
  if (vary === "parameter") return `Parameter ${name}`;
  const kind = KINDS.find((candidate) => candidate.methods.includes(methodOf(methods[0])));
  return kind?.sweeps.variables[vary]?.label ?? VARIABLES[vary].label;
}

/** Whether the two would set the same thing, so that one would undo the other. */
export function isSameKnob(scenario: Scenario, first: Varied, second: Varied): boolean {
  if (first.vary === second.vary) return first.vary !== "parameter" || first.name === second.name;
  const [{ name = "" }, other] = first.vary === "parameter" ? [first, second] : [second, first];
  if (other.vary !== "peclet")
    return name === variableOf(scenario, other.vary).parameterOf?.(scenario);
  const formulas = [...diffusionFormulas(scenario), ...carriersOf(scenario)];
  return formulas.some((formula) => namesUsed(formula, parameterValues(scenario)).has(name));
}

/** The values along an axis. Those that snap to the same one count once. */
export function axisValues(scenario: Scenario, axis: SweepAxis): number[] {
  const { vary, from, to, count, scale } = axis;
  const values = Array.from({ length: count }, (_, index) => {
    const share = index / (count - 1);
    const value = scale === "log" ? from * (to / from) ** share : (1 - share) * from + share * to;
    const tidy = roundToDigits(value, 10);
    return VARIABLES[vary].snap?.(scenario, tidy) ?? tidy;
  });
  return [...new Set(values)];
}

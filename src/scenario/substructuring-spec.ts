import {
  type Choice,
  type Option,
  optionValues,
  solverIterationsOption,
  toleranceOption,
} from "./choices.ts";

// The schema and the page's menus read this file, so it holds no numerics.

export type RobinKind = "neumann-neumann" | "robin-robin" | "robin-inflow" | "robin-achdou";
export type InterfaceKind = "none" | RobinKind | "sweep" | "direct";
export type InterfaceChoice = "automatic" | InterfaceKind;
export type ElementSolveKind = "schur" | "fast-diagonalization";
export type OuterKind = "averaged-wind" | "block-jacobi" | "none";

export interface SubstructuringSettings {
  readonly interface: InterfaceChoice;
  readonly elementSolve: ElementSolveKind;
  /** This and the next two have an effect only where the coefficients vary. */
  readonly outer: OuterKind;
  readonly innerTolerance: number;
  readonly innerSteps: number;
  readonly stopping: "relative" | "paper";
  readonly tolerance: number;
  readonly maxIterations: number;
}

/** What is left out takes its default. */
export type SubstructuringSpec = {
  readonly kind: "substructuring";
} & Partial<SubstructuringSettings>;

export const INTERFACE_PRECONDITIONERS: readonly Choice<InterfaceChoice>[] = [
  {
    kind: "automatic",
    label: "Automatic",
    description: "The fastest: the sweep for a constant wind with resolved layers, or else direct.",
  },
  {
    kind: "none",
    label: "None",
    description: "News crosses one element in each iteration, so the count grows with the grid.",
  },
  {
    kind: "neumann-neumann",
    label: "Neumann-Neumann",
    description: "Each element is solved with free sides. Made for diffusion, it ignores the wind.",
  },
  {
    kind: "robin-robin",
    label: "Robin-Robin (Lott and Elman)",
    description: "Adds a Robin term where the wind enters an element, scaled as for their tables.",
  },
  {
    kind: "robin-inflow",
    label: "Robin-Robin (inflow)",
    description: "The Robin term |w·n| where the wind enters, as in their equation 3.17.",
  },
  {
    kind: "robin-achdou",
    label: "Robin-Robin (Achdou)",
    description: "The Robin term −w·n/2 on every shared side, which keeps each element coercive.",
  },
  {
    kind: "sweep",
    label: "Downwind sweep",
    description: "Solves for one element's border after another, in the order of the wind.",
  },
  {
    kind: "direct",
    label: "Direct",
    description:
      "Sparse LU of the whole interface. One step, even where the layers are unresolved.",
  },
];

const ELEMENT_SOLVES: readonly Choice<ElementSolveKind>[] = [
  {
    kind: "schur",
    label: "Schur forms",
    description: "Triangular forms in unitary bases, accurate at every degree and Péclet number.",
  },
  {
    kind: "fast-diagonalization",
    label: "Fast diagonalization",
    description: "The paper's choice. It loses every digit at high degree and moderate wind.",
  },
];

const OUTER_PRECONDITIONERS: readonly Choice<OuterKind>[] = [
  {
    kind: "averaged-wind",
    label: "Averaged wind",
    description: "Roughly solves the problem whose wind is constant in each element.",
  },
  {
    kind: "block-jacobi",
    label: "Block Jacobi",
    description: "Solves the elements' insides and their borders apart, without their coupling.",
  },
  { kind: "none", label: "None", description: "Plain GMRES on all nodes: hundreds of iterations." },
];

const options: {
  readonly [Name in keyof SubstructuringSettings]: Option<SubstructuringSettings[Name]>;
} = {
  interface: {
    label: "Interface preconditioner",
    help: "Speeds up the iteration for the values on the elements' borders.",
    default: "automatic",
    words: INTERFACE_PRECONDITIONERS.map(({ kind }) => kind),
    choices: INTERFACE_PRECONDITIONERS,
  },
  elementSolve: {
    label: "Element solves",
    help: "How the values inside an element are found from those on its border.",
    default: "schur",
    words: ELEMENT_SOLVES.map(({ kind }) => kind),
    choices: ELEMENT_SOLVES,
  },
  outer: {
    label: "Outer preconditioner",
    help: "Where the wind or another coefficient varies, FGMRES runs on all nodes with this.",
    default: "averaged-wind",
    words: OUTER_PRECONDITIONERS.map(({ kind }) => kind),
    choices: OUTER_PRECONDITIONERS,
  },
  innerTolerance: {
    label: "Inner tolerance",
    help: "The solve with the averaged wind stops at this relative residual. With 0 it takes all its steps.",
    default: 0.1,
    range: { min: 0, max: 0.9 },
  },
  innerSteps: {
    label: "Most inner steps",
    help: "The solve with the averaged wind stops here at the latest.",
    default: 20,
    range: { min: 1, max: 1000, isInteger: true, slider: { max: 50, start: 20 } },
  },
  stopping: {
    label: "Stopping rule",
    help: "With the paper's, the tolerance applies to ‖b − Au‖ itself, and the paper's measures are reported.",
    default: "relative",
    words: ["relative", "paper"],
  },
  tolerance: toleranceOption(1e-10),
  maxIterations: solverIterationsOption(1000),
};

export const SUBSTRUCTURING = {
  kind: "substructuring",
  label: "Substructuring",
  description: "Eliminates the inside of each element, and iterates on the borders between them.",
  options,
} as const;

/** A solver of another kind, as when methods are compared, gives the defaults. */
export function substructuringSettings(solver: { readonly kind: string }): SubstructuringSettings {
  return optionValues(options, solver.kind === "substructuring" ? solver : {});
}

import {
  type Choice,
  type Option,
  optionValues,
  type SolverEntry,
  solverIterationsOption,
  toleranceOption,
} from "../scenario/choices.ts";
import type {
  ControlSolverSpec,
  IterativeControlSolverSpec,
  SchurKind,
  StoppingRule,
  SystemKind,
} from "../scenario/control-spec.ts";

// The schema and the page's menus read this file, so it holds no numerics.

export const SCHUR_APPROXIMATIONS: readonly Choice<SchurKind>[] = [
  {
    kind: "automatic",
    label: "Automatic",
    description:
      "One LU factorization, which is the fastest, or multigrid if that does not fit in memory.",
  },
  {
    kind: "multigrid",
    label: "Multigrid",
    description:
      "V-cycles for L = K + M/√β and for its transpose. If they fail a check, LU steps in.",
  },
  {
    kind: "ideal",
    label: "Ideal (LU)",
    description: "One factorization serves L and its transpose. Eigenvalues lie between ½ and 1.",
  },
  {
    kind: "without-beta",
    label: "Without the β term",
    description: "Takes L = K. That is good for large β, but the count soars as β falls.",
  },
  {
    kind: "none",
    label: "No preconditioner",
    description: "Plain MINRES, for contrast. It rarely gets there.",
  },
];

const STOPPING_RULES: readonly Choice<StoppingRule>[] = [
  {
    kind: "accurate",
    label: "Accurate",
    description: "Stops when the relative errors of state and control are both within tolerance.",
  },
  {
    kind: "paper",
    label: "As in the paper",
    description: "Gives the published counts, but at small β leaves up to 1% error in the control.",
  },
];

const SYSTEMS: readonly Choice<SystemKind>[] = [
  { kind: "full", label: "Full 3 × 3", description: "For the state, the control and the adjoint." },
  {
    kind: "reduced",
    label: "Reduced 2 × 2",
    description: "Eliminates the control by βf = p. The Schur complement stays the same.",
  },
];

const system: Option<SystemKind> = {
  label: "System",
  help: "Which unknowns the iteration works on.",
  default: "full",
  words: SYSTEMS.map(({ kind }) => kind),
  choices: SYSTEMS,
};

const schur: Option<SchurKind> = {
  label: "Schur approximation",
  help: "What stands in for S = K M⁻¹Kᵀ + M/β in the preconditioner.",
  default: "automatic",
  words: SCHUR_APPROXIMATIONS.map(({ kind }) => kind),
  choices: SCHUR_APPROXIMATIONS,
};

const stopping: Option<StoppingRule> = {
  label: "Stopping rule",
  help: "What the tolerance applies to: the errors of state and control, or the paper's residual.",
  default: "accurate",
  words: STOPPING_RULES.map(({ kind }) => kind),
  choices: STOPPING_RULES,
};

const tolerance: Option<number> = {
  ...toleranceOption(1e-6),
  help: "With the accurate rule, the relative L² error that state and control may keep.",
};

const options = { schur, system, stopping, tolerance, maxIterations: solverIterationsOption(500) };

/** The first is the default. */
export const CONTROL_SOLVERS: readonly SolverEntry[] = [
  {
    kind: "minres",
    label: "MINRES",
    description: "For symmetric indefinite systems, with a block diagonal preconditioner.",
    options,
  },
  {
    kind: "bpcg",
    label: "Bramble-Pasciak CG",
    description: "A block triangular preconditioner, and an inner product in which CG applies.",
    options,
  },
  {
    kind: "p3cg",
    label: "CG with P₃",
    description:
      "A symmetric indefinite preconditioner from the system's block LU factors, and an inner product in which CG applies.",
    options,
  },
  {
    kind: "direct",
    label: "Direct",
    description: "Sparse LU of the coupled equations. Exact up to rounding, but large.",
    options: {},
  },
];

export function controlSolverOf({ kind }: Pick<ControlSolverSpec, "kind">): SolverEntry {
  return CONTROL_SOLVERS.find((solver) => solver.kind === kind) ?? CONTROL_SOLVERS[0];
}

export type IterativeSettings = Required<IterativeControlSolverSpec>;

export function withControlDefaults(spec: IterativeControlSolverSpec): IterativeSettings {
  return { kind: spec.kind, ...optionValues(options, spec) };
}

/** Why a solver cannot take this Schur approximation, if it cannot. */
export function whyNotSchur(
  solver: ControlSolverSpec["kind"],
  kind: SchurKind,
): string | undefined {
  if (solver === "minres" || solver === "direct" || kind !== "none") return undefined;
  return `${controlSolverOf({ kind: solver }).label} takes its inner product from the preconditioner; choose one, or use MINRES`;
}

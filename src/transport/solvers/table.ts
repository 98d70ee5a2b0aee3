import {
  type Choice,
  DIRECT_SOLVER,
  type Option,
  optionValues,
  type SolverEntry,
  solverIterationsOption,
  toleranceOption,
} from "../../scenario/choices.ts";
import { dependsOnSolution } from "../../scenario/nonlinear.ts";
import type {
  IterativeSolverSpec,
  PreconditionerKind,
  Scenario,
  TransportSolverSpec,
} from "../../scenario/scenario.ts";

// The schema and the page's menus read this file, so it holds no numerics.

export const PRECONDITIONERS: readonly Choice<PreconditionerKind>[] = [
  {
    kind: "none",
    label: "None",
    description: "News travels one cell in each iteration, so the count grows with the mesh.",
  },
  {
    kind: "jacobi",
    label: "Jacobi",
    description: "Divides by the diagonal. That evens out the scales, and does little else.",
  },
  {
    kind: "ilu",
    label: "ILU(0)",
    description: "Elimination that drops all fill. Strong on small meshes, but it can be unstable.",
  },
  {
    kind: "gauss-seidel",
    label: "Gauss-Seidel with the wind",
    description: "One sweep from upwind to downwind, which carries the error out with the flow.",
  },
  {
    kind: "gauss-seidel-against",
    label: "Gauss-Seidel against the wind",
    description: "The same sweep backward, which moves the error on by only a cell or so.",
  },
  {
    kind: "multigrid",
    label: "Multigrid",
    description: "A V-cycle over coarser meshes, each stabilized afresh. The count barely grows.",
  },
];

const preconditioner: Option<PreconditionerKind> = {
  label: "Preconditioner",
  help: "A cheap approximate solve that is applied in every iteration.",
  default: "multigrid",
  words: PRECONDITIONERS.map(({ kind }) => kind),
  choices: PRECONDITIONERS,
};

const tolerance = toleranceOption(1e-8);
const maxIterations = solverIterationsOption(1000);

const restart: Option<"never" | number> = {
  label: "Restart after",
  help: "Restarting bounds the memory and the cost of an iteration, but forgets what was learned.",
  default: "never",
  words: ["never"],
  range: { min: 1, max: 100_000, isInteger: true, slider: { max: 200, start: 30 } },
};

export const SOLVERS: readonly SolverEntry[] = [
  DIRECT_SOLVER,
  {
    kind: "gmres",
    label: "GMRES",
    description: "The least residual over all directions so far. It keeps a vector for each.",
    options: { preconditioner, tolerance, maxIterations, restart },
  },
  {
    kind: "fgmres",
    label: "FGMRES",
    description: "GMRES that lets the preconditioner change as it goes, for twice the memory.",
    options: { preconditioner, tolerance, maxIterations, restart },
  },
  {
    kind: "bicgstab",
    label: "BiCGStab",
    description: "Fixed memory and two products an iteration. Its residual can jump about.",
    options: { preconditioner, tolerance, maxIterations },
  },
];

export function solverOf({ kind }: Pick<TransportSolverSpec, "kind">): SolverEntry {
  return SOLVERS.find((solver) => solver.kind === kind) ?? SOLVERS[0];
}

export function preconditionerOf(kind: PreconditionerKind): Choice<PreconditionerKind> {
  return PRECONDITIONERS.find((choice) => choice.kind === kind) ?? PRECONDITIONERS[0];
}

export function withDefaults(spec: IterativeSolverSpec): Required<IterativeSolverSpec> {
  const options = { preconditioner, tolerance, maxIterations, restart };
  return { kind: spec.kind, ...optionValues(options, spec) };
}

/** Why the linear solver's iterates cannot be shown, if they cannot. */
export function whyNoIterates(scenario: Scenario, isNonlinear: boolean): string | undefined {
  const { solver, time } = scenario;
  if (solver.kind === "direct") return "The direct solver has no iterates; choose GMRES.";
  if (time) return "A run in time shows its frames instead; make the problem steady.";
  if (dependsOnSolution(scenario)) return "Newton’s method shows its own iterates instead.";
  if (isNonlinear) return "A nonlinear method shows its own iterates instead; choose SUPG.";
  return undefined;
}

/** Dense eigenvalues cost the cube of the size: some seconds at this many free unknowns. */
export const MAX_SPECTRUM_UNKNOWNS = 600;

/** Why a system with so many free unknowns has no spectrum to show, if it has none. */
export function whyNoSpectrum(unknowns: number): string | undefined {
  if (unknowns === 0) return "No linear system was solved; refine the mesh, or choose SUPG.";
  if (unknowns <= MAX_SPECTRUM_UNKNOWNS) return undefined;
  return `Eigenvalues are computed for up to ${MAX_SPECTRUM_UNKNOWNS} free unknowns; make the mesh coarser.`;
}

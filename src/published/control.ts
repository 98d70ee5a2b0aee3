import type { SchurKind } from "../scenario/control-spec.ts";
import { formatCount } from "../core/format.ts";
import { findExample } from "../examples/table.ts";
import { withParameterValue } from "../scenario/parameters.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { type Cell, ITERATIONS, type Paper, type PublishedTable } from "./table.ts";

const ROWS = [
  { cells: 4, label: "2⁻²" },
  { cells: 8, label: "2⁻³" },
  { cells: 16, label: "2⁻⁴" },
  { cells: 32, label: "2⁻⁵" },
  { cells: 64, label: "2⁻⁶" },
  { cells: 128, label: "2⁻⁷" },
];
const BETAS = [
  { beta: 1e-2, label: "β = 10⁻²" },
  { beta: 1e-4, label: "10⁻⁴" },
  { beta: 1e-6, label: "10⁻⁶" },
  { beta: 1e-8, label: "10⁻⁸" },
];
const EXAMPLE_OF_PROBLEM = { 1: "control-skew-wind", 2: "control-double-glazing" };
const SOLVER_NAMES = { minres: "MINRES", bpcg: "Bramble-Pasciak CG" };

const UNEXPLAINED =
  "No cause is known. An independent recomputation also takes fewer iterations on these coarse grids, and doubling the wind, whose printed formula peaks at ½, does not explain them.";

/** One solver at one ε, which has a column for each β. */
interface Run {
  readonly solver: keyof typeof SOLVER_NAMES;
  readonly inverseEps: number;
}

interface Printed {
  readonly number: string;
  readonly problem: keyof typeof EXAMPLE_OF_PROBLEM;
  readonly schur: Extract<SchurKind, "ideal" | "multigrid">;
  readonly runs: readonly Run[];
  /** The runs stand side by side. */
  readonly counts: readonly (readonly number[])[];
}

function cellOf({ problem, schur, runs, counts }: Printed, row: number, column: number): Cell {
  const run = runs[Math.floor(column / BETAS.length)];
  const { beta } = BETAS[column % BETAS.length];
  const { cells } = ROWS[row];
  const example = findExample(EXAMPLE_OF_PROBLEM[problem]).scenario;
  const scenario: Scenario = {
    ...withParameterValue(withParameterValue(example, "eps", 1 / run.inverseEps), "beta", beta),
    mesh: { kind: "grid", cells: [cells, cells], shape: "quad" },
    solver: { kind: run.solver, schur, stopping: "paper" },
  };
  const isUnexplained = problem === 2 && run.inverseEps === 500 && beta === 1e-2 && cells <= 16;
  return {
    published: String(counts[row][column]),
    scenario,
    quantity: ITERATIONS,
    tolerance: { absolute: 2 },
    note: isUnexplained ? UNEXPLAINED : undefined,
  };
}

function countsTable(printed: Printed): PublishedTable {
  const { number, problem, schur, runs } = printed;
  const inner = schur === "ideal" ? "exact solves" : "multigrid";
  return {
    number,
    caption: `Iterations for problem ${problem}, with ${inner} in the preconditioner, as the grid and the regularization β vary.`,
    conventions: `The paper prints an LPS factor of 1 and states no stopping rule. The factor ½${schur === "ideal" ? " and the rule" : ", the rule and the two V-cycles"} used here were fitted to its tables. A count is close within 2.${schur === "ideal" ? "" : " The paper’s times are left out."}`,
    rowHeadings: ["h/2", "Size"],
    columns: runs.flatMap(({ solver, inverseEps }) =>
      BETAS.map(({ label }) => ({ label, group: `${SOLVER_NAMES[solver]}, ε = 1/${inverseEps}` })),
    ),
    blocks: [
      {
        rows: ROWS.map(({ cells, label }, row) => ({
          labels: [label, formatCount(3 * (cells + 1) ** 2)],
          cells: printed.counts[row].map((_, column) => cellOf(printed, row, column)),
        })),
      },
    ],
  };
}

const PRINTED: readonly Printed[] = [
  {
    number: "5.1",
    problem: 1,
    schur: "ideal",
    runs: [
      { solver: "minres", inverseEps: 250 },
      { solver: "bpcg", inverseEps: 250 },
    ],
    counts: [
      [13, 7, 5, 3, 11, 9, 6, 6],
      [13, 9, 5, 3, 12, 10, 7, 6],
      [13, 11, 5, 3, 12, 13, 9, 7],
      [13, 12, 7, 3, 13, 14, 10, 7],
      [13, 12, 7, 4, 13, 14, 12, 8],
      [12, 11, 9, 5, 13, 15, 15, 10],
    ],
  },
  {
    number: "5.2",
    problem: 1,
    schur: "multigrid",
    runs: [
      { solver: "minres", inverseEps: 100 },
      { solver: "minres", inverseEps: 500 },
    ],
    counts: [
      [13, 7, 5, 3, 13, 7, 5, 3],
      [13, 9, 5, 3, 13, 9, 4, 3],
      [13, 11, 5, 3, 13, 11, 5, 3],
      [13, 12, 7, 3, 13, 12, 7, 3],
      [13, 13, 7, 5, 13, 12, 7, 4],
      [13, 11, 9, 5, 12, 11, 9, 5],
    ],
  },
  {
    number: "5.3",
    problem: 1,
    schur: "multigrid",
    runs: [
      { solver: "bpcg", inverseEps: 100 },
      { solver: "bpcg", inverseEps: 500 },
    ],
    counts: [
      [10, 9, 6, 6, 11, 8, 6, 6],
      [12, 10, 7, 6, 12, 10, 7, 6],
      [12, 13, 9, 7, 12, 13, 9, 7],
      [13, 14, 10, 7, 13, 14, 10, 7],
      [13, 15, 12, 9, 13, 14, 12, 8],
      [13, 15, 15, 11, 13, 15, 14, 9],
    ],
  },
  {
    number: "5.4",
    problem: 2,
    schur: "multigrid",
    runs: [
      { solver: "minres", inverseEps: 100 },
      { solver: "minres", inverseEps: 500 },
    ],
    counts: [
      [13, 7, 4, 3, 15, 7, 5, 3],
      [15, 7, 4, 3, 21, 7, 4, 3],
      [13, 7, 5, 3, 19, 9, 5, 3],
      [13, 9, 5, 3, 12, 9, 5, 3],
      [13, 11, 7, 3, 12, 9, 5, 3],
      [13, 11, 9, 5, 12, 11, 5, 3],
    ],
  },
  {
    number: "5.5",
    problem: 2,
    schur: "multigrid",
    runs: [
      { solver: "bpcg", inverseEps: 100 },
      { solver: "bpcg", inverseEps: 500 },
    ],
    counts: [
      [10, 7, 6, 6, 12, 7, 6, 6],
      [12, 8, 6, 6, 16, 8, 6, 6],
      [12, 10, 7, 6, 17, 9, 7, 6],
      [13, 12, 9, 7, 13, 11, 7, 6],
      [13, 15, 11, 8, 13, 13, 9, 7],
      [13, 15, 15, 10, 13, 15, 11, 7],
    ],
  },
];

export const CONTROL_PAPER: Paper = {
  topic: "Optimal control",
  citation: "Pearson and Wathen 2013",
  tables: PRINTED.map(countsTable),
};

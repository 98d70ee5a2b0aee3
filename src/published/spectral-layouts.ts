import { findExample } from "../examples/table.ts";
import { withParameterValue } from "../scenario/parameters.ts";
import type { Scenario } from "../scenario/scenario.ts";
import type { InterfaceChoice } from "../scenario/substructuring-spec.ts";
import { type Cell, ITERATIONS, type PublishedTable, type Quantity } from "./table.ts";

// The three kinds of table in Lott and Elman (2009).

/** The paper's Pe is `reach`/ε: the square's side times the top speed. */
const EXAMPLES: Readonly<Record<string, { id: string; reach: number }>> = {
  "4.1": { id: "spectral-layer", reach: 2 },
  "4.2": { id: "spectral-oblique", reach: 2 },
  "5.1": { id: "spectral-glazing", reach: 4 },
  "5.2": { id: "spectral-curved", reach: 4 },
};

/** The paper counts no further, but for one entry. */
const MAX_COUNTED = 200;

/** The degree, the number of elements and the Péclet number, by the paper's symbols. */
type Setting = Readonly<Record<"N" | "E" | "Pe", number>>;

interface Case extends Setting {
  readonly example: string;
}

interface Printed {
  readonly number: string;
  readonly caption: string;
  /** What the rows vary, and the values of the rest. */
  readonly varies: keyof Setting;
  readonly setting: Setting;
  /** For each example its rows: the varied value, then an entry for each column. */
  readonly rows: Readonly<Record<string, readonly (readonly (number | string)[])[]>>;
}

interface Layout {
  readonly conventions: string;
  readonly columns: readonly (Pick<Cell, "quantity" | "tolerance"> & {
    readonly label: string;
    readonly interface: InterfaceChoice;
    noteOn(of: Case): string | undefined;
  })[];
}

const MATRIX_ERROR: Quantity = {
  read: ({ paper }) => paper?.error,
  format: (value) => value.toExponential(3),
  shownAs: "“Matrix-norm error”",
};

const INNER_ITERATIONS: Quantity = {
  read: ({ paper }) => paper?.innerIterations,
  format: String,
  shownAs: "“Most inner steps”",
};

export const ERRORS: Layout = {
  conventions:
    "The error is relative, in the 2-norm of the matrix of nodal values; the L² norm does not fit the printed numbers. It is close within 0.1%.",
  columns: [
    {
      label: "Error",
      interface: "direct",
      quantity: MATRIX_ERROR,
      tolerance: { relative: 1e-3 },
      noteOn({ N, E }) {
        if (N === 32) return "Both values are only rounding and the solver’s tolerance.";
        return E === 256 ? "This looks like a misprint of one digit, for 3.958e-3." : undefined;
      },
    },
  ],
};

function noteOnThinLayers({ example, Pe }: Case): string | undefined {
  return example === "4.2" && Pe === 5000
    ? "No cause is known. An independent recomputation also differs at this Péclet number."
    : undefined;
}

const INTERFACE_COUNT = { quantity: ITERATIONS, tolerance: { absolute: 2, relative: 0.05 } };

export const INTERFACE_COUNTS: Layout = {
  conventions:
    "GMRES runs on the interface to an absolute residual of 1e-12, for at most 200 steps. That rule, the scale of the Robin term and the data of example 4.2 were fitted to the tables. A count is close within 2, or 5%.",
  columns: [
    {
      ...INTERFACE_COUNT,
      label: "No preconditioner",
      interface: "none",
      noteOn: (of) =>
        of.example === "4.1" && of.N === 2 && of.E >= 64
          ? "No cause is known. An independent recomputation also takes far fewer steps, while the Robin-Robin counts of the same rows agree."
          : noteOnThinLayers(of),
    },
    {
      ...INTERFACE_COUNT,
      label: "Neumann-Neumann",
      interface: "neumann-neumann",
      noteOn: () =>
        "An element with free sides is singular. The count depends strongly on how its null mode is treated, and no treatment that was tried fits the whole column.",
    },
    {
      ...INTERFACE_COUNT,
      label: "Robin-Robin",
      interface: "robin-robin",
      noteOn: noteOnThinLayers,
    },
  ],
};

export const OUTER_COUNTS: Layout = {
  conventions:
    "FGMRES runs to an absolute residual of 1e-12, and the inner GMRES to 0.1 or for 20 steps. Fitted to the tables: Robin-Robin within, and the inflow of example 5.2 on y = −1. The paper does not say which inner count it lists; the largest is shown, and says little where it meets the cap of 20. A count is close within 2, an outer one also within 10%.",
  columns: [
    {
      label: "Outer iterations",
      interface: "robin-robin",
      quantity: ITERATIONS,
      tolerance: { absolute: 2, relative: 0.1 },
      noteOn: ({ example, Pe }) =>
        example === "5.2" && (Pe <= 250 || Pe === 5000)
          ? "No cause is known. An independent recomputation also differs at Pe = 125 and 5000, and this example’s boundary data had to be inferred."
          : undefined,
    },
    {
      label: "Inner iterations",
      interface: "robin-robin",
      quantity: INNER_ITERATIONS,
      tolerance: { absolute: 2 },
      noteOn: () =>
        "The inner count changes from one outer step to the next, and the paper does not say which it lists. Neither the mean nor the largest fits the column.",
    },
  ],
};

function scenarioOf({ example, N, E, Pe }: Case, preconditioner: InterfaceChoice): Scenario {
  const { id, reach } = EXAMPLES[example];
  return {
    ...withParameterValue(findExample(id).scenario, "eps", reach / Pe),
    mesh: { kind: "grid", cells: [Math.sqrt(E), Math.sqrt(E)], shape: "quad" },
    method: { kind: "spectral", degree: N },
    solver: {
      kind: "substructuring",
      interface: preconditioner,
      stopping: "paper",
      tolerance: 1e-12,
      maxIterations: MAX_COUNTED,
    },
  };
}

const HEADINGS = { N: "Degree N", E: "Elements E", Pe: "Pe" };

export function spectralTable({ columns, conventions }: Layout, printed: Printed): PublishedTable {
  const { number, caption, varies, setting } = printed;
  const cellsFor = (of: Case, entries: readonly (number | string)[]): Cell[] =>
    columns.map((column, index) => ({
      published: String(entries[index]),
      scenario: scenarioOf(of, column.interface),
      quantity: column.quantity,
      tolerance: column.tolerance,
      note: column.noteOn(of),
    }));
  const blocks = Object.entries(printed.rows).map(([example, rows]) => ({
    title: `Example ${example}`,
    rows: rows.map(([value, ...entries]) => ({
      labels: [String(value)],
      cells: cellsFor({ ...setting, [varies]: Number(value), example }, entries),
    })),
  }));
  return { number, caption, conventions, rowHeadings: [HEADINGS[varies]], columns, blocks };
}

import { exactOf } from "../catalog/kinds.ts";
import { formatNumber } from "../core/format.ts";
import { readCoefficient } from "../formula/coefficient.ts";
import type { GridShape } from "../mesh/grid.ts";
import { findExample } from "../examples/table.ts";
import { type MethodSpec, parameterValues, type Scenario } from "../scenario/scenario.ts";
import type { Cell, Column, Paper, Quantity } from "./table.ts";

const PROBE: Quantity = {
  read: ({ fields }) => fields.u.probes[0],
  format: (value) => formatNumber(value, 4),
  shownAs: "the value under Probes",
};

const EXACT: Quantity = {
  ...PROBE,
  read(_summary, scenario) {
    const exact = exactOf(scenario);
    if (exact === undefined || typeof exact === "object") return undefined;
    return readCoefficient("", exact, parameterValues(scenario)).at(scenario.probes[0][0], 0);
  },
  shownAs: "the exact curve at the probe",
};

interface PrintedColumn extends Column, Partial<Pick<Cell, "quantity" | "tolerance">> {
  readonly method: MethodSpec;
  /** Without it the problem is the one in 1D. */
  readonly shape?: GridShape;
  /** At the nodes x = 0, 1, …, 8, apart by spaces. */
  readonly printed: string;
  /** By the paper's number of the node. */
  readonly notes?: Readonly<Record<number, string>>;
}

const FIC_1 = { kind: "fic-absorption", iterations: 1 };
const FIC_2 = { kind: "fic-absorption", iterations: 2 };
const ON_LINE = { group: "1D" };
const ON_QUADS = {
  group: "2D, quadrilaterals",
  shape: "quad",
  tolerance: { absolute: 0.003 },
} as const;
const ON_TRIANGLES = { ...ON_QUADS, group: "2D, triangles", shape: "triangle-sw-ne" } as const;
const AS_IN_1D =
  "On quadrilaterals this problem must give the 1D values. The printed column strays from its own 1D column; the computed one does not.";

const COLUMNS: readonly PrintedColumn[] = [
  {
    ...ON_LINE,
    label: "β = 0",
    method: { kind: "galerkin" },
    printed: "8.00 2.94 1.32 1.80 0.599 -0.633 1.16 -1.83 3",
    notes: { 4: "A misprint: the decimal point of 0.180 has slipped." },
  },
  {
    ...ON_LINE,
    label: "element β",
    method: FIC_2,
    printed: "8 3.06 1.17 0.447 0.172 0.0646 0.0264 0.0073 3",
  },
  { ...ON_LINE, label: "critical β", method: FIC_1, printed: "8 4 2 1 0.5 0.25 0.125 0.0625 3" },
  {
    ...ON_LINE,
    label: "exact",
    method: FIC_2,
    quantity: EXACT,
    printed: "8 3.08 1.19 0.457 0.176 0.0677 0.0261 0.01 3",
  },
  {
    ...ON_QUADS,
    label: "FIC-1",
    method: FIC_1,
    printed: "8 3.99 2.00 1.00 0.49 0.248 0.125 0.0615 3",
    notes: { 2: AS_IN_1D, 5: AS_IN_1D },
  },
  {
    ...ON_QUADS,
    label: "FIC-2",
    method: FIC_2,
    printed: "8 3.057 1.170 0.448 0.172 0.0648 0.0255 0.0101 3",
    notes: { 8: AS_IN_1D },
  },
  {
    ...ON_TRIANGLES,
    label: "FIC-1",
    method: FIC_1,
    printed: "8 4.0 2.0 1.0 0.499 0.2501 0.1250 0.0624 3",
  },
  {
    ...ON_TRIANGLES,
    label: "FIC-2",
    method: FIC_2,
    printed: "8 3.059 1.167 0.452 0.166 0.0681 0.0257 0.0072 3",
  },
];

function scenarioAt({ method, shape }: PrintedColumn, x: number): Scenario {
  if (!shape) return { ...findExample("absorption-fast-1d").scenario, method, probes: [[x]] };
  const mesh = { kind: "grid", cells: [8, 8], shape } as const;
  return { ...findExample("absorption-fast").scenario, mesh, method, probes: [[x, 4]] };
}

function cellAt(column: PrintedColumn, x: number): Cell {
  const { printed, quantity = PROBE, tolerance, notes } = column;
  const published = printed.split(" ")[x];
  const note = notes?.[x + 1];
  // A cell with a known fault is not let off as close.
  return {
    published,
    scenario: scenarioAt(column, x),
    quantity,
    tolerance: note ? undefined : tolerance,
    note,
  };
}

export const ABSORPTION_PAPER: Paper = {
  topic: "Absorption",
  citation: "Oñate, Miquel and Zárate 2007",
  tables: [
    {
      number: "1",
      caption:
        "Nodal values with wind 20, absorption 20 and diffusivity 1, on 8 cells each way. β is FIC’s added diffusion.",
      conventions: "The 2D values lie on the middle line, y = 4. They count as close within 0.003.",
      rowHeadings: ["Node"],
      columns: COLUMNS,
      blocks: [
        {
          rows: Array.from({ length: 9 }, (_, x) => ({
            labels: [String(x + 1)],
            cells: COLUMNS.map((column) => cellAt(column, x)),
          })),
        },
      ],
    },
  ],
};

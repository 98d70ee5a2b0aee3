import type { Scenario } from "../scenario/scenario.ts";
import type { View } from "../scenario/view.ts";
import type { Summary } from "../problem/summary.ts";

// A published table is data: the printed numbers, and for each the scenario that should give it.

/** How a kind of number is read off a solve, and printed. */
export interface Quantity {
  /** Infinity for a count that was given up. */
  read(summary: Summary, scenario: Scenario): number | undefined;
  format(value: number): string;
  /** Where the playground shows it. */
  readonly shownAs: string;
}

export interface Cell {
  /** How the page shows it: the view, and those of the scenario's probes that it is read from. */
  readonly shown?: { readonly view: Partial<View>; readonly probes?: Scenario["probes"] };
  /** As printed, with a decimal point. A count that was given up is "> 200". */
  readonly published: string;
  readonly scenario: Scenario;
  readonly quantity: Quantity;
  /** How far off a value may be and still be close. Without it, it must round to the printed one. */
  readonly tolerance?: { readonly absolute?: number; readonly relative?: number };
  /** What is known of why it may not reproduce. */
  readonly note?: string;
}

export interface Column {
  readonly label: string;
  /** Neighbors of the same group share a heading. */
  readonly group?: string;
}

export interface Row {
  /** One for each of the table's row headings. */
  readonly labels: readonly string[];
  readonly cells: readonly Cell[];
}

/** A part of a table, such as one example or one ε. */
export interface Block {
  readonly title?: string;
  readonly rows: readonly Row[];
}

export interface PublishedTable {
  /** The paper's number for it. */
  readonly number: string;
  readonly caption: string;
  /** What had to be assumed, and what counts as close. */
  readonly conventions: string;
  readonly rowHeadings: readonly string[];
  readonly columns: readonly Column[];
  readonly blocks: readonly Block[];
}

export interface Paper {
  readonly topic: string;
  readonly citation: string;
  readonly tables: readonly PublishedTable[];
}

export function cellsOf({ blocks }: PublishedTable): Cell[] {
  return blocks.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells));
}

export const ITERATIONS: Quantity = {
  read({ solver }) {
    if (solver.converged) return solver.iterations;
    return solver.outcome === "iteration-limit" ? Infinity : undefined;
  },
  format: String,
  shownAs: "the solver’s count of iterations",
};

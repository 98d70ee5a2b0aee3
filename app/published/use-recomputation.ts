import { useEffect, useState } from "react";
import { type Cell, cellsOf, type PublishedTable } from "../../src/published/table.ts";
import { compare, type Comparison, isLarge, unknownCount } from "../../src/published/verdict.ts";
import { withoutRepeats } from "../../src/sweep/run.ts";
import { isAbort, Pool } from "../../workers/pool.ts";
import { remembering } from "../../workers/remembering.ts";

const pool = new Pool();
const memory = remembering(pool.read);

export interface Recomputation {
  readonly comparisons: ReadonlyMap<Cell, Comparison>;
  /** The cells that have been asked for. */
  readonly wanted: readonly Cell[];
  readonly stage: "running" | "stopped" | "done";
  stop(): void;
  resume(): void;
  includeLarge(): void;
  startOver(): void;
}

function wantedCells(table: PublishedTable, includesLarge: boolean): Cell[] {
  return cellsOf(table)
    .filter((cell) => includesLarge || !isLarge(cell))
    .toSorted((a, b) => unknownCount(a.scenario) - unknownCount(b.scenario));
}

/** Solves the table's cells on a pool of workers, the cheapest first, while the component is shown. */
export function useRecomputation(table: PublishedTable): Recomputation {
  const [comparisons, setComparisons] = useState<ReadonlyMap<Cell, Comparison>>(new Map());
  // Each new request starts the work again; what is solved already is recalled.
  const [request, setRequest] = useState({ includesLarge: false, isStopped: false });

  useEffect(() => {
    if (request.isStopped) return undefined;
    const read = withoutRepeats(memory.read);
    const recompute = async (cell: Cell): Promise<void> => {
      try {
        const comparison = compare(cell, await read(cell.scenario, false));
        setComparisons((known) => new Map(known).set(cell, comparison));
      } catch (error) {
        if (!isAbort(error)) throw error;
      }
    };
    // A large cell that was solved before, as on the way to its scenario and back, is free.
    const recalled = cellsOf(table).filter(({ scenario }) => memory.knows(scenario, false));
    for (const cell of new Set([...recalled, ...wantedCells(table, request.includesLarge)]))
      void recompute(cell);
    return () => pool.stop();
  }, [table, request]);

  useEffect(() => () => pool.close(), []);

  const wanted = wantedCells(table, request.includesLarge);
  const unfinished = request.isStopped ? "stopped" : "running";
  return {
    comparisons,
    wanted,
    stage: wanted.every((cell) => comparisons.has(cell)) ? "done" : unfinished,
    stop: () => setRequest({ ...request, isStopped: true }),
    resume: () => setRequest({ ...request, isStopped: false }),
    includeLarge: () => setRequest({ includesLarge: true, isStopped: false }),
    startOver() {
      memory.forget();
      setComparisons(new Map());
      setRequest({ ...request, isStopped: false });
    },
  };
}

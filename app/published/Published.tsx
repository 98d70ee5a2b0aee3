import { create } from "zustand";
import { PAPERS } from "../../src/published/papers.ts";
import { type Cell, cellsOf, type Paper, type PublishedTable } from "../../src/published/table.ts";
import { type Comparison, isLarge } from "../../src/published/verdict.ts";
import { FIRST_VIEW } from "../../src/scenario/view.ts";
import { openDocument } from "../store/document.ts";
import { closeDialog, showNotice } from "../store/session.ts";
import { ComparedTable } from "./ComparedTable.tsx";
import { type Recomputation, useRecomputation } from "./use-recomputation.ts";
import "./published.css";

interface Shown {
  readonly paper: Paper;
  readonly table: PublishedTable;
}

/** It outlives the dialog, so that a visit to a cell's scenario leads back to the same table. */
const useShown = create<Shown>()(() => ({ paper: PAPERS[0], table: PAPERS[0].tables[0] }));

const VERDICTS: readonly (readonly [Comparison["verdict"], string])[] = [
  ["equal", "equal"],
  ["close", "close"],
  ["differs", "not reproduced"],
];

function openCell(
  { paper, table }: Shown,
  { scenario, published, quantity, shown }: Cell,
  place: string,
): void {
  const title = `Table ${table.number} of ${paper.citation}`;
  const caption = `${place}. The paper prints ${published}; compare ${quantity.shownAs}.`;
  const probes = shown?.probes ?? scenario.probes;
  openDocument({
    scenario: { ...scenario, title, probes },
    view: { ...FIRST_VIEW, ...shown?.view, caption },
  });
  showNotice(undefined);
  closeDialog();
}

const TABLES = PAPERS.flatMap((paper) => paper.tables.map((table): Shown => ({ paper, table })));

function TablePicker({ shown }: { readonly shown: PublishedTable }) {
  const indexOf = (wanted: PublishedTable) => TABLES.findIndex(({ table }) => table === wanted);
  return (
    <select
      aria-label="Table"
      value={indexOf(shown)}
      onChange={({ target }) => useShown.setState(TABLES[target.selectedIndex])}
    >
      {PAPERS.map(({ topic, citation, tables }) => (
        <optgroup key={citation} label={`${topic} (${citation})`}>
          {tables.map((table) => (
            <option key={table.number} value={indexOf(table)}>
              {table.caption} (Table {table.number})
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

function Tally({ table, work }: { readonly table: PublishedTable; readonly work: Recomputation }) {
  const { comparisons, wanted, stage } = work;
  const verdicts = [...comparisons.values()].map(({ verdict }) => verdict);
  const unasked = cellsOf(table).filter(
    (cell) => isLarge(cell) && !wanted.includes(cell) && !comparisons.has(cell),
  );
  return (
    <div className="row wrap published-tally">
      <p className="grow row wrap" data-testid="tally">
        {VERDICTS.map(([verdict, words]) => (
          <span key={verdict} data-verdict={verdict}>
            <span className="computed">{verdicts.filter((found) => found === verdict).length}</span>{" "}
            {words}{" "}
          </span>
        ))}
      </p>
      {stage !== "done" && (
        <>
          <progress
            aria-label="Cells computed"
            max={wanted.length}
            value={wanted.filter((cell) => comparisons.has(cell)).length}
          />
          <button type="button" onClick={stage === "running" ? work.stop : work.resume}>
            {stage === "running" ? "Stop" : "Continue"}
          </button>
        </>
      )}
      {stage === "done" && comparisons.size > 0 && (
        <button type="button" onClick={work.startOver}>
          Compute again
        </button>
      )}
      {unasked.length > 0 && (
        <button type="button" className="primary" onClick={work.includeLarge}>
          Compute {unasked.length} large cells
        </button>
      )}
    </div>
  );
}

function Recomputed(shown: Shown) {
  const { paper, table } = shown;
  const work = useRecomputation(table);
  return (
    <section className="stack" aria-busy={work.stage === "running"}>
      <div className="stack tight">
        <h3>
          {paper.topic}: Table {table.number} of {paper.citation}
        </h3>
        <p className="hint">
          {table.caption} Each cell has the published number in gray, then{" "}
          <strong>the one computed here and now</strong>. Choose a cell to open its scenario.
        </p>
      </div>
      <Tally table={table} work={work} />
      <ComparedTable
        table={table}
        comparisons={work.comparisons}
        onOpen={(cell, place) => openCell(shown, cell, place)}
      />
      <p className="hint">{table.conventions}</p>
    </section>
  );
}

/** The papers' tables, recomputed. */
export default function Published() {
  const { paper, table } = useShown();
  return (
    <>
      <TablePicker shown={table} />
      <Recomputed key={`${paper.citation} ${table.number}`} paper={paper} table={table} />
    </>
  );
}

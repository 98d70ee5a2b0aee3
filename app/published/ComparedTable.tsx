import {
  type Block,
  type Cell,
  cellsOf,
  type Column,
  type PublishedTable,
  type Row,
} from "../../src/published/table.ts";
import type { Comparison } from "../../src/published/verdict.ts";

const FOOTNOTE_MARKS = "abcdefghijklmnopqrstuvwxyz";
const VERDICT_WORDS = { equal: "equal", close: "close", differs: "does not reproduce" };

interface ComparedTableProps {
  readonly table: PublishedTable;
  readonly comparisons: ReadonlyMap<Cell, Comparison>;
  /** `place` names the cell by its row and column. */
  readonly onOpen: (cell: Cell, place: string) => void;
}

function withTrueMinus(text: string): string {
  return text.replaceAll("-", "−");
}

/** Runs of neighboring columns under one heading. */
function groupsOf(columns: readonly Column[]): { label: string; span: number }[] {
  const groups: { label: string; span: number }[] = [];
  for (const { group = "" } of columns) {
    const last = groups.at(-1);
    if (last?.label === group) last.span++;
    else groups.push({ label: group, span: 1 });
  }
  return groups;
}

function placeOf(
  { rowHeadings, columns }: PublishedTable,
  block: Block,
  row: Row,
  column: number,
): string {
  const { group, label } = columns[column];
  return [block.title, `${rowHeadings[0]} = ${row.labels[0]}`, group, label]
    .filter(Boolean)
    .join(", ");
}

interface CellButtonProps {
  readonly cell: Cell;
  readonly place: string;
  readonly comparison?: Comparison;
  readonly mark?: string;
  readonly onOpen: ComparedTableProps["onOpen"];
}

function CellButton({ cell, place, comparison, mark, onOpen }: CellButtonProps) {
  const outcome = comparison
    ? `computed ${comparison.computed}, ${VERDICT_WORDS[comparison.verdict]}`
    : "not computed yet";
  return (
    <button
      type="button"
      className="published-cell"
      data-verdict={comparison?.verdict}
      aria-label={`${place}: published ${cell.published}, ${outcome}${mark ? `, see note ${mark}` : ""}`}
      title={comparison?.explanation}
      onClick={() => onOpen(cell, place)}
    >
      <span className="printed">{withTrueMinus(cell.published)}</span>
      <span className="computed">
        {comparison ? withTrueMinus(comparison.computed) : "·"}
        {mark && <sup>{mark}</sup>}
      </span>
    </button>
  );
}

/** The paper's table with the computed number beside each printed one, and notes on those that differ. */
export function ComparedTable({ table, comparisons, onOpen }: ComparedTableProps) {
  const { rowHeadings, columns, blocks } = table;
  const cells = cellsOf(table);
  const notes = [...new Set(cells.flatMap((cell) => comparisons.get(cell)?.explanation ?? []))];
  const markOf = (cell: Cell): string | undefined =>
    FOOTNOTE_MARKS[notes.indexOf(comparisons.get(cell)?.explanation ?? "")];
  const edgeOf = (column: number): string | undefined =>
    column === 0 || columns[column].group !== columns[column - 1].group
      ? "starts-group"
      : undefined;
  return (
    <>
      <div className="published-scroll">
        <table className="published-table" aria-label={`Table ${table.number}`}>
          <thead>
            {columns.some(({ group }) => group) && (
              <tr>
                <td colSpan={rowHeadings.length} />
                {groupsOf(columns).map(({ label, span }) => (
                  <th key={label} scope="colgroup" colSpan={span} className="starts-group">
                    {label}
                  </th>
                ))}
              </tr>
            )}
            <tr>
              {rowHeadings.map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
              {columns.map(({ label }, column) => (
                <th key={column} scope="col" className={edgeOf(column)}>
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          {blocks.map((block, index) => (
            <tbody key={index}>
              {block.title && (
                <tr>
                  <th scope="rowgroup" colSpan={rowHeadings.length + columns.length}>
                    {block.title}
                  </th>
                </tr>
              )}
              {block.rows.map((row) => (
                <tr key={row.labels[0]}>
                  {row.labels.map((label) => (
                    <th key={label} scope="row">
                      {label}
                    </th>
                  ))}
                  {row.cells.map((cell, column) => (
                    <td key={column} className={edgeOf(column)}>
                      <CellButton
                        cell={cell}
                        place={placeOf(table, block, row, column)}
                        comparison={comparisons.get(cell)}
                        mark={markOf(cell)}
                        onOpen={onOpen}
                      />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          ))}
        </table>
      </div>
      {notes.length > 0 && (
        <ol className="published-notes" type="a" aria-label="Why cells do not reproduce">
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ol>
      )}
    </>
  );
}

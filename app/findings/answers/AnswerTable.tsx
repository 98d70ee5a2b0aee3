import "./answers.css";
import type { DrawnRun } from "./runs.ts";

export interface AnswerRow {
  readonly label: string;
  /** One for each run. */
  readonly values: readonly string[];
}

interface AnswerTableProps {
  readonly title: string;
  readonly runs: readonly DrawnRun[];
  readonly rows: readonly AnswerRow[];
}

/** Rows in words, with a column of numbers for each compared method. */
export function AnswerTable({ title, runs, rows }: AnswerTableProps) {
  return (
    <table className="answers" aria-label={title}>
      <thead>
        <tr>
          <th scope="col" colSpan={runs.length > 1 ? 1 : 2}>
            <h2>{title}</h2>
          </th>
          {runs.length > 1 &&
            runs.map(({ label }, i) => (
              <th key={i} scope="col">
                {label}
              </th>
            ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, values }, row) => (
          <tr key={row}>
            <th scope="row">{label}</th>
            {values.map((value, i) => (
              <td key={i} data-testid={i === 0 ? label : undefined}>
                {value}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

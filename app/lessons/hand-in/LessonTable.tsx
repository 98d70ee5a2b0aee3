import { ChartSpline, Download } from "lucide-react";
import { memo } from "react";
import { type AnsweredQuestion, scoreOf } from "../../../src/lessons/hand-in/answer-file.ts";
import {
  classCsv,
  type ClassTable,
  columnTitle,
  type StudentRow,
} from "../../../src/lessons/hand-in/class-table.ts";
import { downloadFile } from "../../export/download.ts";
import { fileStem } from "../../export/file-name.ts";
import { VerdictMark } from "../VerdictMark.tsx";
import { addressOf, timeText, verdictText } from "./wording.ts";

/** A longer answer shows its start, and unfolds. */
const MAX_SHOWN_LENGTH = 100;

function Words({ answer }: AnsweredQuestion) {
  if (answer.length <= MAX_SHOWN_LENGTH) return <span dir="auto">{answer}</span>;
  return (
    <details dir="auto">
      <summary>
        <span>{answer}</span>
      </summary>
    </details>
  );
}

function Cell({ cell }: { readonly cell: AnsweredQuestion | undefined }) {
  if (!cell) return <td className="hint">Not asked</td>;
  const { verdict, answer, tries, link } = cell;
  return (
    <td data-verdict={verdict}>
      <div className="class-cell">
        <VerdictMark verdict={verdict} isLabeled />
        <div>
          {answer.trim() && <Words {...cell} />}
          {verdict === "shown" && <span className="hint">{verdictText(cell)}</span>}
          {tries > 1 && <span className="hint">{tries} tries</span>}
        </div>
        {link && (
          <a
            title="Open the student’s figure"
            href={addressOf(link)}
            target="_blank"
            rel="noreferrer"
          >
            <ChartSpline aria-hidden />
          </a>
        )}
      </div>
    </td>
  );
}

function Row({ fileName, file, cells, hasNamesake, isOtherEdition }: StudentRow) {
  const { right, of } = scoreOf(file.questions);
  return (
    <tr>
      <th scope="row" title={fileName}>
        <bdi>{file.student.name || "No name"}</bdi>
        {hasNamesake && (
          <span className="hint">
            <bdi>{fileName}</bdi>, {timeText(file.savedAt)}
          </span>
        )}
        {!file.isFinished && <span className="hint">Not finished</span>}
        {isOtherEdition && <span className="hint">Another edition of the lesson</span>}
      </th>
      <td>{`${right} of ${of}`}</td>
      {cells.map((cell, column) => (
        <Cell key={column} cell={cell} />
      ))}
    </tr>
  );
}

function columnTotal({ columns, rows }: ClassTable, column: number): string {
  const asked = rows.flatMap(({ cells }) => cells[column] ?? []);
  const counted = columns[column].isMarked ? "right" : "answered";
  return `${asked.filter(({ verdict }) => verdict === counted).length} of ${asked.length} ${counted}`;
}

export const LessonTable = memo(function LessonTable({ table }: { readonly table: ClassTable }) {
  const { title, columns, rows } = table;
  const saveCsv = (): void =>
    downloadFile(`${fileStem(`${title} class`)}.csv`, classCsv(table), "text/csv");
  const rightCount = rows.reduce((sum, { file }) => sum + scoreOf(file.questions).right, 0);
  return (
    <section className="stack tight">
      <div className="row wrap">
        <h3 className="grow">
          <bdi>{title}</bdi>{" "}
          <span className="hint">
            {rows.length === 1 ? "1 student" : `${rows.length} students`}
          </span>
        </h3>
        <button type="button" onClick={saveCsv}>
          <Download aria-hidden /> Save as CSV
        </button>
      </div>
      <div className="class-scroll" role="group" aria-label={title} tabIndex={0}>
        <table className="class-table" aria-label={title}>
          <thead>
            <tr>
              <th scope="col">Student</th>
              <th scope="col">
                Right{" "}
                <span className="hint">{(rightCount / rows.length).toFixed(1)} on average</span>
              </th>
              {columns.map((column, index) => (
                <th key={index} scope="col" title={column.text}>
                  <bdi>{columnTitle(column)}</bdi>{" "}
                  <span className="hint">{columnTotal(table, index)}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <Row key={index} {...row} />
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
});

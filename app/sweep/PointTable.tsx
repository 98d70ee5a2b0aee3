import { useState } from "react";
import { MEASURES } from "../../src/sweep/measures.ts";
import { axisLabels, knownMeasures, methodNames } from "../../src/sweep/report.ts";
import type { SweepResult } from "../../src/sweep/run.ts";
import { figureNumber } from "../charts/ticks.ts";
import { LinkButton } from "../controls/choices.tsx";
import { openPoint } from "./sweep-edits.ts";
import { hasFailed } from "./SweepChart.tsx";

function Rows({ result }: { readonly result: SweepResult }) {
  const { sweep, points } = result;
  const names = methodNames(sweep);
  const measures = knownMeasures(result);
  const headings = [...axisLabels(sweep), ...measures.map((kind) => MEASURES[kind].label)];
  return (
    <table className="sweep-points">
      <thead>
        <tr>
          {["Method", ...headings, "Status"].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {points.map((point, index) => {
          const place = point.at.map((value) => figureNumber(value));
          const numbers = measures.map((kind) => figureNumber(point.values[kind] ?? NaN, 3));
          return (
            <tr key={index}>
              <th scope="row">
                <LinkButton
                  aria-label={`Open ${names[point.method]} at ${place.join(" and ")}`}
                  onClick={() => openPoint(point, sweep)}
                >
                  {names[point.method]}
                </LinkButton>
              </th>
              {[...place, ...numbers].map((text, column) => (
                <td key={column}>{text}</td>
              ))}
              <td className={hasFailed(point) ? "fault" : undefined}>
                {[point.status, point.reason].filter(Boolean).join(": ")}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** Every point with all its measures. It is also the way to open one by keyboard. */
export function PointTable({ result }: { readonly result: SweepResult }) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>Table of points</summary>
      <div className="sweep-table">{isOpen && <Rows result={result} />}</div>
    </details>
  );
}

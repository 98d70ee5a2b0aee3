import type { NumberName } from "../../src/catalog/part-names.ts";
import { numbersFor } from "../../src/catalog/parts.ts";
import { formatCount } from "../../src/core/format.ts";
import type { Space } from "../../src/fem/space.ts";
import type { Summary } from "../../src/problem/summary.ts";
import { figureNumber } from "../charts/ticks.ts";
import { useScenario, useView } from "../store/document.ts";
import { useNamedParts } from "../store/presented.ts";
import { fieldNumber } from "../views/measures.ts";
import { useMode } from "../views/modes.ts";
import { rangeOf } from "../views/plot-ranges.ts";
import type { ComparisonColumn, PanesProps } from "../views/problem-ui.ts";
import { drawnUi } from "../views/ui-of.ts";
import { unknownCount } from "../views/unknown-count.ts";
import { CheckReadout } from "./CheckReadout.tsx";
import { ComparisonTable } from "./ComparisonTable.tsx";
import { ReadoutList } from "./Readouts.tsx";

type Measure = Omit<ComparisonColumn, "heading">;

function ofSummary(name: NumberName, text: (summary: Summary, space: Space) => string): Measure {
  return {
    name,
    text: ({ picture: { summary }, space }) => (summary ? text(summary, space) : "…"),
  };
}

function extreme(name: NumberName, end: "min" | "max"): Measure {
  return { name, text: ({ solution }) => fieldNumber(rangeOf(solution)[end], solution) };
}

/** The numbers that may be named, and that a kind's own table has no column for. */
const FURTHER_MEASURES: readonly Measure[] = [
  extreme("minimum", "min"),
  extreme("maximum", "max"),
  ofSummary("cellPeclet", ({ peclet }) => figureNumber(peclet.cell ?? Infinity, 3)),
  ofSummary("courant", ({ time }) => figureNumber(time?.courant ?? NaN, 3)),
  ofSummary("timeSteps", ({ time, solver }) => formatCount(time?.steps ?? solver.iterations)),
  ofSummary("unknowns", (summary, space) => formatCount(unknownCount(summary, space))),
  ofSummary("iterations", ({ nonlinear, solver }) =>
    formatCount(nonlinear ? solver.iterations : (solver.linear?.iterations ?? solver.iterations)),
  ),
];

/** The single numbers that are named: a list or, of compared methods, a small table. */
export function NamedNumbers({ panes }: PanesProps) {
  const named = useNamedParts() ?? [];
  const slice = useView("slice");
  const isComparing = useMode() === "compare";
  const { plot } = panes[0];
  const offered = [...(drawnUi(panes)?.results.columns ?? []), ...FURTHER_MEASURES];
  const labels = numbersFor(useScenario());
  const columns = named.flatMap((id) => {
    const column = offered.find(({ name }) => id === `number:${name}`);
    const heading = labels.find((part) => part.id === id)?.label;
    return column && heading ? { ...column, heading } : [];
  });
  const readouts =
    plot &&
    columns.map(({ heading, help, text, isBad }) => ({
      name: heading,
      help,
      value: text(plot, slice),
      isBad: isBad?.(plot),
    }));
  return (
    <>
      {columns.length > 0 && isComparing && <ComparisonTable panes={panes} columns={columns} />}
      {columns.length > 0 && !isComparing && readouts && <ReadoutList readouts={readouts} />}
      {named.includes("number:accuracy") && <CheckReadout />}
    </>
  );
}

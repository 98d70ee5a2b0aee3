import { Download } from "lucide-react";
import { useMemo, useState } from "react";
import { unlessRefused } from "../../src/core/input-error.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { fittingSweep, type FullSweep } from "../../src/sweep/choices.ts";
import { methodNames } from "../../src/sweep/report.ts";
import { Segmented } from "../controls/choices.tsx";
import { FIGURE_ROLE } from "../controls/figure-role.ts";
import { plainWords } from "../findings/plain-words.ts";
import { useScenario, useView } from "../store/document.ts";
import { showNotice } from "../store/session.ts";
import type { ViewEntry } from "../views/problem-ui.ts";
import { PointTable } from "./PointTable.tsx";
import { hasFailed, SweepCurves, SweepHeatMap } from "./SweepChart.tsx";
import { SweepControls } from "./SweepControls.tsx";
import { type RunningSweep, useSweep } from "./use-sweep.ts";
import "./sweep.css";

function progressText({ result, stage, isCurrent }: RunningSweep): string {
  if (!result || !isCurrent) return { running: "Starting…", stopped: "Stopped", done: "" }[stage];
  const { points } = result;
  const finished = points.filter(({ status }) => status !== "waiting").length;
  const failed = points.filter(hasFailed).length;
  const failures = failed > 0 ? `, ${failed} failed` : "";
  if (stage === "done") return `${finished} points${failures}. Click one to open it.`;
  return `${stage === "stopped" ? "Stopped at " : ""}${finished} of ${points.length} points${failures}`;
}

function SweepBar({ running, title }: { readonly running: RunningSweep; readonly title: string }) {
  const { result, stage, isCurrent } = running;
  const points = result && isCurrent ? result.points : [];
  const save = async (format: "CSV" | "PNG" | "SVG"): Promise<void> => {
    try {
      const { saveChart, saveCsv } = await import("./downloads.ts");
      if (format !== "CSV") await saveChart(title, format);
      else if (result) saveCsv(title, result);
    } catch (error) {
      showNotice(`The file was not made: ${error instanceof Error ? error.message : error}`);
    }
  };
  return (
    <div className="row sweep-bar">
      <p className="grow hint" data-testid="sweep-progress">
        {progressText(running)}
      </p>
      {stage === "running" && (
        <progress
          aria-label="Sweep"
          max={points.length || 1}
          value={points.filter(({ status }) => status !== "waiting").length}
        />
      )}
      {stage !== "done" && (
        <button type="button" onClick={stage === "running" ? running.stop : running.resume}>
          {stage === "running" ? "Stop" : "Continue"}
        </button>
      )}
      {(["CSV", "PNG", "SVG"] as const).map((format) => (
        <button
          key={format}
          type="button"
          className="quiet"
          aria-label={`Download ${format}`}
          disabled={points.length === 0}
          onClick={() => void save(format)}
        >
          <Download aria-hidden /> {format}
        </button>
      ))}
    </div>
  );
}

function Sweep({ scenario, sweep }: { readonly scenario: Scenario; readonly sweep: FullSweep }) {
  const running = useSweep(scenario, sweep);
  const { result, objection, stage } = running;
  const [chosenMethod, setChosenMethod] = useState(0);
  const names = result ? methodNames(result.sweep) : [];
  const method = chosenMethod < names.length ? chosenMethod : 0;
  const isMap = result?.sweep.over.length === 2;
  return (
    <div className="sweep">
      <SweepControls scenario={scenario} sweep={sweep} />
      <div className="sweep-figure" aria-busy={stage === "running"} data-stale={!running.isCurrent}>
        {isMap && names.length > 1 && (
          <Segmented
            label="Method on the map"
            value={String(method)}
            choices={names.map((label, index) => ({ value: String(index), label }))}
            onChange={(index) => setChosenMethod(Number(index))}
          />
        )}
        <div className="sweep-picture" {...FIGURE_ROLE}>
          {result &&
            (isMap ? (
              <SweepHeatMap result={result} method={method} />
            ) : (
              <SweepCurves result={result} />
            ))}
        </div>
        {objection && <p className="caution">{plainWords(objection, scenario)}.</p>}
        <SweepBar running={running} title={scenario.title} />
      </div>
      {result && <PointTable result={result} />}
    </div>
  );
}

/** One measure as one or two variables change, for several methods. */
function SweepView() {
  const scenario = useScenario();
  const compared = useView("compare");
  // A formula that decides the choices may have a fault, which the page's alert names.
  const sweep = useMemo(
    () => unlessRefused(() => fittingSweep(scenario, compared)),
    [scenario, compared],
  );
  if (!sweep)
    return <p className="stage-notice stack">The sweep waits for the scenario to be mended.</p>;
  return <Sweep scenario={scenario} sweep={sweep} />;
}

export const SWEEP_VIEW: ViewEntry = {
  mode: "sweep",
  label: "Sweep",
  Component: SweepView,
  isChart: true,
  hasBars: true,
  fadesItself: true,
};

import { formatCount } from "../../src/core/format.ts";
import { STAGE_NAMES } from "../../src/core/stage-names.ts";
import { figureNumber } from "../charts/ticks.ts";
import { useIsBlankSheet } from "../store/document.ts";
import { isStale, type Run, useResults } from "../store/results.ts";
import { useSession } from "../store/session.ts";
import { solveAgain, stopSolving } from "../store/solving.ts";
import { duration, stoppedAt, totalMilliseconds } from "../views/measures.ts";
import { uiOf } from "../views/ui-of.ts";
import { unknownCount } from "../views/unknown-count.ts";
import { SavingNote } from "../work/SavingNote.tsx";
import { StepPace } from "./StepPace.tsx";

function verdictOn(runs: readonly Run[]): string {
  const pictures = runs.flatMap(({ picture }) => picture ?? []);
  const shortfall = pictures
    .map((picture) => uiOf(picture.scenario).results.shortfall?.(picture))
    .find(Boolean);
  if (shortfall) return shortfall;
  const stops = pictures.flatMap((picture) => stoppedAt(picture) ?? []);
  if (stops.length > 0)
    return `Solved until it blew up at t = ${figureNumber(Math.min(...stops), 3)}`;
  const hasFailed = pictures.some(({ summary }) => summary?.solver.converged === false);
  return hasFailed ? "Solved, but not converged" : "Solved";
}

/** It starts with "Solved" exactly when the picture shows the scenario as it is now. */
function statusText(runs: readonly Run[], isDrawn: boolean): string {
  const has = (status: Run["status"]): boolean => runs.some((run) => run.status === status);
  const older = runs.some((run) => isStale(run)) ? " · the picture is of an earlier scenario" : "";
  if (has("refused") && has("solved")) return "Not solved by every method";
  if (has("refused")) return `Not solved${older}`;
  if (has("solving")) {
    const progress = runs.find((run) => run.progress)?.progress;
    const preview = runs.some(({ live }) => live?.isPreview)
      ? " · the picture is a coarse preview"
      : "";
    if (progress?.stage === "iterate" && runs.some(({ live }) => live?.history))
      return "Stepping toward a steady state…";
    return `${progress ? STAGE_NAMES[progress.stage] : "Working"}…${preview}`;
  }
  if (has("stopped"))
    return `Stopped${runs.some(({ live }) => live) ? " · the picture shows how far it came" : older}`;
  const summaries = runs.flatMap(({ picture }) => picture?.summary ?? []);
  if (!isDrawn || summaries.length === 0) return "Waiting for the picture…";
  const [{ solver, cost }] = summaries;
  const iterations = solver.linear?.iterations ?? (cost === undefined ? 0 : solver.iterations);
  const { picture } = runs[0];
  const steps = picture && uiOf(picture.scenario).results.steps?.(summaries[0]);
  const parts = [
    verdictOn(runs),
    ...(runs.length > 1 ? [`${runs.length} methods`] : []),
    `${formatCount(unknownCount(summaries[0], picture?.meshContext.space))} unknowns`,
    ...(runs.length === 1 && iterations > 1 ? [`${formatCount(iterations)} iterations`] : []),
    ...(runs.length === 1 ? (steps ?? []) : []),
    duration(Math.max(...summaries.map(totalMilliseconds))),
  ];
  return parts.join(" · ");
}

export function StatusBar() {
  const runs = useResults((results) => results.runs);
  const isBlankSheet = useIsBlankSheet();
  const takeUpdate = useSession((session) => session.takeUpdate);
  const isDrawn = useSession(({ loadingViews }) => loadingViews === 0);
  const progress = runs.find((run) => run.status === "solving" && run.progress)?.progress;
  const text = isBlankSheet ? "Draw a shape to begin" : statusText(runs, isDrawn);
  return (
    <footer className="status-bar row" data-is-settled={text.startsWith("Solved ·")}>
      <p role="status">{text}</p>
      {progress && (
        <>
          {progress.steps !== undefined && <StepPace />}
          <progress value={progress.fraction} aria-label="Progress" />
          <button type="button" onClick={stopSolving}>
            Stop
          </button>
        </>
      )}
      {runs.some(({ status }) => status === "stopped") && (
        <button type="button" onClick={solveAgain}>
          Solve again
        </button>
      )}
      <SavingNote />
      {takeUpdate && (
        <button type="button" className="update" onClick={takeUpdate}>
          A new version is ready: reload, keeping this work
        </button>
      )}
    </footer>
  );
}

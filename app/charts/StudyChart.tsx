import type { ReactNode } from "react";
import { capitalized } from "../controls/formula-check.ts";
import type { StudyState } from "../store/studies.ts";
import { usePendingPicture } from "../store/use-pending.ts";

interface StudyChartProps<Found> {
  readonly study: StudyState<Found>;
  readonly children: (findings: Found) => ReactNode;
}

/** A study's chart as the main picture, or else why there is none yet. */
export function StudyChart<Found>({
  study: { findings, isRunning, objection },
  children,
}: StudyChartProps<Found>) {
  usePendingPicture(isRunning);
  if (!findings)
    return (
      <p className="stage-notice stack">{objection ? capitalized(objection) : "Computing…"}</p>
    );
  return (
    <div className="wide-chart" aria-busy={isRunning}>
      {children(findings)}
    </div>
  );
}

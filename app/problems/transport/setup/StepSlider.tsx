import { formatCount } from "../../../../src/core/format.ts";
import type { TimeSummary } from "../../../../src/problem/summary.ts";
import { DEFAULT_COURANT, isStepGiven } from "../../../../src/transport/time/demands.ts";
import { exceedsLimit } from "../../../../src/transport/time/exceeds-limit.ts";
import { Slider } from "../../../controls/Slider.tsx";
import { Tex } from "../../../controls/Tex.tsx";
import { useScenario } from "../../../store/document.ts";
import { useResults } from "../../../store/results.ts";
import { useSummaryLooksStale } from "../../../store/staleness.ts";
import { figureNumber } from "../../../charts/ticks.ts";
import { setTime } from "../../../panels/time-edits.ts";

function describeSteps({ steps, shortestStep }: TimeSummary): string {
  const shortest = shortestStep ? `, some as short as ${figureNumber(shortestStep, 2)}` : "";
  return `Chosen for accuracy: ${formatCount(steps)} steps${shortest}. `;
}

/** The Courant number or the time step, beside the limit of the least stable method on show. */
export function StepSlider() {
  const { time } = useScenario();
  const runs = useResults((results) => results.runs);
  const looksStale = useSummaryLooksStale();
  if (!time) return null;
  const solved = runs.flatMap(({ picture }) => picture?.summary?.time ?? []);
  const isByStep = time.step !== undefined || solved[0]?.courant === 0;
  const limit = Math.min(
    ...solved.map((run) => (isByStep ? run.stepLimit : run.courantLimit) ?? Infinity),
  );
  const value = isByStep
    ? (time.step ?? solved[0].step)
    : (time.courant ?? solved[0]?.courant ?? DEFAULT_COURANT);
  const isAutomatic = solved.length > 0 && !isStepGiven(time, solved[0].courant);
  const { end } = time;
  return (
    <div className="stack tight">
      {isByStep ? (
        <Slider
          label={
            <>
              <strong>Time step</strong> <Tex tex={String.raw`\Delta t`} fallback="Δt" />
            </>
          }
          name="Time step"
          value={value}
          from={end / 1e4}
          to={end}
          isLog
          onChange={(step, gesture) => setTime({ end, step }, gesture)}
        />
      ) : (
        <Slider
          label={
            <>
              <strong>Courant</strong>{" "}
              <Tex tex={String.raw`C=|\mathbf w|\,\Delta t/\ell`} fallback="C = |w| Δt/ℓ" />
            </>
          }
          name="Courant number"
          value={value}
          from={0.05}
          to={5}
          isLog
          onChange={(courant, gesture) => setTime({ end, courant }, gesture)}
        />
      )}
      {solved.length > 0 && (
        <p className={exceedsLimit(value, limit) ? "fault" : "hint"} data-stale={looksStale}>
          {isAutomatic && describeSteps(solved[0])}
          {limit === Infinity && !isAutomatic && "Stable at any step."}
          {limit < Infinity &&
            `${runs.length > 1 ? "All are stable" : "Stable"} up to ${figureNumber(limit, 3)}.`}
          {exceedsLimit(value, limit) && " Beyond that, some waves grow."}
        </p>
      )}
    </div>
  );
}

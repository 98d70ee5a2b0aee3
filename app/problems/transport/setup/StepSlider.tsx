import { formatCount, roundToDigits } from "../../../../src/core/format.ts";
import type { TimeSummary } from "../../../../src/problem/summary.ts";
import { DEFAULT_COURANT, isStepGiven } from "../../../../src/transport/time/demands.ts";
import { exceedsLimit } from "../../../../src/transport/time/exceeds-limit.ts";
import { Slider } from "../../../controls/Slider.tsx";
import { Tex } from "../../../controls/Tex.tsx";
import { useScenario } from "../../../store/document.ts";
import { useIsInLesson } from "../../../store/frame.ts";
import { useResults } from "../../../store/results.ts";
import { useSummaryLooksStale } from "../../../store/staleness.ts";
import { figureNumber } from "../../../charts/ticks.ts";
import { setTime } from "../../../panels/time-edits.ts";

const WORDS = {
  step: { title: "Time step", name: "Time step", tex: String.raw`\Delta t`, fallback: "Δt" },
  courant: {
    title: "Courant",
    name: "Courant number",
    tex: String.raw`C=|\mathbf w|\,\Delta t/\ell`,
    fallback: "C = |w| Δt/ℓ",
  },
};

function describeSteps({ steps, shortestStep }: TimeSummary): string {
  const shortest = shortestStep ? `, some as short as ${figureNumber(shortestStep, 2)}` : "";
  return `Chosen for accuracy: ${formatCount(steps)} steps${shortest}. `;
}

/** The Courant number or the time step, beside the limit of the least stable method on show. */
export function StepSlider() {
  const { time } = useScenario();
  const runs = useResults((results) => results.runs);
  const looksStale = useSummaryLooksStale();
  // A lesson may ask where the limit lies.
  const isInLesson = useIsInLesson();
  if (!time) return null;
  const solved = runs.flatMap(({ picture }) => picture?.summary?.time ?? []);
  const isByStep = time.step !== undefined || solved[0]?.courant === 0;
  const limit = Math.min(
    ...solved.map((run) => (isByStep ? run.stepLimit : run.courantLimit) ?? Infinity),
  );
  const value = isByStep
    ? (time.step ?? solved[0].step)
    : (time.courant ?? roundToDigits(solved[0]?.courant ?? DEFAULT_COURANT, 3));
  const isAutomatic = solved.length > 0 && !isStepGiven(time, solved[0].courant);
  const { end } = time;
  const rule = isByStep ? "step" : "courant";
  const { title, name, tex, fallback } = WORDS[rule];
  return (
    <div className="stack tight">
      <Slider
        label={
          <>
            <strong>{title}</strong> <Tex tex={tex} fallback={fallback} />
          </>
        }
        name={name}
        value={value}
        {...(isByStep ? { from: end / 1e4, to: end } : { from: 0.05, to: 5 })}
        isLog
        onChange={(to, gesture) => setTime({ end, [rule]: to }, gesture)}
      />
      {solved.length > 0 && (!isInLesson || exceedsLimit(value, limit)) && (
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

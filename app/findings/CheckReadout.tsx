import "./check-readout.css";
import { Info } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { methodOf } from "../../src/catalog/catalog.ts";
import {
  describeFinerForces,
  formatChange,
  HALVED_NAMES,
  halvedIn,
  NOT_CONVERGED,
} from "../../src/convergence/wording.ts";
import { checkSeconds, sizeOfSolved } from "../../src/cost/seconds.ts";
import type { CheckSummary, Halved } from "../../src/problem/summary.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { type Checking, startCheck, stopCheck, useChecking } from "../store/checking.ts";
import { isStale, type Picture, usePicture, useResults } from "../store/results.ts";
import { scenarioKey } from "../store/scenario-key.ts";
import { uiOf } from "../views/ui-of.ts";

/** A check that is likely to take longer waits for its button. */
const MAX_UNASKED_SECONDS = 1.5;
/** One that starts by itself waits until the sliders have been at rest for this long. */
const REST_MILLISECONDS = 700;

const NO_CHECK: Checking = { isRunning: false };

function isCheap({ scenario, summary }: Picture): boolean {
  if (!summary) return false;
  const { space, time } = checkSeconds(scenario, sizeOfSolved(scenario, summary));
  return space + time <= MAX_UNASKED_SECONDS;
}

/** Why the picture cannot be checked, if it is finished and cannot. */
function objectionTo({ scenario, summary, isContinued }: Picture): string | undefined {
  if (summary?.solver.converged === false) return NOT_CONVERGED;
  if (isContinued && scenario.time) return "this run went on from another; start it from rest";
  return undefined;
}

/** The check of this scenario and no other. It starts when idle if it may, and stops at any edit. */
function useCheckOf(scenario: Scenario | undefined, startsUnasked: boolean): Checking {
  const key = scenario && scenarioKey(scenario);
  const start = useEffectEvent(() => {
    const last = useChecking.getState();
    const isDone = last.key === key && scenario && isComplete(last.check, scenario);
    if (scenario && !isDone) startCheck(scenario);
  });
  useEffect(() => {
    if (key === undefined) return undefined;
    const timer = startsUnasked ? setTimeout(start, REST_MILLISECONDS) : undefined;
    return () => {
      clearTimeout(timer);
      stopCheck();
    };
  }, [key, startsUnasked]);
  return useChecking((checking) =>
    key !== undefined && checking.key === key ? checking : NO_CHECK,
  );
}

function isComplete(check: CheckSummary | undefined, scenario: Scenario): boolean {
  return halvedIn(scenario).every((halved) => check?.[halved] !== undefined);
}

interface ExplanationProps {
  readonly scenario: Scenario;
  readonly check?: CheckSummary;
  readonly objection?: string;
}

function Explanation({ scenario, check, objection }: ExplanationProps) {
  const field = uiOf(scenario).results.mainField.noun;
  const reasons = new Set([objection ?? [], Object.values(check?.whyNot ?? {})].flat());
  const forces = check && describeFinerForces(check);
  return (
    <div className="check-explanation hint stack tight">
      {[...reasons].map((reason) => (
        <p key={reason}>Not known: {reason}.</p>
      ))}
      <p>
        The problem is solved again with each cell halved
        {scenario.time && ", and once more with each step halved"}. The figure is how much {field}{" "}
        changes{scenario.time && " at the end time"}, relative to its size in the L² norm.
      </p>
      <p>
        Once the mesh resolves the solution, the error is one to two times the change. A single
        value, such as a peak or a force, may be further off. {forces && `${forces}.`}
      </p>
    </div>
  );
}

/** How far the result can be trusted. Its lines keep their places whatever is known so far. */
export function CheckReadout() {
  const picture = usePicture();
  const isCurrent = useResults(({ runs: [run] }) => run.status === "solved" && !isStale(run));
  const isCompared = useResults(({ runs }) => runs.length > 1);
  const [isExplained, setIsExplained] = useState(false);
  const solved = isCurrent && picture?.summary ? picture : undefined;
  const objection = solved && objectionTo(solved);
  const checkable = objection ? undefined : solved;
  const startsUnasked = checkable !== undefined && isCheap(checkable);
  const { check, isRunning, progress } = useCheckOf(checkable?.scenario, startsUnasked);
  if (!picture) return null;

  const rows = halvedIn(picture.scenario);
  const nextRow = rows.find((halved) => check?.[halved] === undefined);
  const { symbol } = uiOf(picture.scenario).results.mainField;
  const owner = isCompared && `${methodOf(picture.scenario.method).label}’s `;
  const isWaitingForUser = checkable && !startsUnasked;

  function valueOf(halved: Halved): ReactNode {
    const change = check?.[halved];
    if (typeof change === "number") return formatChange(change);
    if (change === null || objection) {
      return (
        <button type="button" className="quiet" onClick={() => setIsExplained(true)}>
          unknown
        </button>
      );
    }
    if (!isWaitingForUser || halved !== nextRow) return <span className="hint">…</span>;
    return (
      <button type="button" onClick={isRunning ? stopCheck : () => startCheck(checkable.scenario)}>
        {isRunning ? "Stop" : "Check"}
      </button>
    );
  }

  return (
    <section className="check-readout" aria-label="Accuracy">
      {rows.map((halved, index) => (
        <div key={halved} className="check-line">
          <span className="hint">
            {HALVED_NAMES[halved]} changes {owner}
            {symbol} by
          </span>
          <span className="check-value" data-testid={HALVED_NAMES[halved]}>
            {valueOf(halved)}
          </span>
          {index === 0 && (
            <button
              type="button"
              className="icon"
              aria-label="What this means"
              title="What this means"
              aria-expanded={isExplained}
              onClick={() => setIsExplained(!isExplained)}
            >
              <Info aria-hidden />
            </button>
          )}
          {isWaitingForUser && isRunning && halved === nextRow && (
            <progress
              aria-label="Checking"
              value={progress?.halved === halved ? progress.fraction : undefined}
            />
          )}
        </div>
      ))}
      {isExplained && (
        <Explanation scenario={picture.scenario} check={check} objection={objection} />
      )}
    </section>
  );
}

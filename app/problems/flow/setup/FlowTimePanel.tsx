import { roundToDigits } from "../../../../src/core/format.ts";
import { DEFAULT_FLOW_COURANT } from "../../../../src/flow/time-steps.ts";
import type { FlowScenario } from "../../../../src/scenario/flow-spec.ts";
import type { TimeSpec } from "../../../../src/scenario/scenario.ts";
import { NumberField } from "../../../controls/NumberField.tsx";
import { setTime } from "../../../panels/time-edits.ts";
import {
  SteadyOrInTime,
  stepRuleOf,
  type StepRules,
  TimeFields,
} from "../../../panels/TimeFields.tsx";
import { useResults } from "../../../store/results.ts";
import { editFlow, type FlowProps } from "./edit-flow.ts";
import { inTime, steady } from "./edits/flow-edits.ts";

/** Until a run has shown what step is stable, a fixed one is this share of the end time. */
const CAUTIOUS_SHARE = 1e-4;

const STEP_RULES: StepRules = {
  label: "Time step",
  names: { automatic: "Automatic", courant: "Courant", step: "Fixed" },
  firstValue(rule, end) {
    if (rule === "courant") return DEFAULT_FLOW_COURANT;
    const taken = useResults.getState().runs[0].picture?.summary?.time?.step;
    return roundToDigits(taken ? taken / 2 : CAUTIOUS_SHARE * end, 1);
  },
};

function thingsInTime({ problem }: FlowScenario): string[] {
  const things = [
    problem.dye && "the dye",
    problem.bodies?.length && "the bodies’ motion",
    problem.surface && "the free surface",
  ];
  return things.filter((thing) => typeof thing === "string");
}

function StepFields({ time }: { readonly time: TimeSpec }) {
  const rule = stepRuleOf(time);
  return (
    <>
      <TimeFields time={time} rules={STEP_RULES} />
      {rule !== "automatic" && (
        <NumberField
          key={rule}
          label={rule === "step" ? "Step Δt" : "Courant number"}
          value={time[rule] ?? NaN}
          isPositive
          onChange={(value, gesture) => setTime({ end: time.end, [rule]: value }, gesture)}
        />
      )}
      <p className="hint">
        {rule === "step"
          ? "The scheme is explicit, so too long a step blows up."
          : "The step follows the flow, as a share of the longest that is stable."}
      </p>
    </>
  );
}

export function FlowTimePanel({ scenario }: FlowProps) {
  const { time, problem } = scenario;
  const lost = thingsInTime(scenario);
  const choose = (isInTime: boolean): void =>
    editFlow((flow) => (isInTime ? inTime(flow) : steady(flow)), undefined, {
      moment: undefined,
    });
  return (
    <>
      {problem.water && time ? (
        <p className="hint">Particles have no steady state.</p>
      ) : (
        <SteadyOrInTime isInTime={time !== undefined} onChange={choose} />
      )}
      {!time && <p className="hint">The flow is stepped until nothing changes.</p>}
      {lost.length > 0 && !problem.water && (
        <p className="hint">Steady leaves out {lost.join(" and ")}.</p>
      )}
      {time && <StepFields time={time} />}
    </>
  );
}

import { Wind } from "lucide-react";
import { isFlowWind } from "../../../../src/scenario/scenario.ts";
import { LinkButton } from "../../../controls/choices.tsx";
import { leftScalar } from "../../switching/left-problems.ts";
import { editFlow, type FlowProps } from "./edit-flow.ts";
import { whyNoWind } from "./edits/flow-as-wind.ts";
import { withDepth } from "./edits/flow-edits.ts";
import { switchFromFlow } from "./switch-kind.ts";

/** One click makes the flow the wind of another problem, or goes back to the one that it blows in. */
export function UseAsWind({ scenario }: FlowProps) {
  const objection = whyNoWind(scenario);
  if (objection) {
    return (
      <p className="hint">
        {objection}{" "}
        {scenario.problem.depth && (
          <LinkButton onClick={() => editFlow((flow) => withDepth(flow, undefined))}>
            Make it plane
          </LinkButton>
        )}
      </p>
    );
  }
  const left = leftScalar("transport", "control")?.scenario.problem;
  const isReturning = left !== undefined && isFlowWind(left.wind);
  const kind = isReturning ? left.kind : "transport";
  const other = kind === "transport" ? "control" : "transport";
  return (
    <div className="row">
      <button
        type="button"
        className="grow"
        title={
          isReturning
            ? `Back to the ${kind} problem, with this flow as its wind`
            : "Carry heat on this flow’s steady state"
        }
        onClick={() => switchFromFlow(kind, true)}
      >
        <Wind aria-hidden /> Use as wind
      </button>
      <LinkButton onClick={() => switchFromFlow(other, true)}>or for {other}</LinkButton>
    </div>
  );
}

import { Waves } from "lucide-react";
import type { FlowScenario } from "../../../../src/scenario/flow-spec.ts";
import { Segmented } from "../../../controls/choices.tsx";
import { drawWater } from "./draw-water.ts";
import { editFlow, type FlowProps } from "./edit-flow.ts";
import { asEulerian, asLagrangian } from "./edits/water.ts";

/** What each flow was made from by a change of description, so that changing back loses nothing. */
const madeFrom = new WeakMap<FlowScenario, FlowScenario>();

function redescribed(flow: FlowScenario): FlowScenario {
  const other = madeFrom.get(flow) ?? (flow.problem.water ? asEulerian(flow) : asLagrangian(flow));
  madeFrom.set(other, flow);
  return other;
}

/** A mesh that stands still or follows bodies, against particles that are the fluid. */
export function DescriptionSwitch({ scenario: { problem } }: FlowProps) {
  const present = problem.water ? "particles" : "mesh";
  const choices = [
    { value: "mesh", label: problem.bodies?.length ? "ALE" : "Eulerian" },
    { value: "particles", label: "Lagrangian" },
  ];
  const view = { caption: "", compare: [], moment: undefined, flowField: undefined };
  return (
    <Segmented
      label="Description"
      value={present}
      choices={choices}
      onChange={(chosen) => chosen !== present && editFlow(redescribed, undefined, view)}
    />
  );
}

export function DrawWaterButton() {
  return (
    <button type="button" onClick={drawWater}>
      <Waves aria-hidden /> Draw the water
    </button>
  );
}

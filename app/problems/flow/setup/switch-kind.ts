import { formatNumber } from "../../../../src/core/format.ts";
import { InputError } from "../../../../src/core/input-error.ts";
import { type FlowScenario, isFlow, isScalar } from "../../../../src/scenario/flow-spec.ts";
import { isFlowWind, type ScalarScenario } from "../../../../src/scenario/scenario.ts";
import { ownViewOf } from "../../../../src/catalog/set-aside.ts";
import { DEFAULT_VIEW, type SharedState, type View } from "../../../../src/scenario/view.ts";
import { leaveFor, leftProblem, leftScalar } from "../../switching/left-problems.ts";
import { asScalarKind, type ScalarKind, type ScalarState } from "../../switching/scalar-kinds.ts";
import { capitalized } from "../../../controls/formula-check.ts";
import { normalizedView } from "../../../editor/edits/normalize.ts";
import { asPlane } from "../../../editor/edits/revolve.ts";
import { editScenario, useDocument } from "../../../store/document.ts";
import { useResults } from "../../../store/results.ts";
import { showNotice } from "../../../store/session.ts";
import { controlFrom } from "./edits/first-control.ts";
import { calmed, transportFromFlow, whyNoWind } from "./edits/flow-as-wind.ts";
import { flowFromScalar } from "./edits/flow-from-scalar.ts";
import { blownBy, isBlownBy, resumedFlow, resumedScalar } from "./edits/resume.ts";
import { reynoldsControl } from "./edits/reynolds.ts";

const PLANE_FLOW =
  "A flow is solved in the plane. The problem that you left is still a body of revolution.";

/** A map, unless the user is drawing. The mesh would hide the streamlines. */
function firstView({ mode }: View): View {
  return { ...DEFAULT_VIEW, mode: mode === "draw" ? mode : "map", showMesh: false };
}

function goTo(next: (present: SharedState) => SharedState | undefined): void {
  const present = useDocument.getState();
  try {
    const { scenario, view } = next(present) ?? present;
    if (scenario === present.scenario) return;
    leaveFor({
      scenario,
      view: { ...present.view, ...normalizedView(present, scenario), ...ownViewOf(view) },
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    showNotice(`${capitalized(error.reason)}.`);
  }
}

/** The flow that was left in this domain, or else a first one. */
function flowFor(scenario: ScalarScenario): FlowScenario {
  const left = leftProblem("flow");
  if (!left || !isFlow(left.scenario)) return flowFromScalar(scenario);
  return resumedFlow(left.scenario, scenario);
}

function loweredText(wind: FlowScenario): string {
  const reynolds = formatNumber(reynoldsControl(wind).value, 2);
  return `The wind’s Reynolds number was lowered to ${reynolds}, so that it settles.`;
}

/** Makes a flow the wind, and stays with the problem. */
export function chooseFlowWind(scenario: ScalarScenario): void {
  if (isFlowWind(scenario.problem.wind)) return;
  const resumed = flowFor(scenario);
  const flow = whyNoWind(resumed) ? flowFromScalar(scenario) : resumed;
  const wind = flow.time ? calmed(flow) : flow;
  editScenario(() => blownBy(wind, scenario));
  if (wind !== flow) showNotice(loweredText(wind));
}

export function switchToFlow(change: Partial<View> = {}): void {
  const wasRevolved = useDocument.getState().scenario.domain.axisymmetric;
  goTo(({ scenario, view }) => {
    if (!isScalar(scenario)) return undefined;
    const shown = leftProblem("flow")?.view ?? firstView(view);
    return { scenario: asPlane(flowFor(asPlane(scenario))), view: { ...shown, ...change } };
  });
  if (wasRevolved && isFlow(useDocument.getState().scenario)) showNotice(PLANE_FLOW);
}

/** A flow in time may have no steady state, and one whose run found none has none. */
function steadyEnough(flow: FlowScenario): FlowScenario {
  const { status, picture } = useResults.getState().runs[0];
  const hasFailed = status === "solved" && picture?.summary?.solver.converged === false;
  return flow.time || hasFailed ? calmed(flow) : flow;
}

function firstTransport(flow: FlowScenario, wind: FlowScenario, view: View): ScalarState {
  const words = ["The wind is the steady flow.", ...(wind === flow ? [] : [loweredText(wind)])];
  const caption = whyNoWind(flow) ? "" : words.join(" ");
  return {
    scenario: transportFromFlow(wind),
    view: { ...firstView(view), colorMap: "inferno", caption },
  };
}

/**
 * Back to the transport or control problem that was left, or to a first one with the flow as its
 * wind. With `asWind`, only a problem whose wind the flow has been is gone back to.
 */
export function switchFromFlow(kind: ScalarKind, asWind = false): void {
  goTo(({ scenario: flow, view }) => {
    if (!isFlow(flow)) return undefined;
    const left = leftScalar("transport", "control");
    const wind = steadyEnough(flow);
    if (!left || (asWind && !isFlowWind(left.scenario.problem.wind))) {
      const first = firstTransport(flow, wind, view);
      return kind === "transport" ? first : { ...first, scenario: controlFrom(first.scenario) };
    }
    const resumed = isBlownBy(flow, left.scenario) ? flow : wind;
    const scenario = resumedScalar(left.scenario, resumed);
    const isNewWind = scenario.problem.wind !== left.scenario.problem.wind;
    if (resumed !== flow && isNewWind && isFlowWind(scenario.problem.wind)) {
      showNotice(loweredText(wind));
    }
    return asScalarKind(kind, { scenario, view: left.view }, leftScalar(kind));
  });
}

/** Goes to transport or to control, from any other kind of problem. */
export function switchToScalar(kind: ScalarKind): void {
  const { scenario, view } = useDocument.getState();
  if (isScalar(scenario)) leaveFor(asScalarKind(kind, { scenario, view }, leftScalar(kind)));
  else switchFromFlow(kind);
}

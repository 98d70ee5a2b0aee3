import type { Example } from "./example.ts";
import { SCENARIO_VERSION } from "../scenario/scenario.ts";
import { DEFAULT_VIEW, type View } from "../scenario/view.ts";
import type { FlowScenario, FlowSpec } from "../scenario/flow-spec.ts";

interface FlowDraft extends Pick<Example, "id" | "group" | "about"> {
  readonly scenario: Pick<FlowScenario, "title" | "domain" | "mesh" | "boundary"> &
    Partial<Omit<FlowScenario, "problem">> & {
      readonly problem: Pick<FlowSpec, "viscosity"> & Partial<FlowSpec>;
    };
  readonly view?: Partial<View>;
}

/** A flow opens as a map without its mesh, which would hide the tracers. */
export function defineFlowExample({ scenario, view, ...facts }: FlowDraft): Example {
  const { title, parameters = {}, problem, ...rest } = scenario;
  return {
    ...facts,
    scenario: {
      version: SCENARIO_VERSION,
      title,
      parameters,
      problem: { kind: "flow", density: 1, ...problem },
      method: { kind: "fractional-step" },
      solver: { kind: "direct" },
      probes: [],
      ...rest,
    },
    view: { ...DEFAULT_VIEW, mode: "map", showMesh: false, caption: facts.about, ...view },
  };
}

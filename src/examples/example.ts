import type {
  Scenario,
  ScalarRule,
  Parameter,
  TransportScenario,
  SideNames,
  TransportSpec,
} from "../scenario/scenario.ts";
import { SCENARIO_VERSION } from "../scenario/scenario.ts";
import { DEFAULT_VIEW, type View } from "../scenario/view.ts";

export type ExampleGroup =
  | "Start here"
  | "Layers"
  | "Absorption"
  | "In time"
  | "Solvers"
  | "Optimal control"
  | "Spectral elements"
  | "Flow"
  | "Moving boundaries";

export interface Example {
  readonly id: string;
  readonly group: ExampleGroup;
  /** What to look for, in a sentence or two. */
  readonly about: string;
  readonly scenario: Scenario;
  readonly view: View;
}

type Required = "title" | "domain" | "mesh" | "boundary";

interface ExampleDraft extends Pick<Example, "id" | "group" | "about"> {
  readonly scenario: Pick<TransportScenario, Required> &
    Partial<Omit<TransportScenario, "problem">> & {
      readonly problem: Pick<TransportSpec, "diffusivity" | "wind"> & Partial<TransportSpec>;
    };
  readonly view?: Partial<View>;
}

export function defineExample({ scenario, view, ...facts }: ExampleDraft): Example {
  const { title, parameters = {}, problem, ...rest } = scenario;
  return {
    ...facts,
    scenario: {
      version: SCENARIO_VERSION,
      title,
      parameters,
      problem: { kind: "transport", absorption: 0, source: 0, ...problem },
      method: { kind: "supg" },
      solver: { kind: "direct" },
      probes: [],
      ...rest,
    },
    view: { ...DEFAULT_VIEW, caption: facts.about, ...view },
  };
}

export function valueOn(on: SideNames, value: number | string, where?: string): ScalarRule {
  return { on, kind: "value", value, ...(where && { where }) };
}

/** The diffusivity ε, on a logarithmic slider. */
export function epsilon(value: number): Record<string, Parameter> {
  return { eps: { value, min: 1e-6, max: 1, scale: "log" } };
}

/** A camera at the given compass angle. */
export function seenFrom(
  azimuth: number,
  elevation = DEFAULT_VIEW.orbit.elevation,
): Pick<View, "orbit"> {
  return { orbit: { ...DEFAULT_VIEW.orbit, azimuth, elevation } };
}

import type { FlowScenario } from "../scenario/flow-spec.ts";
import type {
  Scenario,
  TransportRule,
  Parameter,
  TransportScenario,
  SideNames,
} from "../scenario/scenario.ts";
import { SCENARIO_VERSION } from "../scenario/scenario.ts";
import { FIRST_VIEW, type View } from "../scenario/view.ts";

export interface Example {
  readonly id: string;

  /** What to look for, in a sentence or two. */
  readonly about: string;
  readonly scenario: Scenario;
  readonly view: View;
}

/** A scenario that may leave out keys, also those of its problem. */
type Sketch<Own extends Scenario> = Partial<Omit<Own, "problem">> & {
  readonly problem?: Partial<Own["problem"]>;
};

interface Draft<Own extends Scenario, Coefficient extends keyof Own["problem"]> extends Pick<
  Example,
  "id" | "about"
> {
  readonly scenario: Sketch<Own> &
    Pick<Own, "title" | "domain" | "mesh" | "boundary"> & {
      readonly problem: Pick<Own["problem"], Coefficient>;
    };
  readonly view?: Partial<View>;
}

/** Builds the examples of one kind. The defaults hold all that a draft may leave out. */
export function exampleBuilder<Own extends Scenario, Coefficient extends keyof Own["problem"]>(
  defaults: Sketch<Own>,
  usualView?: Partial<View>,
) {
  return ({ scenario: { title, ...given }, view, ...facts }: Draft<Own, Coefficient>): Example => {
    const problem = { ...defaults.problem, ...given.problem };
    return {
      ...facts,
      scenario: {
        version: SCENARIO_VERSION,
        title,
        ...defaults,
        ...given,
        problem,
      } as unknown as Own,
      view: { ...FIRST_VIEW, ...usualView, caption: facts.about, ...view },
    };
  };
}

export const defineExample = exampleBuilder<TransportScenario, "diffusivity" | "wind">({
  parameters: {},
  problem: { kind: "transport", absorption: 0, source: 0 },
  method: { kind: "supg" },
  solver: { kind: "direct" },
  probes: [],
});

/** A flow opens as a map without its mesh, which would hide the tracers. */
export const defineFlowExample = exampleBuilder<FlowScenario, "viscosity">(
  {
    parameters: {},
    problem: { kind: "flow", density: 1 },
    method: { kind: "fractional-step" },
    solver: { kind: "direct" },
    probes: [],
  },
  { mode: "map", showMesh: false },
);

export function valueOn(on: SideNames, value: number | string, where?: string): TransportRule {
  return { on, kind: "value", value, ...(where && { where }) };
}

/** The diffusivity ε, on a logarithmic slider. */
export function epsilon(value: number): Record<string, Parameter> {
  return { eps: { value, min: 1e-6, max: 1, scale: "log" } };
}

/** A camera at the given compass angle. */
export function seenFrom(
  azimuth: number,
  elevation = FIRST_VIEW.orbit.elevation,
): Pick<View, "orbit"> {
  return { orbit: { ...FIRST_VIEW.orbit, azimuth, elevation } };
}

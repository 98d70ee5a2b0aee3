import type { Formula } from "../formula/coefficient.ts";
import type { Range, Shape } from "../mesh/domain.ts";
import {
  isFlowWind,
  type Opening,
  openingsOf,
  type MeshSpec,
  type RulePlace,
  type ScalarScenario,
  type Scenario,
  type SideNames,
} from "./scenario.ts";
import type { Dab } from "./dabs.ts";

// The schema and the page read this file, so it holds no numerics.

/** Two formulas, or three for a flow with a depth. */
export type VectorSpec = readonly Formula[];

export type FlowCondition =
  | { readonly kind: "velocity"; readonly value: VectorSpec }
  | { readonly kind: "slip" }
  /** `value` is the pressure there; 0 if it is left out. */
  | { readonly kind: "outflow"; readonly value?: Formula };

export type FlowRule = FlowCondition & RulePlace;

/** The plane domain, drawn out along z into layers of tetrahedra. */
export interface DepthSpec {
  readonly z: Range;
  readonly layers: number;
  /** The condition on the two faces that close it. A wall if it is left out. */
  readonly ends?: "wall" | "slip";
}

/** A substance that the flow carries: ∂φ/∂t + u·∇φ − k Δφ = source. */
export interface DyeSpec {
  readonly diffusivity?: Formula;
  readonly source?: Formula;
  /** φ where the fluid enters. */
  readonly inflow?: Formula;
  readonly initial?: Formula;
  readonly dabs?: readonly Dab[];
}

/** The speed U and the length L of the Reynolds number and of the force coefficients. */
export interface ReferenceSpec {
  readonly speed?: Formula;
  readonly length?: Formula;
}

export type Freedom = "x" | "y" | "rotation";

/** A subtracted shape that moves as a rigid body. Shapes that are not listed are fixed. */
export type BodySpec = { readonly shape: string } & (
  | {
      readonly kind: "driven";
      /** Of its center, and counterclockwise about it: formulas in t. */
      readonly velocity?: VectorSpec;
      readonly spin?: Formula;
    }
  | {
      readonly kind: "free";
      readonly density: Formula;
      /** The motions that it is free to make; all three if this is left out. */
      readonly freedom?: readonly Freedom[];
    }
);

/** Level sides on top of the fluid, over which the water stands at the elevation β(x, t). */
export interface SurfaceSpec {
  readonly on: SideNames;
  readonly initial?: Formula;
  /** The rate σ(x) at which waves die away. */
  readonly damping?: Formula;
}

/** Where the fluid is at the start, for the Lagrangian method. The domain is then its tank. */
export interface WaterSpec {
  /** United in order or cut out, as those of a domain, and clipped to the tank. */
  readonly shapes: readonly Shape[];
  /** A height β(x) by which the top of the water is raised at the start. */
  readonly elevation?: Formula;
}

/** ρ(∂u/∂t + u·∇u) − ∇·2με(u) + ∇p = b and ∇·u = 0. */
export interface FlowSpec {
  readonly kind: "flow";
  /** The dynamic viscosity μ and the density ρ: each is one number. */
  readonly viscosity: Formula;
  readonly density: Formula;
  /** b, for each unit of volume. */
  readonly force?: VectorSpec;
  readonly initial?: VectorSpec;
  /** C in the eddy viscosity ρ C ℓ² √(2 ε:ε). */
  readonly smagorinsky?: number;
  readonly exact?: { readonly velocity: VectorSpec; readonly pressure?: Formula };
  readonly reference?: ReferenceSpec;
  /** The sides whose drag and lift are reported. Without it, those of all holes. */
  readonly forcesOn?: SideNames;
  readonly depth?: DepthSpec;
  readonly dye?: DyeSpec;
  /** The acceleration toward −y, which acts on bodies, a free surface and Lagrangian water. */
  readonly gravity?: Formula;
  readonly bodies?: readonly BodySpec[];
  readonly surface?: SurfaceSpec;
  readonly water?: WaterSpec;
}

export interface FlowScenario extends Scenario {
  readonly problem: FlowSpec;
  readonly boundary: readonly FlowRule[];
}

/** The steady flow in a transport or control problem's own domain, as its wind. */
export interface FlowWindSpec extends Pick<
  FlowSpec,
  "kind" | "viscosity" | "density" | "force" | "smagorinsky"
> {
  readonly boundary: readonly FlowRule[];
  /** Without it the flow is solved on the problem's own mesh. */
  readonly mesh?: Exclude<MeshSpec, { kind: "imported" }>;
  /** Without it, the fractional step. */
  readonly method?: Scenario["method"];
}

/** What such a wind takes from the scenario that it blows in. */
export type WindHost = Pick<Scenario, "parameters" | "domain" | "mesh">;

export const FLOW_LIMITS = {
  /** An explicit scheme takes more steps on a finer mesh, so these are well below transport's. */
  planeNodes: 150_000,
  solidNodes: 40_000,
  layers: 100,
  bodies: 20,
  particles: 20_000,
} as const;

export function withDyeDabs(flow: FlowScenario, dabs: readonly Dab[] | undefined): FlowScenario {
  const { problem } = flow;
  return problem.dye ? { ...flow, problem: { ...problem, dye: { ...problem.dye, dabs } } } : flow;
}

export function isFlow(scenario: Scenario): scenario is FlowScenario {
  return scenario.problem.kind === "flow";
}

export function isScalar(scenario: Scenario): scenario is ScalarScenario {
  return "diffusivity" in scenario.problem;
}

export function isFlowRule<Rule extends { readonly kind: string }>(
  rule: Rule,
): rule is Extract<Rule, FlowCondition> {
  return rule.kind === "velocity" || rule.kind === "slip" || rule.kind === "outflow";
}

/** What an edge with no rule is. */
export const WALL: FlowCondition = { kind: "velocity", value: [0, 0] };

/** The problem's wind, if it has one and that is a flow. */
export function flowWindOf({ problem }: Pick<Scenario, "problem">): FlowWindSpec | undefined {
  return "wind" in problem && isFlowWind(problem.wind) ? problem.wind : undefined;
}

/** The inlets, outlets and open sides of the scenario's wind. A flow problem has none. */
export function windOpenings({ problem }: Pick<Scenario, "problem">): Opening[] {
  return "wind" in problem ? Object.values(openingsOf(problem.wind)).flat() : [];
}

import type { ControlCondition } from "../scenario/control-spec.ts";
import type { FlowSpec, FlowWindSpec } from "../scenario/flow-spec.ts";
import type { Domain } from "../mesh/domain.ts";
import type {
  BoundaryRule,
  DrawnWindSpec,
  DuctWindSpec,
  Grading,
  MeshSpec,
  ProblemSpec,
  Scenario,
  TransportSpec,
  UnstructuredSpec,
} from "../scenario/scenario.ts";
import type { OwnView, SetUp } from "./set-aside.ts";
import type { View } from "../scenario/view.ts";

// Each type here follows its part of `Scenario`, and lets the keys be left out that have a default.

type WithDefaults<Spec, Key extends keyof Spec> = Omit<Spec, Key> & Partial<Pick<Spec, Key>>;

type Replacing<Spec, Keys> = Omit<Spec, keyof Keys> & Keys;

type DomainInput<Spec = Domain> = Spec extends { kind: "imported"; name: string }
  ? WithDefaults<Spec, "name">
  : Spec;

type MeshInput<Spec = MeshSpec> = Spec extends UnstructuredSpec
  ? Replacing<
      WithDefaults<Spec, "shape">,
      { readonly grading?: readonly WithDefaults<Grading, "growth">[] }
    >
  : Spec;

type WindInput<Spec = TransportSpec["wind"]> = Spec extends FlowWindSpec
  ? Replacing<WithDefaults<Spec, "density">, { readonly mesh?: MeshInput<FlowWindSpec["mesh"]> }>
  : Spec extends DuctWindSpec
    ? WithDefaults<Spec, "speed">
    : Spec extends DrawnWindSpec
      ? WithDefaults<Spec, "speed" | "open">
      : Spec;

type WithWindInput<Spec> = Spec extends { wind: unknown }
  ? Replacing<Spec, { readonly wind: WindInput }>
  : Spec;

type ProblemInput<Spec = ProblemSpec> = Spec extends FlowSpec
  ? WithDefaults<Spec, "density">
  : WithWindInput<Spec extends TransportSpec ? WithDefaults<Spec, "absorption" | "source"> : Spec>;

type RuleInput<Rule = BoundaryRule> = Rule extends ControlCondition
  ? WithDefaults<Rule, "value">
  : Rule;

type SetUpInput = Replacing<
  SetUp,
  { readonly view: WithDefaults<OwnView, "mode" | "caption" | "colorMap" | "showMesh" | "compare"> }
>;

/** A scenario as it is written. `readScenario` fills in its defaults, which makes it a `Scenario`. */
export type ScenarioInput = Replacing<
  WithDefaults<Scenario, "title" | "parameters" | "method" | "solver" | "probes">,
  {
    readonly $schema?: string;
    readonly view?: Partial<View>;
    readonly setAside?: readonly SetUpInput[];
    readonly domain: DomainInput;
    readonly mesh: MeshInput;
    readonly problem: ProblemInput;
    readonly boundary: readonly RuleInput[];
  }
>;

import type * as z from "zod/mini";
import type { Steps } from "../core/steps.ts";
import type { Formula } from "../formula/coefficient.ts";
import type { MethodFacts, Options, SolverEntry } from "../scenario/choices.ts";
import type { Refusals } from "../scenario/features.ts";
import type { DepthSpec } from "../scenario/flow-spec.ts";
import type { ProblemSpec, Scenario, SideNames, WindSpec } from "../scenario/scenario.ts";
import type { ConditionKind } from "./condition.ts";
import type { CostModel } from "./cost.ts";
import type { Solving } from "./events.ts";
import type { Frame, NamedValues } from "./frame.ts";
import type { Solved, SolveSettings } from "./solution.ts";
import type { Summary } from "./summary.ts";
import type { SweepRules } from "./sweeps.ts";
import type { Dab } from "../scenario/dabs.ts";

/** A field of the solution. */
export interface FieldInfo {
  readonly label: string;
  /** Fields of one symbol are drawn on one scale. */
  readonly symbol: string;
}

/** How the command line tells of a solve, where that departs from the usual. */
export interface Report<Own extends Scenario> {
  /** A label and a text for each figure of its own. */
  rows(summary: Summary): string[][];
  /** If it is not the first field. */
  readonly mainUnknown?: string;
  readonly errorLabel?: string;
  /** How the run ended, as a label and a text. */
  ending?(scenario: Own, summary: Summary): [string, string];
  /** What it means that the solve did not converge. */
  failure?(scenario: Own): string;
}

/** The parts of a schema that depend on all kinds, and so are made by the catalog. */
export interface SharedSchemas {
  readonly wind: z.ZodMiniType<WindSpec>;
}

/**
 * All that shared code needs to know of a kind of problem. Each kind's folder has one in its
 * `kind.ts`, and `catalog/kinds.ts` lists them. Its members are given only scenarios of its own.
 */
export interface ProblemKind<Own extends Scenario = Scenario> {
  /** The `kind` of a document's `problem`. */
  readonly name: ProblemSpec["kind"];
  /** Set if it takes over from another kind of the same name, for this method only. */
  readonly onlyMethod?: string;
  schema(shared: SharedSchemas): z.ZodMiniType<Own["problem"]> & z.core.$ZodTypeDiscriminable;
  readonly conditions: readonly ConditionKind[];
  /** By their names in a frame. */
  readonly fields: Readonly<Record<string, FieldInfo>>;

  /** The methods that a document may name. */
  readonly methods: readonly MethodFacts[];
  readonly defaultMethod: string;
  /** Those that apply to this scenario. */
  methodsFor(scenario: Own): MethodFacts[];
  /** The options that a method has here, if they are not its own. */
  optionsOf?(method: MethodFacts): Options | undefined;
  /** The first is the default. */
  readonly solvers: readonly SolverEntry[];
  /** The features of the equation that it takes with no method. */
  readonly refuses?: Refusals;

  /** Set if the domain is drawn out along z. */
  depthOf?(scenario: Own): DepthSpec | undefined;
  /** As it is written: one formula, or several. */
  exactOf?(scenario: Own): Formula | object | undefined;
  /** Left out if the solution carries itself. */
  windOf?(scenario: Own): WindSpec;
  /** Set if dye can be dabbed into a run in time. */
  readonly dabs?: {
    of(scenario: Own): readonly Dab[];
    set(scenario: Own, dabs: readonly Dab[] | undefined): Scenario;
  };
  /** The sides that are a free surface. */
  surfaceOf?(scenario: Own): SideNames | undefined;
  /** The keys of the problem that name sides, with what they name. */
  namedSides?(scenario: Own): Readonly<Record<string, SideNames | undefined>>;
  /** Reads the problem's formulas without solving it. Throws an InputError. */
  checkFormulas(scenario: Own): void;
  /** Fetches the numerics, so that the page loads only those of its scenario. */
  loadSolver(): Steps<{ solveScenario(scenario: Own, settings: SolveSettings): Solving<Solved> }>;
  /** Set if a run is watched like a film, and an edit may go on from the state that it has reached. */
  readonly isLive?: boolean;
  /** Set if a large steady problem is first solved on a coarse mesh, to have something to show. */
  readonly hasPreview?: boolean;
  /** Set if it has no time. */
  readonly isAlwaysSteady?: boolean;
  /** Set if each automatic step is chosen anew, by default at this Courant number. */
  readonly runningCourant?: number;
  /** Fetches its own `Study`s, by name. */
  loadStudies?(): Steps<{ readonly STUDIES: Readonly<Record<string, unknown>> }>;

  readonly cost: CostModel<Own>;
  readonly sweeps: SweepRules<Own>;
  readonly report?: Report<Own>;
  /** The fields that an export holds, if they are more than those of the frame. */
  writtenFields?(frame: Frame): NamedValues[];
  /** Refuses a format that the run could not fill. */
  checkExport?(scenario: Own, format: string): void;
  /** Left out if it has the study `linearSystem`. */
  whyNoMatrix?(scenario: Own): string;
}

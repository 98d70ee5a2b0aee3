import type { ControlCondition, ControlSolverSpec, ControlSpec } from "./control-spec.ts";
import type { Diffusivity } from "./diffusivity.ts";
import type { FlowCondition, FlowSpec, FlowWindSpec } from "./flow-spec.ts";
import type { Formula } from "../formula/coefficient.ts";
import type { ParameterValues } from "../formula/compile.ts";
import type { Domain, Point, Range } from "../mesh/domain.ts";
import type { GridShape } from "../mesh/grid.ts";
import type { MeshText } from "../mesh/imported/mesh-text.ts";
import type { PointSourceSpec, RegionOverrides } from "./region-spec.ts";
import type { SubstructuringSpec } from "./substructuring-spec.ts";
import type { SweepSpec } from "./sweep-spec.ts";
import type { Dab } from "./dabs.ts";
import type { Painted } from "./painting.ts";
import type { WindStroke } from "./wind-strokes.ts";

export const SCENARIO_VERSION = 1;

/** Everything that decides a result. `docs/scenario.md` describes each key. */
export interface Scenario {
  readonly version: typeof SCENARIO_VERSION;
  readonly title: string;
  readonly parameters: Readonly<Record<string, Parameter>>;
  readonly domain: Domain;
  readonly mesh: MeshSpec;
  readonly problem: ProblemSpec;
  readonly boundary: readonly BoundaryRule[];
  /** Without it the problem is steady. */
  readonly time?: TimeSpec;
  readonly method: MethodSpec;
  readonly solver: SolverSpec;
  /** Points `[x, y]`; in 1D `[x]`, and in a flow with a depth `[x, y, z]`. */
  readonly probes: readonly (readonly number[])[];
  /** The sides whose flux the summary gives, with the balance that they are part of. */
  readonly fluxes?: readonly string[];
  /** A family of scenarios around this one. A plain solve passes it by. */
  readonly sweep?: SweepSpec;
}

/** The problems whose unknown is one quantity that a wind carries. */
export type ScalarSpec = TransportSpec | ControlSpec;
export type ProblemSpec = ScalarSpec | FlowSpec;
export type SolverSpec = TransportSolverSpec | ControlSolverSpec | SubstructuringSpec;

export interface ScalarScenario extends Scenario {
  readonly problem: ScalarSpec;
  readonly boundary: readonly ScalarRule[];
}

export interface TransportScenario extends ScalarScenario {
  readonly problem: TransportSpec;
  readonly boundary: readonly TransportRule[];
  readonly solver: TransportSolverSpec;
}

export interface Parameter {
  readonly value: number;
  readonly min?: number;
  readonly max?: number;
  readonly scale?: "linear" | "log";
}

/** A side, a shape, `all`, or a list of these. */
export type SideNames = string | readonly string[];

/** Away from the named sides of a rectangle, each cell is `ratio` times as wide as the one before. */
export interface GridGrading {
  readonly on: SideNames;
  readonly ratio: number;
}

/** On drawn shapes it divides their box, and keeps the cells inside them. */
export interface GridSpec {
  readonly kind: "grid";
  readonly cells: readonly number[];
  readonly shape?: GridShape;
  readonly grading?: readonly GridGrading[];
  /** How many graded cells in a row share a width. Only the check sets it, to halve each cell. */
  readonly cellsPerWidth?: number;
}

/** Near the named sides the cells shrink to `size`; they grow by `growth` for each unit away. */
export interface Grading {
  readonly on: SideNames;
  readonly size: number;
  readonly growth: number;
}

/** Inside this box the cells shrink to `size`. In 1D it has no `y`. */
export interface Zone {
  readonly x: Range;
  readonly y?: Range;
  readonly size: number;
}

export interface UnstructuredSpec {
  readonly kind: "unstructured";
  readonly size: Formula;
  readonly shape: "triangle" | "quad";
  readonly grading?: readonly Grading[];
  readonly zones?: readonly Zone[];
  /** The domain is meshed at 2ⁿ times the size, and the edges are then halved n times. */
  readonly refinements?: number;
}

/** The cells of an imported domain. */
export interface ImportedSpec extends MeshText {
  readonly kind: "imported";
  /** How many times the edges are halved. */
  readonly refinements?: number;
  /** What the reader had to change or leave out. Each solve repeats these as warnings. */
  readonly notes?: readonly string[];
}

export type MeshSpec = GridSpec | UnstructuredSpec | ImportedSpec;

/** Ideal flow around the obstacles, which arrives with the given velocity. */
export interface PotentialWindSpec {
  readonly kind: "potential";
  readonly velocity: readonly [Formula, Formula];
}

/** The name of a side, or a part of that side. */
export type Opening = string | { readonly on: string; readonly part: Range };

/** Ideal flow from the inlets, where it has the given speed, to the outlets. Other sides are walls. */
export interface DuctWindSpec {
  readonly kind: "potential";
  readonly inlets: readonly Opening[];
  readonly outlets: readonly Opening[];
  readonly speed: Formula;
}

/** The wind that follows some strokes, at the given mean speed. Sides that are not open are walls. */
export interface DrawnWindSpec {
  readonly kind: "drawn";
  readonly strokes: readonly WindStroke[];
  readonly open: readonly Opening[];
  readonly speed: Formula;
}

/** The winds that are found from a stream function on the problem's own mesh. */
export type StreamWindSpec = PotentialWindSpec | DuctWindSpec | DrawnWindSpec;

export type WindSpec = readonly Formula[] | StreamWindSpec | FlowWindSpec;

/** −∇·(k∇u) + w·∇u + s u = f, with ∂u/∂t added when the scenario has a `time`. */
export interface TransportSpec {
  readonly kind: "transport";
  readonly diffusivity: Diffusivity;
  readonly wind: WindSpec;
  readonly absorption: Formula;
  readonly source: Formula;
  readonly regions?: RegionOverrides;
  readonly pointSources?: readonly PointSourceSpec[];
  readonly exact?: Formula;
  readonly initial?: Formula;
  readonly painted?: Painted;
  readonly dabs?: readonly Dab[];
}

export type TransportCondition =
  | { readonly kind: "value" | "flux"; readonly value: Formula }
  | { readonly kind: "robin"; readonly alpha: Formula; readonly value: Formula };

export type ScalarCondition = TransportCondition | ControlCondition;
export type BoundaryCondition = ScalarCondition | FlowCondition;

/** Where a rule holds. */
export interface RulePlace {
  readonly on: SideNames;
  readonly where?: string;
  /** Fractions of each named side. Unlike `where`, a part moves with its side. */
  readonly part?: Range;
}

export type TransportRule = TransportCondition & RulePlace;
export type ScalarRule = ScalarCondition & RulePlace;
export type BoundaryRule = BoundaryCondition & RulePlace;

export interface TimeSpec {
  readonly end: number;
  /** The time step, or else the Courant number that sets it. With neither, accuracy sets it. */
  readonly step?: number;
  readonly courant?: number;
  /** Each step is taken in this many equal parts. Only the check sets it, to halve each step. */
  readonly partsPerStep?: number;
}

export type OptionValue = number | string;

/** A kind from the table of methods, with any of that method's options. */
export interface MethodSpec {
  readonly kind: string;
  readonly [option: string]: OptionValue | undefined;
}

export type PreconditionerKind =
  "none" | "jacobi" | "ilu" | "gauss-seidel" | "gauss-seidel-against" | "multigrid";

/** What is left out takes its default from the table of solvers. */
export interface IterativeSolverSpec {
  readonly kind: "gmres" | "fgmres" | "bicgstab";
  readonly preconditioner?: PreconditionerKind;
  readonly tolerance?: number;
  readonly maxIterations?: number;
  /** For GMRES and FGMRES only. */
  readonly restart?: "never" | number;
}

export type TransportSolverSpec = { readonly kind: "direct" } | IterativeSolverSpec;

export function parameterValues(scenario: Pick<Scenario, "parameters">): ParameterValues {
  return new Map(Object.entries(scenario.parameters).map(([name, { value }]) => [name, value]));
}

export function dimensionOf(scenario: Pick<Scenario, "domain">): 1 | 2 {
  return scenario.domain.kind === "interval" ? 1 : 2;
}

/** The cell counts, if the mesh is a grid of equal cells that fills its box. */
export function evenGridCells({ domain, mesh }: Scenario): readonly number[] | undefined {
  const isEven = mesh.kind === "grid" && domain.kind !== "shapes" && !mesh.grading?.length;
  return isEven ? mesh.cells : undefined;
}

export function isPotentialWind(wind: WindSpec): wind is PotentialWindSpec {
  return "velocity" in wind;
}

export function isDuctWind(wind: WindSpec): wind is DuctWindSpec {
  return "inlets" in wind;
}

export function isDrawnWind(wind: WindSpec): wind is DrawnWindSpec {
  return "strokes" in wind;
}

/** The wind's lists of openings, by their keys. */
export function openingsOf(wind: WindSpec): Readonly<Record<string, readonly Opening[]>> {
  if (isDuctWind(wind)) return { inlets: wind.inlets, outlets: wind.outlets };
  return isDrawnWind(wind) ? { open: wind.open } : {};
}

export function openingPlaces(openings: readonly Opening[]): { on: string; part?: Range }[] {
  return openings.map((opening) => (typeof opening === "string" ? { on: opening } : opening));
}

export function isFlowWind(wind: WindSpec): wind is FlowWindSpec {
  return "kind" in wind && wind.kind === "flow";
}

/** The formulas that give a wind, or how fast a computed one blows. A flow has none. */
export function windFormulas(wind: WindSpec): readonly Formula[] {
  if (isFlowWind(wind)) return [];
  if ("speed" in wind) return [wind.speed];
  return isPotentialWind(wind) ? wind.velocity : wind;
}

export function sideNameList(on: SideNames): readonly string[] {
  return typeof on === "string" ? [on] : on;
}

export function probePoint([x, y = 0]: readonly number[]): Point {
  return [x, y];
}

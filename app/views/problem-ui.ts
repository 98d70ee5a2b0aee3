import type { ComponentType, ReactNode } from "react";
import type { NumberName, PartId } from "../../src/catalog/part-names.ts";
import type { Range, Shape } from "../../src/mesh/domain.ts";
import type { Side } from "../../src/mesh/sides.ts";
import type { Summary } from "../../src/problem/summary.ts";
import type {
  BoundaryCondition,
  MethodSpec,
  ProblemSpec,
  RulePlace,
  Scenario,
} from "../../src/scenario/scenario.ts";
import type { SliceLine, ViewMode } from "../../src/scenario/view.ts";
import type { Picture } from "../store/results.ts";
import type { ConditionLook } from "../store/theme.ts";
import type { DrawnParts, Relinking } from "./editor-ui.ts";
import type { Plane } from "./plane/plane.ts";
import type { Pane, PaneDraft, PaneSettings, Plot } from "./plot.ts";

// Everything that the page does differently for one kind of problem. Members that take the kind's
// own scenario are written as methods, so that all kinds fit in one table.

export interface PanesProps {
  readonly panes: readonly Pane[];
}

/** A row of a kind's table of views. */
export interface ViewEntry {
  readonly mode: ViewMode;
  readonly label: string;
  readonly Component: ComponentType<PanesProps>;
  readonly applies?: (scenario: Scenario) => boolean;
  /** Without it, the view has a tab wherever it applies. It always has one while it is shown. */
  readonly hasTab?: (scenario: Scenario) => boolean;
  /** Set if it draws a chart about the solution, and not the solution. */
  readonly isChart?: boolean;
  /** Set if it has several panes, which `compareAs` makes surfaces or maps. */
  readonly isSideBySide?: boolean;
  /** Set if it has bars of its own, and so gives `FIGURE_ROLE` to its pictures itself. */
  readonly hasBars?: boolean;
  /** Set if it shows by itself that a result is stale. Any other view is veiled as a whole. */
  readonly fadesItself?: boolean;
}

/** A row of a kind's table of boundary conditions. */
export interface ConditionUi<Condition extends BoundaryCondition = BoundaryCondition> {
  /** The condition in a few characters of plain text. */
  text(condition: Condition): string;
  /** What the rule is called where it stands, such as an inflow, if that says more. */
  name?(rule: Condition & RulePlace, scenario: Scenario): string | undefined;
}

/** A side, a shape or `all`, and the part of it that is meant. */
export interface Target {
  readonly on: string;
  readonly part: Range;
}

export interface SideChooserProps<Kind extends Scenario> {
  readonly scenario: Kind;
  readonly side: Side;
  readonly target: Target;
  readonly rule: number | undefined;
  readonly onClose: () => void;
}

export interface RuleConditionProps<Kind extends Scenario> {
  readonly scenario: Kind;
  readonly index: number;
  readonly onChange: (condition: BoundaryCondition, gesture?: string) => void;
}

export interface Outlets {
  readonly ranges: readonly Range[];
  /** A drawn wind may as well enter by them, so to that one they are only open. */
  readonly look: "outflow" | "open";
}

export interface BoundaryUi<Kind extends Scenario> {
  /** By the `kind` of a rule. */
  readonly conditions: Readonly<Record<string, ConditionUi>>;
  /** What holds on a side that no rule names. */
  plain(scenario: Kind): { readonly condition: BoundaryCondition; readonly look: ConditionLook };
  /** Ends the sentence "The rest is". */
  readonly plainText: string;
  /** How each rule is drawn. */
  looks(scenario: Kind): ConditionLook[];
  /** The parts of a side through which a wind may leave. They are not drawn as an insulated wall. */
  outlets?(scenario: Kind, side: Side): Outlets;
  /** What a new rule demands. */
  firstCondition(scenario: Kind): BoundaryCondition;
  /** Without it, every side does. */
  takesConditions?(scenario: Kind, side: Side): boolean;
  /** In the popover beside a clicked side. */
  SideChooser(props: SideChooserProps<Kind>): ReactNode;
  /** In the list of rules. */
  RuleCondition(props: RuleConditionProps<Kind>): ReactNode;
}

export interface RegionUi<Kind extends Scenario> {
  /** What the region has of its own, in a few characters. */
  text(scenario: Kind, name: string): string;
  Fields(props: { readonly scenario: Kind; readonly name: string }): ReactNode;
  /** In the popover beside its outline, or beside an inner line of a mesh. */
  SideChooser(props: SideChooserProps<Kind>): ReactNode;
}

export interface EditorUi<Kind extends Scenario> extends DrawnParts<Kind> {
  /** What a click on the drawing does. */
  hint(scenario: Kind): string;
  /** What a shape inside the domain makes. */
  readonly hole: string;
  HoleFields?(props: { readonly scenario: Kind; readonly shape: Shape }): ReactNode;
  /** Without it, regions only shape the mesh, and none can be drawn. */
  readonly regions?: RegionUi<Kind>;
  /** Drawn over the field and beneath the outline. */
  Underlay?(props: { readonly plot: Plot; readonly plane: Plane }): ReactNode;
  /** The problem on an empty sheet. */
  blankProblem(scenario: Kind): ProblemSpec;
  /** Without it, the problem needs two dimensions. */
  toInterval?(scenario: Kind): Scenario;
  /** The problem of an interval, in the plane. */
  inPlane?(scenario: Kind): ProblemSpec;
  /** The problem, with all that it says of sides and shapes carried along. */
  relinked(scenario: Kind, relinking: Relinking): ProblemSpec;
  /** Completes the cutting of a hole. */
  afterHole?(scenario: Kind, name: string): Scenario;
  /** Completes an edit of the domain. */
  afterDomainEdit(before: Kind, after: Kind): Scenario;
  /** Completes any other edit in the editor. */
  afterRuleEdit?(before: Kind, after: Kind): Scenario;
  /** Makes up for the sides that a drawing loses when it becomes a rectangle. */
  afterBoxing(before: Kind, after: Kind): Scenario;
  /** Takes out what a mesh from a file cannot carry. */
  beforeImport?(scenario: Kind): Scenario;
  /** Makes up for the rules that did not fit the mesh from a file. */
  afterImport(before: Kind, after: Kind): Scenario;
}

export interface MethodUi<Kind extends Scenario> {
  /** The method that Compare starts with beside this one. */
  partnerOf(method: MethodSpec): MethodSpec;
  /** The method that Compare adds to these. */
  next(methods: readonly MethodSpec[], scenario: Kind): MethodSpec;
  /** The options that a method starts with, in place of those of the one before. */
  firstOptions?(scenario: Kind): Omit<MethodSpec, "kind">;
  note?(methods: readonly MethodSpec[], scenario: Kind): string | undefined;
  /** Says why the method does not apply, if it does not. */
  Objection?(props: { readonly scenario: Kind }): ReactNode;
}

export interface FoldFacts {
  readonly title: string;
  /** The keys of the scenario that are edited in the fold. */
  readonly keys: readonly string[];
}

export interface ControlProps<Kind extends Scenario> {
  readonly id: PartId;
  readonly scenario: Kind;
}

export interface SetupUi<Kind extends Scenario> {
  /** Draws any one of the named controls that apply. */
  Control(props: ControlProps<Kind>): ReactNode;
  readonly methods: MethodUi<Kind>;
  folds(scenario: Kind): readonly FoldFacts[];
  /** For a refused key that no fold holds. */
  readonly remedies?: Readonly<Record<string, { readonly label: string; run(): void } | undefined>>;
  /** The parameters that named sliders move. These need no sliders of their own. */
  standIns(scenario: Kind): Partial<Record<PartId, string>>;
  /** Set if any mesh is cut into triangles or tetrahedra. */
  readonly needsSimplices?: boolean;
  /** Set if the mesh must be a grid of rectangles. */
  readonly needsGrid?: boolean;
  /** The symbol of each field that a probe reads. Without them it reads the first field alone. */
  readonly probeSymbols?: Readonly<Record<string, string>>;
}

export interface MapPaneProps {
  readonly plot: Plot;
  readonly label: string;
  /** Set to draw a body of revolution on both sides of its axis. */
  readonly isMirrored?: boolean;
  /** Drawn in place of the slice. */
  readonly overlay?: (plane: Plane) => ReactNode;
}

export interface ResultUi<Kind extends Scenario> {
  /** A pane for each compared method, or for each field of one. `first` is of this kind. */
  panes(
    first: Picture,
    pictures: readonly (Picture | undefined)[],
    labels: readonly string[],
    settings: PaneSettings,
  ): PaneDraft[];
  readonly MapPane: ComponentType<MapPaneProps>;
  /** The numbers and charts beside the picture. */
  readonly Findings: ComponentType<PanesProps>;
  /** The columns of the table under Compare. */
  readonly columns: readonly ComparisonColumn[];
  /** Stands under the picture. */
  readonly Notes?: ComponentType<PanesProps>;
  /** Chooses among the fields. */
  FieldSelect?(props: { readonly scenario: Kind }): ReactNode;
  /** The first entries of the Display menu. */
  Layers(props: { readonly scenario: Kind }): ReactNode;
  /** The field that a check measures. */
  readonly mainField: { readonly noun: string; readonly symbol: ReactNode };
  /** Set if even a steady state is reached by steps, which the player then counts. */
  readonly marches?: boolean;
  /** Set if the color bar says where a field is clipped, so that a pane's caption need not. */
  readonly barShowsClipping?: boolean;
  /** For the status line: how the run fell short, if it did, and the steps that it took. */
  shortfall?(picture: Picture): string | undefined;
  steps?(summary: Summary): string[];
  /** What its one linear system is called, if it has one. */
  readonly systemName?: string;
}

/** A column of the table under Compare. */
export interface ComparisonColumn {
  /** What a lesson calls it. */
  readonly name?: NumberName;
  readonly heading: string;
  readonly help?: string;
  readonly text: (plot: Plot, slice: SliceLine | undefined) => string;
  readonly isBad?: (plot: Plot) => boolean;
  readonly applies?: (plot: Plot) => boolean;
}

export interface ProblemUi<Kind extends Scenario = Scenario> {
  /** As the document names it. */
  readonly kind: ProblemSpec["kind"];
  readonly label: string;
  /** Goes from the present problem to one of this kind in the same domain. */
  enter(): void;
  readonly views: readonly ViewEntry[];
  /** The view that stands in for one that does not apply. */
  readonly homeMode: "surface" | "map";
  readonly setup: SetupUi<Kind>;
  readonly boundary: BoundaryUi<Kind>;
  readonly editor: EditorUi<Kind>;
  readonly results: ResultUi<Kind>;
}

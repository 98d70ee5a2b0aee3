import type { Point } from "../mesh/domain.ts";
import type { MethodSpec, Scenario } from "./scenario.ts";

export const VIEW_MODES = [
  "draw",
  "paint",
  "surface",
  "map",
  "compare",
  "inspect",
  "matrix",
  "refine",
  "sweep",
] as const;
export const COLOR_MAPS = ["viridis", "inferno", "cividis", "cool-warm"] as const;
export const CELL_MAPS = [
  "peclet",
  "damkohler",
  "omega",
  "tau",
  "alpha",
  "beta",
  "limiter",
] as const;
export const FIELD_CHOICES = [
  "all",
  "state",
  "target",
  "state-and-target",
  "state-and-control",
  "uncontrolled",
  "control",
  "adjoint",
] as const;
export const FLOW_FIELDS = [
  "all",
  "speed",
  "pressure",
  "vorticity",
  "vx",
  "vy",
  "vz",
  "dye",
  "error",
] as const;
export const FLOW_MARKS = ["tracers", "streamlines", "none"] as const;
export const FIGURE_CHARTS = [
  "slice",
  "residual",
  "changes",
  "history",
  "tradeOff",
  "profile",
] as const;
export const CUT_AXES = ["x", "y", "z"] as const;
export const MAX_COMPARED_METHODS = 4;
export const LONGEST_CAPTION = 1000;
export const MAX_GHOST_LABEL = 80;
export const MAX_LESSON_SOURCE = 500_000;
export const MAX_PINS = 6;
export const MAX_PINNED_POINTS = 200;

export type ViewMode = (typeof VIEW_MODES)[number];
export type ColorMapName = (typeof COLOR_MAPS)[number];
export type FigureChart = (typeof FIGURE_CHARTS)[number];
export type CellMapName = (typeof CELL_MAPS)[number];

/** The surface's camera, which orbits the middle of the plot. Angles are in degrees. */
export interface Orbit {
  /** Where the camera stands, counterclockwise from the x axis. */
  readonly azimuth: number;
  readonly elevation: number;
  /** 1 fits the plot in its pane. */
  readonly zoom: number;
  /** A shift of the picture, as a share of the pane's height. */
  readonly pan: Point;
}

/** The part of the plane that the editor and the maps show. */
export interface PlaneWindow {
  readonly center: Point;
  /** The distance in the plane across the shorter edge of the pane. */
  readonly span: number;
}

export interface SliceLine {
  readonly from: Point;
  readonly to: Point;
}

/** A solver's residuals, kept to set later runs against. The three lists are of one length. */
export interface Pin {
  readonly label: string;
  readonly iterations: readonly number[];
  readonly milliseconds: readonly number[];
  readonly residuals: readonly number[];
}

/** An earlier state. It is solved beside the present one, and drawn faintly on the same scale. */
export interface Ghost {
  readonly label: string;
  readonly scenario: Scenario;
  /** Its own time or iterate. Without it, the view's. */
  readonly moment?: number;
  /** Set if it is not drawn, and only the scale leaves room for it. */
  readonly isHidden?: boolean;
}

/** The lesson that is being followed, and where in it. */
export interface LessonPlace {
  readonly id: string;
  /** Counted from 0. */
  readonly step: number;
  /** Whether the step's outcome is on show. Without it, the scenario tells. */
  readonly isRevealed?: boolean;
  /** The Markdown of a lesson that the site does not list. */
  readonly source?: string;
}

/** How a scenario is shown. It travels in the link, and never changes a number of the summary. */
export interface View {
  readonly mode: ViewMode;
  /** The author's words on what to look for. */
  readonly caption: string;
  /** Set once the problem has been changed under the caption. */
  readonly isCaptionStale?: boolean;
  /** Set while the problem is another than the exact solution was given for: a digest of that one. */
  readonly exactGivenFor?: string;
  readonly orbit: Orbit;
  /** Without it the domain is fitted. */
  readonly window?: PlaneWindow;
  /** Without it the slice runs across the middle of the domain. */
  readonly slice?: SliceLine;
  readonly colorMap: ColorMapName;
  readonly showMesh: boolean;
  readonly showContours: boolean;
  readonly showStreamlines: boolean;
  /** Whether a map of a body of revolution shows both sides of the axis. Without it, if they are near. */
  readonly showMirror?: boolean;
  /** Whether values beyond the physical bounds are tinted. */
  readonly showBounds: boolean;
  /** The methods that Compare sets beside the scenario's own. */
  readonly compare: readonly MethodSpec[];
  /** "auto" gives maps of a long thin domain, and surfaces of any other. */
  readonly compareAs: "surface" | "map" | "auto";
  /** Whether Compare shows each later method as its difference from the first. */
  readonly difference: boolean;
  readonly ghost?: Ghost;
  /** The values that heights and colors span. Without it, those of the fields and of the ghost. */
  readonly range?: readonly [from: number, to: number];
  /** The chart that shares the figure with the picture. */
  readonly chart?: FigureChart;
  /** Without it Inspect shows the solution. */
  readonly cellMap?: CellMapName;
  readonly glyphs: "none" | "diffusion" | "lengths";
  /** Inspect shows the matrix row of the node nearest to this point. */
  readonly stencilAt?: Point;
  /** The time, or the number of the iterate, that is shown. Without it, the last. */
  readonly moment?: number;
  /** The time that a run goes back to when it has finished, if its last frame tells little. */
  readonly restsAt?: number;
  /** Which fields of a control problem are shown. Compare takes "all" as the control. */
  readonly field: (typeof FIELD_CHOICES)[number];
  /** Which field of a flow is shown. Without it the speed, or all three of a long thin domain. */
  readonly flowField?: (typeof FLOW_FIELDS)[number];
  /** What shows a flow's direction on a map. Without it, tracers. */
  readonly flowMarks?: (typeof FLOW_MARKS)[number];
  /** x, y and z of the three slices through a flow with a depth. Without it, z is halfway. */
  readonly cuts?: readonly number[];
  /** Those of the three slices that are not drawn. */
  readonly hiddenCuts?: readonly (typeof CUT_AXES)[number][];
  /** Whether every iterate of the linear solver is kept and played. */
  readonly slowMotion: boolean;
  /** Whether slow motion shows each iterate, or its difference from the last. */
  readonly iterateAs: "iterate" | "error";
  readonly residualsAgainst: "iterations" | "time";
  readonly pins: readonly Pin[];
  readonly lesson?: LessonPlace;
  /** Whether the page is stripped down for a projector. */
  readonly isPresenting: boolean;
  /** What stays beside the picture then: "peclet", "method", "parameter:eps" and so on. */
  readonly presentedControls?: readonly string[];
}

/** These are part of the link format: a link that leaves a key out gets this value for good. */
export const DEFAULT_VIEW: View = {
  mode: "surface",
  caption: "",
  orbit: { azimuth: -125, elevation: 28, zoom: 1, pan: [0, 0] },
  colorMap: "viridis",
  showMesh: true,
  showContours: true,
  showStreamlines: true,
  showBounds: true,
  compare: [],
  compareAs: "surface",
  difference: false,
  glyphs: "none",
  field: "all",
  slowMotion: false,
  iterateAs: "error",
  residualsAgainst: "iterations",
  pins: [],
  isPresenting: false,
};

/** What examples and new documents start from. It looks from upwind, with x from left to right. */
export const FIRST_VIEW: View = {
  ...DEFAULT_VIEW,
  orbit: { ...DEFAULT_VIEW.orbit, azimuth: -115 },
  compareAs: "auto",
};

/** What a link or a file holds. */
export interface SharedState {
  readonly scenario: Scenario;
  readonly view: View;
}

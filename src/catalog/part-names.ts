// The names of the controls, numbers and charts that a lesson's step, a presentation or an embed
// may show beside the figure. Links and lessons hold them, so they never change.

export const CONTROL_LABELS = {
  equation: "The equation",
  beta: "Price of effort β",
  /** Of a flow, the Reynolds number. */
  peclet: "Péclet number",
  /** The Courant number or the time step. */
  step: "Time step",
  method: "Method",
  /** The count of a grid, or the size of other cells. */
  cells: "Cells",
  cellShape: "Cell shape",
  grading: "Grading",
  solver: "Solver",
  wind: "Use as wind",
  views: "The views",
  field: "The field that is shown",
  player: "Player",
} as const;

export const NUMBER_LABELS = {
  minimum: "Minimum",
  maximum: "Maximum",
  overshoot: "Overshoot",
  undershoot: "Undershoot",
  layerWidth: "Layer width",
  cellPeclet: "Cell Péclet number",
  error: "L² error",
  nodalError: "Nodal error",
  courant: "Courant number",
  courantLimit: "Courant limit",
  timeSteps: "Time steps",
  cost: "Cost",
  misfit: "Misfit",
  effort: "Effort",
  topSpeed: "Top speed",
  pressureRange: "Pressure range",
  pressureError: "Pressure error",
  drag: "Drag",
  lift: "Lift",
  strouhal: "Strouhal number",
  volumeDrift: "Volume drift",
  probes: "Probes",
  iterations: "Iterations",
  unknowns: "Unknowns",
  accuracy: "Change on a finer mesh",
} as const;

export const CHART_LABELS = {
  matrixRow: "Matrix row",
  upwinding: "Upwinding against the cell Péclet number",
  testFunction: "The node’s test function",
  green: "The element’s Green’s function",
  slice: "Slice from A to B",
  residual: "Residual",
  changes: "Change at each iteration",
  history: "Readings over time",
  probes: "Probes over time",
  fluxes: "Fluxes and their balance",
  tradeOff: "The trade-off",
  profile: "Profiles",
} as const;

export const FOLD_TITLES = [
  "Domain",
  "Wind",
  "Boundary",
  "Mesh",
  "Equation",
  "Control",
  "Fluid",
  "Time",
  "Motion",
  "Depth",
  "Dye",
  "Solver",
  "Probes",
] as const;

export type ControlName = keyof typeof CONTROL_LABELS;
export type NumberName = keyof typeof NUMBER_LABELS;
export type ChartName = keyof typeof CHART_LABELS;

export type PartId =
  | ControlName
  | `parameter:${string}`
  | `option:${string}`
  | `solver:${string}`
  | `fold:${string}`
  | `number:${NumberName}`
  | `chart:${ChartName}`
  | "table"
  | "findings";

export type PartKind = "control" | "number" | "chart";

/** `table` is all the numbers of Compare, and `findings` every number and chart. */
export function kindOfPart(id: string): PartKind {
  if (id.startsWith("number:") || id === "table") return "number";
  return id.startsWith("chart:") || id === "findings" ? "chart" : "control";
}

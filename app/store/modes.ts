import { isFlow } from "../../src/scenario/flow-spec.ts";
import { type Scenario, dimensionOf } from "../../src/scenario/scenario.ts";
import type { View, ViewMode } from "../../src/scenario/view.ts";
import { isSpectral } from "../../src/scenario/spectral-spec.ts";
import type { Choice } from "../controls/choices.tsx";

/** The views that have something to show of this scenario, with their names. */
export function modesFor(scenario: Scenario): Choice<ViewMode>[] {
  const isControl = scenario.problem.kind === "control";
  const pictures: Choice<ViewMode>[] =
    dimensionOf(scenario) === 1
      ? [{ value: "surface", label: "Plot" }]
      : [
          { value: "surface", label: "Surface" },
          { value: "map", label: "Map" },
        ];
  const draw = { value: "draw", label: "Draw" } as const;
  const compare = { value: "compare", label: "Compare" } as const;
  const sweep = { value: "sweep", label: "Sweep" } as const;
  const inspect = { value: "inspect", label: "Inspect" } as const;
  if (isFlow(scenario)) {
    const surface = scenario.problem.depth ? "Volume" : "Surface";
    return [
      draw,
      { value: "map", label: "Map" },
      { value: "surface", label: surface },
      compare,
      sweep,
    ];
  }
  if (isControl)
    return [
      draw,
      { value: "paint", label: "Paint" },
      ...pictures,
      compare,
      { value: "matrix", label: "Spectrum" },
      sweep,
    ];
  const last: Choice<ViewMode> = isSpectral(scenario.method)
    ? { value: "refine", label: "Refine" }
    : { value: "matrix", label: "Matrix" };
  return [draw, ...pictures, compare, inspect, last, sweep];
}

/** The view that is shown: the chosen one if it applies, and otherwise the surface or a flow's map. */
export function shownMode({
  scenario,
  view,
}: {
  readonly scenario: Scenario;
  readonly view: View;
}): ViewMode {
  if (modesFor(scenario).some(({ value }) => value === view.mode)) return view.mode;
  return isFlow(scenario) ? "map" : "surface";
}

/** Whether the view draws the solution, rather than a chart about it. */
export function showsFields(mode: ViewMode): boolean {
  return mode !== "matrix" && mode !== "refine" && mode !== "sweep";
}

/** Whether the view has several panes, which `compareAs` makes surfaces or maps. */
export function setsSideBySide(mode: ViewMode, { method }: Scenario): boolean {
  return mode === "compare" || (mode === "inspect" && isSpectral(method));
}

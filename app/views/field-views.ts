import { depthOf } from "../../src/catalog/kinds.ts";
import { dimensionOf, type Scenario } from "../../src/scenario/scenario.ts";
import { FieldFigure } from "./FieldFigure.tsx";
import type { ViewEntry } from "./problem-ui.ts";

const isPlane = (scenario: Scenario): boolean => dimensionOf(scenario) === 2;

/** The field as a graph over its domain. Exactly one of these applies. */
export const GRAPH_VIEWS: readonly ViewEntry[] = [
  {
    mode: "surface",
    label: "Plot",
    Component: FieldFigure,
    applies: (scenario) => !isPlane(scenario),
  },
  {
    mode: "surface",
    label: "Surface",
    Component: FieldFigure,
    applies: (scenario) => isPlane(scenario) && !depthOf(scenario),
  },
  {
    mode: "surface",
    label: "Volume",
    Component: FieldFigure,
    applies: (scenario) => isPlane(scenario) && depthOf(scenario) !== undefined,
  },
];

export const MAP_VIEW: ViewEntry = {
  mode: "map",
  label: "Map",
  Component: FieldFigure,
  applies: isPlane,
};

export const COMPARE_VIEW: ViewEntry = {
  mode: "compare",
  label: "Compare",
  Component: FieldFigure,
  isSideBySide: true,
};

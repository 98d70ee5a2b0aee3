import { isTensor } from "../../../../src/scenario/diffusivity.ts";
import type { ScalarScenario } from "../../../../src/scenario/scenario.ts";
import { WIND_LABELS, windKindOf } from "../../../editor/edits/wind-presets.ts";
import { formulaText } from "../../../panels/fold-summaries.ts";
import {
  BOUNDARY_FOLD,
  DOMAIN_FOLD,
  type FoldEntry,
  MESH_FOLD,
  PROBES_FOLD,
} from "../../../panels/Folds.tsx";
import { uniformWind } from "../edits/wind.ts";
import { solverLabel } from "../solver-label.ts";
import { SolverPanel } from "./SolverPanel.tsx";
import { WindPanel } from "./WindPanel.tsx";

function describeEquation({ problem }: ScalarScenario): string {
  if (isTensor(problem.diffusivity)) return "Tensor K";
  if (problem.diffusivity === "k") return "Diffusivity k";
  return `k = ${formulaText(problem.diffusivity)}`;
}

function describeWind(scenario: ScalarScenario): string {
  const isStill = uniformWind(scenario)?.every((component) => component === 0);
  return isStill ? "None" : WIND_LABELS[windKindOf(scenario)];
}

type ScalarFold = FoldEntry<ScalarScenario>;

const WIND_FOLD: ScalarFold = {
  title: "Wind",
  keys: ["problem.wind"],
  Panel: WindPanel,
  describe: describeWind,
};

const SOLVER_FOLD: ScalarFold = {
  title: "Solver",
  keys: ["solver"],
  Panel: SolverPanel,
  describe: ({ solver }) => solverLabel(solver),
};

/** The folds of a transport or a control problem, around the kind's own equation and further folds. */
export function scalarFolds<Kind extends ScalarScenario>(
  Equation: FoldEntry<Kind>["Panel"],
  ...further: FoldEntry<Kind>[]
): FoldEntry<Kind>[] {
  const equation = {
    title: "Equation",
    keys: ["problem", "parameters"],
    Panel: Equation,
    describe: describeEquation,
  };
  return [
    DOMAIN_FOLD,
    WIND_FOLD,
    BOUNDARY_FOLD,
    MESH_FOLD,
    equation,
    ...further,
    SOLVER_FOLD,
    PROBES_FOLD,
  ];
}

import { clamp } from "../../../src/core/vectors.ts";
import type { Scenario, TransportScenario } from "../../../src/scenario/scenario.ts";
import { DRAW_VIEW } from "../../editor/Editor.tsx";
import { SWEEP_VIEW } from "../../sweep/SweepView.tsx";
import { COMPARE_VIEW, GRAPH_VIEWS, MAP_VIEW } from "../../views/field-views.ts";
import { FieldFigure } from "../../views/FieldFigure.tsx";
import type { ProblemUi } from "../../views/problem-ui.ts";
import { blankScalar } from "../transport/edits/scalar-editor.ts";
import { windFromLeft } from "../transport/edits/wind.ts";
import { scalarPanes } from "../transport/scalar-panes.ts";
import { TRANSPORT_UI } from "../transport/transport-ui.tsx";
import { RefinementView } from "./RefinementView.tsx";
import { SpectralObjection } from "./SpectralObjection.tsx";

/** Spectral elements start with about this many nodes each way, so that they answer at once. */
const SPECTRAL_NODES_ACROSS = 100;

function firstOptions({ mesh }: Scenario) {
  const across = mesh.kind === "grid" ? Math.max(...mesh.cells) : 1;
  return { degree: clamp(Math.floor(SPECTRAL_NODES_ACROSS / across), 2, 8) };
}

const { setup, editor, results } = TRANSPORT_UI;

/** Transport by spectral elements. */
export const SPECTRAL_UI: ProblemUi<TransportScenario> = {
  ...TRANSPORT_UI,
  views: [
    DRAW_VIEW,
    ...GRAPH_VIEWS,
    MAP_VIEW,
    COMPARE_VIEW,
    { mode: "inspect", label: "Inspect", Component: FieldFigure, isSideBySide: true },
    { mode: "refine", label: "Refine", Component: RefinementView, isChart: true },
    SWEEP_VIEW,
  ],
  setup: {
    ...setup,
    methods: { ...setup.methods, firstOptions, Objection: SpectralObjection },
    needsGrid: true,
  },
  editor: {
    ...editor,
    // They take no computed wind.
    blankProblem: (scenario) => blankScalar(scenario.problem, windFromLeft(scenario)),
  },
  results: {
    ...results,
    panes: scalarPanes(({ mode }) => (mode === "inspect" ? ["u", "approximation"] : ["u"])),
  },
};

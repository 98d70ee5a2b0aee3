import { betaParameter } from "../../../src/control/beta.ts";
import type { ControlScenario } from "../../../src/scenario/control-spec.ts";
import { lazyParts } from "../../controls/lazy-parts.tsx";
import { DRAW_VIEW } from "../../editor/Editor.tsx";
import { SWEEP_VIEW } from "../../sweep/SweepView.tsx";
import { COMPARE_VIEW, GRAPH_VIEWS, MAP_VIEW } from "../../views/field-views.ts";
import { MapPane } from "../../views/plane/MapPane.tsx";
import type { PaneSettings } from "../../views/plot.ts";
import type { ProblemUi } from "../../views/problem-ui.ts";
import { switchToScalar } from "../flow/setup/switch-kind.ts";
import { scalarLooks } from "../transport/boundary/conditions.ts";
import { SCALAR_BOUNDARY } from "../transport/boundary/scalar-boundary.tsx";
import { RUN_COLUMNS } from "../transport/findings/columns.ts";
import { scalarPanes } from "../transport/scalar-panes.ts";
import { ScalarLayers } from "../transport/ScalarLayers.tsx";
import { pecletParameter } from "../transport/setup/peclet-control.ts";
import { SCALAR_METHODS } from "../transport/transport-ui.tsx";
import { COST_COLUMNS } from "./control-columns.ts";
import { CONTROL_EDITOR } from "./control-editor.ts";
import { CONTROL_FOLDS } from "./control-folds.tsx";
import { withPatches } from "./control-patches.ts";
import { ControlFieldSelect } from "./ControlFieldSelect.tsx";

const controlPart = lazyParts(() => import("./components.ts"));

/** The fields that the view asks to see. */
function fieldNames({ mode, field }: PaneSettings): string[] {
  if (mode === "draw") return ["state"];
  if (mode === "paint") return ["target", "state", "control"];
  const isComparing = mode === "compare";
  if (field === "state-and-target") return isComparing ? ["state"] : ["state", "target"];
  if (field === "state-and-control") return isComparing ? ["control"] : ["state", "control"];
  if (field !== "all") return [field];
  return isComparing ? ["control"] : ["state", "target", "uncontrolled", "control", "adjoint"];
}

const plainPanes = scalarPanes(fieldNames);

export const CONTROL_UI: ProblemUi<ControlScenario> = {
  kind: "control",
  label: "Control",
  enter: () => switchToScalar("control"),
  views: [
    DRAW_VIEW,
    {
      mode: "paint",
      label: "Paint",
      Component: controlPart((parts) => parts.PaintView),
      hasBars: true,
    },
    ...GRAPH_VIEWS,
    MAP_VIEW,
    COMPARE_VIEW,
    {
      mode: "matrix",
      label: "Spectrum",
      Component: controlPart((parts) => parts.SchurSpectrumView),
      isChart: true,
    },
    SWEEP_VIEW,
  ],
  homeMode: "surface",
  setup: {
    Control: controlPart((parts) => parts.NamedControl),
    methods: SCALAR_METHODS,
    folds: () => CONTROL_FOLDS,
    standIns: (scenario) => ({ beta: betaParameter(scenario), peclet: pecletParameter(scenario) }),
  },
  boundary: { ...SCALAR_BOUNDARY, looks: (scenario) => scalarLooks(scenario, true) },
  editor: CONTROL_EDITOR,
  results: {
    panes: (...given) => plainPanes(...given).map(withPatches),
    MapPane,
    Findings: controlPart((parts) => parts.ControlFindings),
    columns: [...COST_COLUMNS, ...RUN_COLUMNS],
    FieldSelect: ControlFieldSelect,
    Layers: ScalarLayers,
    mainField: { noun: "the state", symbol: <var>u</var> },
    systemName: "Optimality system",
  },
};

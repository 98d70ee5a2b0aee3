import { type FlowScenario, isFlow } from "../../../src/scenario/flow-spec.ts";
import { DRAW_VIEW } from "../../editor/Editor.tsx";
import { SWEEP_VIEW } from "../../sweep/SweepView.tsx";
import { COMPARE_VIEW, GRAPH_VIEWS, MAP_VIEW } from "../../views/field-views.ts";
import type { ProblemUi, ViewEntry } from "../../views/problem-ui.ts";
import { flowPart } from "./flow-part.ts";
import { drawWater } from "./setup/draw-water.ts";
import { FLOW_BOUNDARY } from "./setup/flow-boundary.tsx";
import { FLOW_EDITOR } from "./setup/flow-editor.ts";
import { foldsFor } from "./setup/flow-folds.ts";
import { flowPartnerOf } from "./setup/flow-partner.ts";
import { reynoldsParameter } from "./setup/reynolds-parameter.ts";
import { switchToFlow } from "./setup/switch-kind.ts";
import { FLOW_COLUMNS } from "./views/flow-columns.ts";
import { FlowFieldSelect, FlowLayers } from "./views/flow-display.tsx";
import { flowPanes } from "./views/flow-panes.ts";
import { flowShortfall, flowSteps } from "./views/flow-status.ts";
import { flowFieldsFor } from "./views/flow-fields.ts";

const FlowControl = flowPart((parts) => parts.FlowControl);

const DYE_VIEW: ViewEntry = {
  mode: "paint",
  label: "Paint",
  Component: flowPart((parts) => parts.DyeView),
  applies: (scenario) => isFlow(scenario) && flowFieldsFor(scenario, "paint").includes("dye"),
  hasBars: true,
};

export const FLOW_UI: ProblemUi<FlowScenario> = {
  kind: "flow",
  label: "Flow",
  enter: () => switchToFlow(),
  views: [DRAW_VIEW, DYE_VIEW, MAP_VIEW, ...GRAPH_VIEWS, COMPARE_VIEW, SWEEP_VIEW],
  homeMode: "map",
  setup: {
    Control: (props) => <FlowControl {...props} folds={foldsFor(props.scenario)} />,
    methods: { partnerOf: (method) => flowPartnerOf([method]), next: flowPartnerOf },
    folds: foldsFor,
    // Water is drawn, not typed.
    remedies: { "problem.water": { label: "Draw the water", run: drawWater } },
    standIns: (scenario) => ({ peclet: reynoldsParameter(scenario) }),
    needsSimplices: true,
    probeSymbols: { vx: "u", vy: "v", vz: "w", pressure: "p", dye: "φ" },
  },
  boundary: FLOW_BOUNDARY,
  editor: FLOW_EDITOR,
  results: {
    panes: flowPanes,
    MapPane: flowPart((parts) => parts.FlowMapPane),
    Findings: flowPart((parts) => parts.FlowFindings),
    columns: FLOW_COLUMNS,
    Notes: flowPart((parts) => parts.FlowNotes),
    FieldSelect: FlowFieldSelect,
    Layers: FlowLayers,
    mainField: { noun: "the velocity", symbol: <b>u</b> },
    marches: true,
    barShowsClipping: true,
    shortfall: flowShortfall,
    steps: flowSteps,
  },
};

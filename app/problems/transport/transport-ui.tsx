import { methodsFor } from "../../../src/catalog/catalog.ts";
import type {
  MethodSpec,
  ScalarScenario,
  Scenario,
  TransportScenario,
} from "../../../src/scenario/scenario.ts";
import { DRAW_VIEW } from "../../editor/Editor.tsx";
import { SWEEP_VIEW } from "../../sweep/SweepView.tsx";
import { COMPARE_VIEW, GRAPH_VIEWS, MAP_VIEW } from "../../views/field-views.ts";
import { MapPane } from "../../views/plane/MapPane.tsx";
import type { MethodUi, ProblemUi } from "../../views/problem-ui.ts";
import { switchToScalar } from "../flow/setup/switch-kind.ts";
import { SCALAR_BOUNDARY } from "./boundary/scalar-boundary.tsx";
import { SCALAR_EDITOR } from "./edits/scalar-editor.ts";
import { LAYER_COLUMNS, RUN_COLUMNS } from "./findings/columns.ts";
import { TransportFindings } from "./findings/TransportFindings.tsx";
import { InspectView } from "./inspect/InspectView.tsx";
import { MatrixView } from "./matrix/MatrixView.tsx";
import { scalarPanes } from "./scalar-panes.ts";
import { ScalarLayers } from "./ScalarLayers.tsx";
import { coincidenceNote } from "./setup/method-notes.ts";
import { pecletParameter } from "./setup/peclet-control.ts";
import { TRANSPORT_FOLDS, TransportControl } from "./setup/TransportControl.tsx";
import { lazyPart } from "../../controls/lazy-part.tsx";

/** What Compare adds first, where it applies and is not there yet. */
const WORTH_COMPARING = ["supg", "galerkin", "fic", "afc", "lps", "taylor-galerkin", "space-time"];

function nextMethod(methods: readonly MethodSpec[], scenario: Scenario): MethodSpec {
  const applicable = methodsFor(scenario).map(({ kind }) => kind);
  const isNew = (kind: string): boolean =>
    applicable.includes(kind) && methods.every((spec) => spec.kind !== kind);
  return { kind: WORTH_COMPARING.find(isNew) ?? "supg" };
}

export const SCALAR_METHODS: MethodUi<ScalarScenario> = {
  partnerOf: ({ kind }) => ({ kind: kind === "supg" ? "galerkin" : "supg" }),
  next: nextMethod,
};

export const TRANSPORT_UI: ProblemUi<TransportScenario> = {
  kind: "transport",
  label: "Transport",
  enter: () => switchToScalar("transport"),
  views: [
    DRAW_VIEW,
    {
      mode: "paint",
      label: "Paint",
      Component: lazyPart(() => import("./paint/PaintView.tsx")),
      hasBars: true,
      // The Equation fold leads to it from anywhere.
      hasTab: ({ domain, problem, time }) =>
        domain.kind === "shapes" || time !== undefined || "painted" in problem,
    },
    ...GRAPH_VIEWS,
    MAP_VIEW,
    COMPARE_VIEW,
    { mode: "inspect", label: "Inspect", Component: InspectView, hasBars: true },
    { mode: "matrix", label: "Matrix", Component: MatrixView, isChart: true },
    SWEEP_VIEW,
  ],
  homeMode: "surface",
  setup: {
    Control: TransportControl,
    methods: { ...SCALAR_METHODS, note: coincidenceNote },
    folds: () => TRANSPORT_FOLDS,
    standIns: (scenario) => ({ peclet: pecletParameter(scenario) }),
  },
  boundary: SCALAR_BOUNDARY,
  editor: SCALAR_EDITOR,
  results: {
    panes: scalarPanes(() => ["u"]),
    MapPane,
    Findings: TransportFindings,
    columns: [...LAYER_COLUMNS, ...RUN_COLUMNS],
    Layers: ScalarLayers,
    mainField: { noun: "the solution", symbol: <var>u</var> },
    systemName: "Linear system",
  },
};

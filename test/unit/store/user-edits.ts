import { setProblemKind } from "../../../app/shell/kinds.ts";
import { applyEdit } from "../../../app/editor/commit.ts";
import { setCondition } from "../../../app/editor/edits/conditions.ts";
import { convertDomain } from "../../../app/editor/edits/convert.ts";
import { addShape, deleteShape, moveShape } from "../../../app/editor/edits/shapes.ts";
import { editFlow, editFlowMethods } from "../../../app/problems/flow/setup/edit-flow.ts";
import * as flowEdits from "../../../app/problems/flow/setup/edits/flow-edits.ts";
import * as moving from "../../../app/problems/flow/setup/edits/moving-parts.ts";
import {
  setFlowCondition,
  setSurface,
} from "../../../app/problems/flow/setup/edits/side-conditions.ts";
import { asEulerian, asLagrangian } from "../../../app/problems/flow/setup/edits/water.ts";
import * as kinds from "../../../app/problems/flow/setup/switch-kind.ts";
import { editProblem } from "../../../app/store/edit-problem.ts";
import { meshOfKind } from "../../../app/editor/edits/mesh-edits.ts";
import { setTransient } from "../../../app/panels/time-edits.ts";
import { windOfKind } from "../../../app/editor/edits/wind-presets.ts";
import {
  editMethods,
  editScenario,
  openDocument,
  redo,
  undo,
} from "../../../app/store/document.ts";
import { boxSize, domainBox } from "../../../src/mesh/domain.ts";
import { domainSides } from "../../../src/mesh/sides.ts";
import { methodsFor, solversFor } from "../../../src/catalog/catalog.ts";
import { coarserSpec } from "../../../src/scenario/coarsen.ts";
import { createLink, readLink } from "../../../src/catalog/link.ts";

// What the page's controls do. Each takes the document, and `pick`, which chooses from a list.

const isFlow = ({ problem }) => problem.kind === "flow";
const isPlane = ({ domain }) => domain.kind !== "interval";
const shapesOf = ({ domain }) => domain.shapes ?? [];

const ANYWHERE = {
  "kind of problem"({ scenario }, pick) {
    const kind = pick(["transport", "control", "flow"]);
    if (kind === "flow") kinds.switchToFlow();
    else if (isFlow(scenario)) kinds.switchFromFlow(kind, pick([true, false]));
    else setProblemKind(kind);
  },
  "kind of domain"({ scenario }, pick) {
    const kind = pick(["rectangle", "shapes", ...(isFlow(scenario) ? [] : ["interval"])]);
    applyEdit((before) => convertDomain(before, kind));
  },
  "new shape"({ scenario }, pick) {
    if (!isPlane(scenario)) return;
    const box = domainBox(scenario.domain);
    const center = [box.x, box.y].map(
      ([from, to]) => from + pick([0.3, 0.5, 0.7, 1]) * (to - from),
    );
    const radius = Math.min(box.x[1] - box.x[0], box.y[1] - box.y[0]) / pick([5, 8]);
    const subtract = pick([true, true, undefined]);
    applyEdit((before) =>
      addShape(before, { name: "disk", kind: "circle", center, radius, subtract }),
    );
  },
  "moved or deleted shape"({ scenario }, pick) {
    const index = shapesOf(scenario).length - 1;
    if (index < 1) return;
    const shift = boxSize(domainBox(scenario.domain)) / 20;
    applyEdit(
      pick([
        (before) => deleteShape(before, index),
        (before) => moveShape(before, index, [shift, 0]),
      ]),
    );
  },
  condition({ scenario }, pick) {
    const sides = domainSides(scenario.domain);
    const target = {
      on: pick(sides).name,
      part: isPlane(scenario)
        ? pick([
            [0, 1],
            [0, 0.5],
          ])
        : [0, 1],
    };
    if (isFlow(scenario)) {
      if (scenario.problem.water) return;
      const condition = pick([
        { kind: "slip" },
        { kind: "outflow" },
        { kind: "velocity", value: [1, 0] },
      ]);
      applyEdit((before) => setFlowCondition(before, target, condition));
    } else {
      const condition = {
        ...pick([{ kind: "value" }, { kind: "flux" }, { kind: "robin", alpha: 2 }]),
        value: 1,
      };
      applyEdit((before) => setCondition(before, target, condition));
    }
  },
  mesh({ scenario }, pick) {
    const mesh = meshOfKind(pick(["grid", "unstructured"]), scenario);
    editScenario((before) => ({ ...before, mesh: coarserSpec(mesh, pick([1, 1.3])) }));
  },
  method({ scenario }, pick) {
    const { kind } = pick(methodsFor(scenario));
    (isFlow(scenario) ? editFlowMethods : editMethods)(([, ...others]) => [{ kind }, ...others]);
  },
  solver({ scenario }, pick) {
    const { kind } = pick(solversFor(scenario));
    editScenario((before) => ({ ...before, solver: { kind } }));
  },
  undo: (_, pick) => pick([undo, undo, redo])(),
  reload: ({ scenario, view }) => openDocument(readLink(createLink(scenario, view))),
};

const WITH_WIND = {
  wind({ scenario }, pick) {
    const planeKinds = ["recirculating", "shear", "potential", "flow"];
    const kind = pick(["uniform", ...(isPlane(scenario) ? planeKinds : [])]);
    if (kind === "flow") kinds.chooseFlowWind(scenario);
    else editProblem({ wind: windOfKind(kind, scenario) });
  },
  time: ({ scenario }) => scenario.problem.kind === "transport" && setTransient(!scenario.time),
};

const IN_FLOW = {
  description: ({ scenario }) => editFlow(scenario.problem.water ? asEulerian : asLagrangian),
  body({ scenario }, pick) {
    const shape = shapesOf(scenario).findLast(({ subtract }) => subtract);
    if (!shape || moving.whyFixed(scenario, shape)) return;
    editFlow((flow) => moving.withMotion(flow, shape, pick(["fixed", "driven", "free"])));
  },
};

const ON_MESH = {
  time: ({ scenario }) =>
    editFlow(scenario.time ? flowEdits.steady : (flow) => flowEdits.inTime(flow)),
  dye: () => editFlow(flowEdits.withDye),
  depth({ scenario }) {
    if (scenario.problem.depth) editFlow((flow) => flowEdits.withDepth(flow, undefined));
    else if (!flowEdits.whyNoDepth(scenario)) editFlow(flowEdits.withFirstDepth);
  },
  surface({ scenario }) {
    const top = domainSides(scenario.domain).find((side) => moving.canBeSurface(scenario, side));
    if (top) editFlow((flow) => setSurface(flow, top.name));
  },
};

/** The edits that the page offers for a scenario, by name. */
export function editsFor(scenario) {
  if (!isFlow(scenario)) return { ...ANYWHERE, ...WITH_WIND };
  return { ...ANYWHERE, ...IN_FLOW, ...(!scenario.problem.water && ON_MESH) };
}

import { onDemand } from "../core/steps.ts";
import type { ProblemKind } from "../problem/kind.ts";
import { DIRECT_SOLVER } from "../scenario/choices.ts";
import { type FlowScenario, withDyeDabs } from "../scenario/flow-spec.ts";
import { FLOW_COST } from "./cost.ts";
import { readFlowEquation } from "./equation.ts";
import { refuseMissingHistory, writtenFlowFields } from "./exports.ts";
import { FLOW_METHODS } from "./methods.ts";
import { FLOW_REPORT } from "./report.ts";
import { FLOW_CONDITIONS, flowProblem } from "./schema.ts";
import { FLOW_SWEEPS } from "./sweeps.ts";
import { DEFAULT_FLOW_COURANT } from "./time-steps.ts";

export const FLOW: ProblemKind<FlowScenario> = {
  name: "flow",
  schema: () => flowProblem,
  conditions: FLOW_CONDITIONS,
  refuses: {
    periodic: "its velocity and pressure are not joined across them",
    axisymmetric: "its equations of motion are those of the plane",
  },
  fields: {
    vx: { label: "Velocity along x", symbol: "u" },
    vy: { label: "Velocity along y", symbol: "v" },
    vz: { label: "Velocity along z", symbol: "w" },
    pressure: { label: "Pressure", symbol: "p" },
    dye: { label: "Dye", symbol: "φ" },
  },
  methods: FLOW_METHODS,
  defaultMethod: FLOW_METHODS[0].kind,
  methodsFor: ({ problem }) =>
    FLOW_METHODS.filter(({ kind }) => (kind === "lagrangian") === (problem.water !== undefined)),
  solvers: [DIRECT_SOLVER],
  depthOf: ({ problem }) => problem.depth,
  exactOf: ({ problem }) => problem.exact,
  dabs: { of: ({ problem }) => problem.dye?.dabs ?? [], set: withDyeDabs },
  surfaceOf: ({ problem }) => problem.surface?.on,
  namedSides: ({ problem }) => ({ forcesOn: problem.forcesOn, "surface.on": problem.surface?.on }),
  checkFormulas: readFlowEquation,
  loadSolver: onDemand(() => import("./solve-flow.ts")),
  isLive: true,
  runningCourant: DEFAULT_FLOW_COURANT,
  cost: FLOW_COST,
  sweeps: FLOW_SWEEPS,
  report: FLOW_REPORT,
  writtenFields: writtenFlowFields,
  checkExport: refuseMissingHistory,
  whyNoMatrix: () =>
    "a flow is stepped cell by cell, and no one linear system gives it; export its fields",
};

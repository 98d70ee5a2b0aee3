import { onDemand } from "../core/steps.ts";
import type { ProblemKind } from "../problem/kind.ts";
import { SPECTRAL, type SpectralScenario } from "../scenario/spectral-spec.ts";
import { SUBSTRUCTURING } from "../scenario/substructuring-spec.ts";
import { scalarCost } from "../transport/cost.ts";
import { TRANSPORT } from "../transport/kind.ts";

const MICROSECONDS_PER_NODE = 50;

/** To a document they are a method of transport. They assemble no matrix, and have their own solver. */
export const SPECTRAL_ELEMENTS: ProblemKind<SpectralScenario> = {
  ...TRANSPORT,
  onlyMethod: SPECTRAL.kind,
  methods: [SPECTRAL],
  methodsFor: ({ time }) => (time ? [] : [SPECTRAL]),
  fields: {
    ...TRANSPORT.fields,
    approximation: { label: "The preconditioner alone", symbol: "u" },
  },
  solvers: [SUBSTRUCTURING],
  loadSolver: onDemand(() => import("./solve-spectral.ts")),
  hasPreview: false,
  isAlwaysSteady: true,
  cost: scalarCost(() => MICROSECONDS_PER_NODE),
  // Their first question is the degree, which no other method can follow.
  sweeps: { ...TRANSPORT.sweeps, firstQuestion: () => ["degree", "error"], rivals: () => [] },
  whyNoMatrix: () =>
    "spectral elements apply their operator element by element, and assemble no matrix; choose another method",
};

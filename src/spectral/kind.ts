import { onDemand } from "../core/steps.ts";
import type { ProblemKind } from "../problem/kind.ts";
import { SPECTRAL, type SpectralScenario } from "../scenario/spectral-spec.ts";
import { SUBSTRUCTURING } from "../scenario/substructuring-spec.ts";
import { TRANSPORT } from "../transport/kind.ts";

/** To a document they are a method of transport. They assemble no matrix, and have their own solver. */
export const SPECTRAL_ELEMENTS: ProblemKind<SpectralScenario> = {
  ...TRANSPORT,
  onlyMethod: SPECTRAL.kind,
  fields: {
    ...TRANSPORT.fields,
    approximation: { label: "The preconditioner alone", symbol: "u" },
  },
  solvers: [SUBSTRUCTURING],
  loadSolver: onDemand(() => import("./solve-spectral.ts")),
  hasPreview: false,
  isAlwaysSteady: true,
};

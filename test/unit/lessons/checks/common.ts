import { areClose } from "../runs.ts";

const mainField = ({ summary: { fields } }) => fields.u ?? fields.state;

/** Straying by less than this share of the range cannot be seen. */
const INVISIBLE = 1e-6;

export function isBounded({ summary: { bounds } }) {
  return bounds.overshoot < INVISIBLE && bounds.undershoot < INVISIBLE;
}

export function isNodallyExact({ summary }) {
  return summary.error.max < 1e-12;
}

export function iterations({ summary: { solver } }) {
  return solver.converged ? solver.iterations : Infinity;
}

/** The settings and readouts of the page, and claims that any lesson may make. */
export const COMMON_CHECKS = {
  cells: ({ scenario }) => scenario.mesh.cells[0],
  grid: ({ scenario }) => scenario.mesh.cells,
  degree: ({ scenario }) => scenario.method.degree,
  diffusivity: ({ scenario }) => scenario.parameters.eps.value,
  moment: ({ view }) => view.moment,

  nodes: ({ summary }) => summary.nodes,
  peclet: ({ summary }) => summary.peclet.global,
  cellPeclet: ({ summary }) => summary.peclet.cell,
  minimum: (run) => mainField(run).min,
  maximum: (run) => mainField(run).max,
  range: (run) => [mainField(run).min, mainField(run).max],
  bounds: ({ summary }) => [summary.bounds.lower, summary.bounds.upper],
  overshoot: ({ summary }) => summary.bounds.overshoot,
  undershoot: ({ summary }) => summary.bounds.undershoot,
  error: ({ summary }) => summary.error.l2,
  nodalError: ({ summary }) => summary.error.max,
  iterations,

  isBounded,
  isNodallyExact,
  isAccurate: ({ summary }) => summary.error.max < 0.05,
  undershoots: ({ summary }) => summary.bounds.undershoot > 0.05,
  rings: ({ summary }) => summary.bounds.overshoot > 0.05,
  equalsSupg: async (run) => areClose(run.u, (await run.varied({ method: { kind: "supg" } })).u),
  hasSameAnswer: (run, start) => areClose(run.u, start.u, 1e-5),
  needsNoMoreIterations: (run, start) => iterations(run) <= iterations(start),
};

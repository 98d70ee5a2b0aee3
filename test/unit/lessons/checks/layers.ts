import { createSlice, layerWidth, sliceValues } from "../../../../src/fem/slice.ts";
import { areClose, formula, isClose } from "../runs.ts";
import { isBounded, isNodallyExact } from "./common.ts";

// On the line, these lessons have w = 1 and a length of 1.

const cellLength = ({ scenario }) => 1 / scenario.mesh.cells[0];
const diffusivity = ({ scenario }) => scenario.parameters.eps.value;
const cellPeclet = ({ summary }) => summary.peclet.cell;
const overshoot = ({ summary }) => summary.bounds.overshoot;
const alpha = ({ cellData }) => cellData.maps.alpha[0];

/** The ratio of the last step in u to the one before. */
function stepRatio({ u }) {
  return (u.at(-1) - u.at(-2)) / (u.at(-2) - u.at(-3));
}

function lastInnerError(run) {
  return run.u.at(-2) - Math.exp(-cellLength(run) / diffusivity(run));
}

function widthAlongSlice({ space, view, u, summary: { bounds } }) {
  const slice = createSlice(space, view.slice.from, view.slice.to, 721);
  const values = sliceValues(slice, u);
  const low = Math.max(Math.min(...values), bounds.lower);
  const high = Math.min(Math.max(...values), bounds.upper);
  return layerWidth(slice.distances, values, low, high);
}

/** Galerkin on a line, upwinding, the residual methods, and layers in the plane. */
export const LAYER_CHECKS = {
  isLayerThin: (run) => diffusivity(run) < cellLength(run),
  zigzags: ({ u }) => u.slice(1, -1).every((value, i) => (value - u[i]) * (u[i + 2] - value) < 0),
  stepRatio,
  async isAtThreshold(run) {
    const beyond = await run.varied({ values: { eps: 0.99 * diffusivity(run) } });
    return isBounded(run) && !isBounded(beyond);
  },
  cellPecletFormula: formula(String.raw`\mathrm{Pe}_h = |w|\ell/2k`, (run) =>
    isClose(cellPeclet(run), cellLength(run) / (2 * diffusivity(run))),
  ),
  rowFormula: formula(
    String.raw`(\mathrm{Pe}_h - 1)\,u_{i+1} + 2u_i - (\mathrm{Pe}_h + 1)\,u_{i-1} = 0`,
    (run) => {
      const { u } = run;
      const row = (i) =>
        (cellPeclet(run) - 1) * u[i + 1] + 2 * u[i] - (cellPeclet(run) + 1) * u[i - 1];
      return u.slice(1, -1).every((_, i) => isClose(row(i + 1), 0));
    },
  ),
  ratioFormula: formula(String.raw`(1 + \mathrm{Pe}_h)/(1 - \mathrm{Pe}_h)`, (run) =>
    isClose(stepRatio(run), (1 + cellPeclet(run)) / (1 - cellPeclet(run))),
  ),
  // Away from the layer the true solution is u = x.
  isWrongMidway: ({ at }) => Math.abs(at(0.5, 0) - 0.5) > 0.02,

  alpha,
  addedDiffusionFormula: formula(String.raw`k + \alpha\,|w|\ell/2`, async (run) => {
    const upwinded = await run.varied({ method: { kind: "artificial-diffusion", alpha: 0.7 } });
    const eps = diffusivity(run) + (0.7 * cellLength(run)) / 2;
    return areClose(upwinded.u, (await run.varied({ values: { eps } })).u);
  }),
  isSmeared: (run) => isBounded(run) && lastInnerError(run) > 0.1,
  isTooLow: (run) => lastInnerError(run) < -0.01,
  criticalFormula: formula(String.raw`\alpha = 1 - 1/\mathrm{Pe}_h`, (run) =>
    isClose(alpha(run), 1 - 1 / cellPeclet(run)),
  ),
  async isAtLeastAlpha(run) {
    const less = await run.varied({ method: { ...run.scenario.method, alpha: alpha(run) - 0.01 } });
    return isBounded(run) && !isBounded(less);
  },
  optimalFormula: formula(String.raw`\alpha = \coth \mathrm{Pe}_h - 1/\mathrm{Pe}_h`, (run) =>
    isClose(alpha(run), 1 / Math.tanh(cellPeclet(run)) - 1 / cellPeclet(run)),
  ),
  async isAlwaysExact(run) {
    const runs = [1, 0.1, 1e-2, 1e-3, 1e-6].map((eps) => run.varied({ values: { eps } }));
    return (await Promise.all(runs)).every(isNodallyExact);
  },

  isMuchWorse: (run, start) => run.summary.error.max > 10 * start.summary.error.max,
  /** With no source, the same matrix gives the same answer to the same boundary values. */
  async hasSameMatrix(run, start) {
    const unforced = {
      problem: { ...run.scenario.problem, source: 0 },
      boundary: [{ on: "all", kind: "value", value: "x" }],
    };
    return areClose((await run.varied(unforced)).u, (await start.varied(unforced)).u);
  },
  tauFormula: formula(String.raw`\tau = \alpha\ell/2|w|`, (run) =>
    isClose(run.cellData.maps.tau[0], (alpha(run) * cellLength(run)) / 2),
  ),
  async allCoincide(run) {
    const panes = await run.panes();
    return panes.length === 3 && panes.every(({ u }) => areClose(u, run.u));
  },
  async isLastWorst(run) {
    const errors = (await run.panes()).map(({ summary }) => summary.error.max);
    return errors.at(-1) === Math.max(...errors);
  },

  keepsOvershoot: (run, start) => isClose(overshoot(run), overshoot(start), 0.005),
  lowersOvershoot: (run, start) => overshoot(run) < overshoot(start),
  layerWidth: widthAlongSlice,
  async isFirstSharpest(run) {
    const widths = (await run.panes()).map(widthAlongSlice);
    return widths[0] === Math.min(...widths);
  },
};

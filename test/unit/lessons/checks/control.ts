import { areClose, formula, isClose, isIncreasing } from "../runs.ts";
import { iterations } from "./common.ts";

/** The middle line of the warm patch in the corridor, from before it to behind it. */
function heatingAlongPatch({ at, fields }) {
  const xs = Array.from({ length: 33 }, (_, i) => 1.3 + 0.05 * i);
  return xs.map((x) => ({ x, heating: at(x, 0.45, fields.control) }));
}

function runsAt(run, betas) {
  return Promise.all(betas.map((beta) => run.varied({ values: { beta } })));
}

export const CONTROL_CHECKS = {
  regularization: ({ summary }) => summary.beta,
  misfit: ({ summary }) => summary.costParts.misfit,
  warmestTarget: ({ fields }) => Math.max(...fields.target),
  strongestHeating: ({ summary }) => summary.fields.control.max,
  costFormula: formula(String.raw`\tfrac12\|u - \hat u\|^2 + \tfrac12\beta\|f\|^2`, async (run) => {
    // With the target 0, the distance from it is the state's own norm.
    const problem = { ...run.scenario.problem, target: 0, strokes: [] };
    const { cost, beta, fields } = (await run.varied({ problem, values: { beta: 0.3 } })).summary;
    return isClose(cost, (fields.state.l2 ** 2 + beta * fields.control.l2 ** 2) / 2, 1e-6);
  }),
  optimalityFormula: formula(String.raw`\beta f = p`, ({ fields, summary }) =>
    areClose(
      fields.control.map((f) => summary.beta * f),
      fields.adjoint,
      1e-6,
    ),
  ),
  async tradesOff(run) {
    const summaries = (await runsAt(run, [1, 0.03, 0.001])).map(({ summary }) => summary);
    return (
      isIncreasing(summaries.map(({ costParts }) => -costParts.misfit)) &&
      isIncreasing(summaries.map(({ fields }) => fields.control.l2))
    );
  },
  heatsUpwind: (run) => heatingAlongPatch(run).toSorted((a, b) => b.heating - a.heating)[0].x < 1.7,
  coolsDownwind: (run) => heatingAlongPatch(run).some(({ x, heating }) => x > 2.5 && heating < -10),
  isRobustInBeta: async (run) =>
    (await runsAt(run, [1e-4, 1e-6, 1e-8, 1e-10])).every((cheap) => iterations(cheap) <= 20),
  takesFiveTimesAsMany: (run, start) => Math.round(iterations(run) / iterations(start)) === 5,
  slowsAsBetaFalls: async (run) => isIncreasing((await runsAt(run, [1e-2, 1e-3])).map(iterations)),
};

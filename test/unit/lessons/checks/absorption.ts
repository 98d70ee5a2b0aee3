import { formula, isClose } from "../runs.ts";
import { isBounded } from "./common.ts";

// These problems have k = 1 and ℓ = 1, so ω = s.

const absorption = ({ scenario }) => scenario.parameters.s.value;
const addedBetas = ({ cellData }) => cellData.maps.beta;

export const ABSORPTION_CHECKS = {
  absorption,
  omega: ({ cellData }) => cellData.maps.omega[0],
  addedBeta: (run) => [...new Set(Array.from(addedBetas(run), (beta) => Number(beta.toFixed(9))))],
  tauTimesAbsorption: (run) => run.cellData.maps.tau[0] * absorption(run),
  isDecayLayerThin: (run) => Math.sqrt(1 / absorption(run)) < 1,
  async isAtDecayThreshold(run) {
    const beyond = await run.varied({ values: { s: 1.01 * absorption(run) } });
    return isBounded(run) && !isBounded(beyond);
  },
  neighborFormula: formula(String.raw`(\omega/6 - 1)\,k/\ell`, async (run) => {
    const omega = 20;
    const { u } = await run.varied({ values: { s: omega } });
    const diagonal = 2 + (2 * omega) / 3;
    return isClose((omega / 6 - 1) * (u[0] + u[2]) + diagonal * u[1], 0);
  }),
  criticalBetaFormula: formula(String.raw`\beta_c = \omega/6 + \mathrm{Pe}_h - 1`, async (run) => {
    const windy = await run.varied({ values: { w: 7 } });
    return isClose(addedBetas(windy)[0], absorption(run) / 6 + windy.summary.peclet.cell - 1);
  }),
  halvesEachCell: ({ u }) => u.slice(1, -1).every((value, i) => isClose(value, u[i] / 2)),
  diffusesAtOutflow: (run) => addedBetas(run).at(-1) > 1 && addedBetas(run)[0] === 0,
  sparesTheSlope: (run) =>
    addedBetas(run)
      .slice(0, 6)
      .every((beta) => beta === 0),
};

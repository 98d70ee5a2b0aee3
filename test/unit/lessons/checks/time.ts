import { formula, isClose } from "../runs.ts";

/** Where the true pulse has its peak at the end. */
const PEAK = 0.75;

export const TIME_CHECKS = {
  courant: ({ summary }) => summary.time.courant,
  courantLimit: ({ summary }) => summary.time.courantLimit,
  timeSteps: ({ summary }) => summary.time.steps,
  cellsTraveled: ({ summary: { time } }) => time.courant * time.steps,
  isFlattened: ({ at, summary }) =>
    at(PEAK) < 0.7 && at(PEAK + 0.15) > 0.05 && summary.fields.u.min >= 0,
  // The start is not quite periodic: its tail is cut at about 4e-6.
  isShiftedExactly: ({ summary }) => summary.error.max < 1e-5,
  isUnstable: ({ summary: { time, fields } }) =>
    time.courant > time.courantLimit && fields.u.max > 1.5,
  taylorFormula: formula(String.raw`\tau = \Delta t/2`, async (run) => {
    const { cellData, summary } = await run.varied({ method: { kind: "taylor-galerkin" } });
    return isClose(cellData.maps.tau[0], summary.time.step / 2);
  }),
  trailsADip({ at, u, space }) {
    const lowestAt = space.coordinates[0][u.indexOf(Math.min(...u))];
    return at(PEAK - 0.05) > at(PEAK + 0.05) && lowestAt < PEAK && at(lowestAt) < -0.005;
  },
  async isStableAtLongSteps(run) {
    const { summary } = await run.varied({ time: { end: 5, courant: 50 } });
    return summary.time.courantLimit === null && summary.fields.u.max < 1;
  },
};

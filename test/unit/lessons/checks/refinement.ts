import { isIncreasing } from "../runs.ts";

const DOUBLED_DEGREES = [4, 8, 16];

const error = ({ summary }) => summary.error.l2;

async function errorsAt(run, degrees) {
  const runs = degrees.map((degree) => run.varied({ method: { kind: "spectral", degree } }));
  return (await Promise.all(runs)).map(error);
}

export const REFINEMENT_CHECKS = {
  gradingRatio: ({ scenario }) => scenario.mesh.grading[0].ratio,
  doubledDegrees: () => DOUBLED_DEGREES,
  errorsByDegree: (run) => errorsAt(run, DOUBLED_DEGREES),
  async bendsDown(run) {
    const errors = await errorsAt(run, [2, ...DOUBLED_DEGREES]);
    return isIncreasing(errors.slice(1).map((finer, i) => errors[i] / finer));
  },
  async gainsEightfold(run) {
    const coarse = await run.varied({ cells: [32, 32] });
    const fine = await run.varied({ cells: [64, 64] });
    const gain = error(coarse) / error(fine);
    return gain > 7 && gain < 8;
  },
  isThousandsOfTimesBetter: (run, start) => error(start) / error(run) > 2000,
};

import { iterations } from "./common.ts";

/** The iterate on show, at a point. The stream passes (0, 0.5), and leaves near (0.5, 0). */
function shownAt({ at, snapshots, view }, x, y) {
  return at(x, y, snapshots.find(({ moment }) => moment === view.moment).values);
}

async function countWith(run, preconditioner, cells?) {
  return iterations(await run.varied({ solver: { kind: "gmres", preconditioner }, cells }));
}

export const SOLVER_CHECKS = {
  hasNotReachedBend: (run) => Math.abs(shownAt(run, 0, 0.5)) < 0.01 * run.at(0, 0.5),
  hasReachedOutflow: (run) => shownAt(run, 0.5, 0) > 0.9 * run.at(0.5, 0),
  isLikeNoPreconditioner: async (run) =>
    Math.abs(iterations(run) / (await countWith(run, "none")) - 1) < 0.1,
  sweepCounts: async (run) => [
    await countWith(run, "gauss-seidel"),
    await countWith(run, "gauss-seidel", [64, 64]),
  ],
  growsWithMesh: async (run) =>
    (await countWith(run, "multigrid", [64, 64])) > 1.5 * iterations(run),
};

import type { Lesson } from "./lesson.ts";
import { prose } from "./prose.ts";
import { fromExample, vary } from "../setups.ts";

const plain = fromExample("downwind-sweep", {
  title: "A stream around a bend",
  solver: { kind: "gmres", preconditioner: "none" },
  view: { mode: "map", showMesh: false, moment: 8 },
});
const downwind = vary(plain, { solver: { kind: "gmres", preconditioner: "gauss-seidel" } });
const circling = fromExample("double-glazing", {
  probes: [],
  solver: { kind: "gmres", preconditioner: "gauss-seidel" },
  view: { mode: "map", showMesh: false },
});
const multigrid = vary(circling, { solver: { kind: "gmres", preconditioner: "multigrid" } });

export const SOLVERS: Lesson = {
  id: "solvers",
  title: "Solvers and the wind",
  about: "The equations are the same; how fast they are solved depends on the way the wind blows.",
  minutes: 10,
  steps: [
    {
      kind: "explain",
      title: "News travels slowly",
      fold: "Solver",
      setup: plain,
      text: prose`A hot stream enters at the lower left and should follow the wind around the bend. GMRES
        improves its guess by one product with the matrix at a time, and that reaches only a node’s
        neighbors. At iterate [8](moment) the heat [has barely entered](hasNotReachedBend). It takes
        [122](iterations) iterations; press **Play** to see them.`,
    },
    {
      kind: "try",
      title: "Sweep with the wind",
      fold: "Solver",
      setup: plain,
      text: prose`A Gauss-Seidel sweep updates the nodes in turn, and uses each new value at once. Under
        **Solver**, set **Preconditioner** to **Gauss-Seidel with the wind**.`,
      outcome: {
        setup: downwind,
        text: prose`At the same iterate the stream is [all the way around](hasReachedOutflow), and
          [17](iterations) iterations finish the job. A node depends mostly on those upwind of it, and
          this order has just updated them.`,
      },
    },
    {
      kind: "predict",
      title: "Sweep the other way",
      fold: "Solver",
      setup: downwind,
      text: prose`We reverse the order, and sweep against the wind. Each sweep does just as much
        arithmetic. How many iterations will it take?`,
      choices: [
        { text: "The same" },
        { text: "A few more" },
        { text: "[About as many as with no sweep](then.isLikeNoPreconditioner)", isRight: true },
      ],
      outcome: {
        setup: vary(plain, { solver: { kind: "gmres", preconditioner: "gauss-seidel-against" } }),
        text: prose`It takes [118](iterations), against [17](was.iterations). Each node is updated before
          the news from upwind arrives, so the front [creeps again](hasNotReachedBend). With a wind, the
          numbering of the unknowns is part of the method.`,
      },
    },
    {
      kind: "try",
      title: "A wind with no way out",
      fold: "Solver",
      setup: circling,
      text: prose`This wind runs in circles, so no node comes first, and heat reaches the middle only by
        diffusion. Sweeping with the wind needs [99](iterations) iterations. Set **Preconditioner** to
        **Multigrid**.`,
      outcome: {
        setup: multigrid,
        text: prose`Now [8](iterations) are enough, for [the same answer](hasSameAnswer). Sweeps remove
          the rough part of the error, and coarser meshes the smooth part. Each coarse mesh has a larger
          $\mathrm{Pe}_h$, so it gets a stabilization of its own (Ramage 1999).`,
      },
    },
    {
      kind: "predict",
      title: "A finer mesh",
      fold: "Mesh",
      setup: multigrid,
      text: prose`We go from [32](cells) to [64](then.cells) cells each way. That would take the sweeps
        from [99 to 179](sweepCounts) iterations. What will multigrid need?`,
      choices: [
        { text: "[No more than before](then.needsNoMoreIterations)", isRight: true },
        { text: "About twice as many" },
        { text: "Far more" },
      ],
      outcome: {
        setup: vary(multigrid, { cells: [64, 64] }),
        text: prose`It needs [7](iterations). A finer mesh only adds a level, so the work grows in
          proportion to the unknowns. No solver can do better than that, since each unknown must be
          written down.`,
      },
    },
    {
      kind: "try",
      title: "Where multigrid struggles",
      setup: multigrid,
      text: prose`Multigrid does not mind the size of the mesh. Does it mind the wind? Drag the
        diffusivity $\varepsilon$ all the way down, to [$10^{-6}$](then.diffusivity).`,
      outcome: {
        setup: vary(multigrid, { values: { eps: 1e-6 } }),
        text: prose`The count climbs from [8](was.iterations) to [34](iterations), and now it [grows with
          the mesh](growsWithMesh). Closed streamlines barely talk to one another, and a coarse mesh
          cannot tell them apart. On a problem of this size, a direct solver is the safe choice.`,
      },
    },
  ],
};

import type { Lesson } from "./lesson.ts";
import { prose } from "./prose.ts";
import { fromExample, vary } from "../setups.ts";

const smooth = fromExample("layer-1d", {
  title: "A smooth hill",
  cells: [10],
  problem: {
    kind: "transport",
    diffusivity: "eps",
    wind: [1],
    absorption: 0,
    source: "pi cos(pi x) + eps pi^2 sin(pi x)",
    exact: "sin(pi x)",
  },
  boundary: [{ on: "all", kind: "value", value: 0 }],
});
const diffused = vary(smooth, { method: { kind: "artificial-diffusion" } });
const supg = vary(smooth, { method: { kind: "supg" } });

const ALL_THREE = { mode: "compare", compare: [{ kind: "gls" }, { kind: "sgs" }] } as const;
const absorbing = fromExample("absorption-slow-1d", {
  values: { s: 0.1 },
  method: { kind: "supg" },
  view: ALL_THREE,
});
const parted = vary(absorbing, { values: { s: 5 } });

export const RESIDUALS: Lesson = {
  id: "supg-gls-sgs",
  title: "SUPG, GLS and SGS",
  about: "How to stabilize without changing the problem, and where the ways of doing so part.",
  minutes: 10,
  steps: [
    {
      kind: "predict",
      title: "A problem with no layer",
      setup: smooth,
      text: prose`Here a source $f$ builds the smooth hill $u = \sin \pi x$, and Galerkin [does
        well](isAccurate) even at [$\mathrm{Pe}_h = 10$](cellPeclet). We now add the optimal artificial
        diffusion of the last lesson. What happens at the nodes?`,
      choices: [
        { text: "They become exact" },
        { text: "Hardly anything" },
        { text: "[They get much worse](then.isMuchWorse)", isRight: true },
      ],
      outcome: {
        setup: diffused,
        text: prose`The **Nodal error** jumps to [0.28](nodalError). Added diffusion changes the
          equation, and the true solution does not satisfy the new one. We say that the method is not
          consistent.`,
      },
    },
    {
      kind: "try",
      title: "Upwind the source too",
      setup: diffused,
      text: prose`SUPG adds the same diffusion, but weights the source toward the upwind side as well.
        Beside **Method**, choose **SUPG**.`,
      outcome: {
        setup: supg,
        text: prose`The hill is back. The error at the nodes falls from [0.28](was.nodalError) to
          [0.005](nodalError), with [the very same matrix](hasSameMatrix). Only the right side has changed.`,
      },
    },
    {
      kind: "explain",
      title: "Weight the residual",
      setup: supg,
      text: prose`The residual $R = w\,u' - k\,u'' + s\,u - f$ is what is left when $u$ is put into the
        equation, here with an absorption $s$. In each cell SUPG adds $\int \tau\,(w\,v')\,R$ to
        Galerkin’s form, where $v$ is the test function and [$\tau = \alpha\ell/2|w|$](tauFormula).
        The true solution leaves no residual, so it does not feel the new term (Brooks and Hughes 1982).`,
    },
    {
      kind: "predict",
      title: "Other weights",
      setup: supg,
      text: prose`Any multiple of $R$ is consistent. GLS weights it with $w\,v' - k\,v'' + s\,v$ (Hughes,
        Franca and Hulbert 1989), and SGS with $w\,v' + k\,v'' - s\,v$ (Hughes 1995). On these linear
        elements, without absorption, how will they compare with SUPG?`,
      choices: [
        { text: "GLS is smoother" },
        { text: "[All are the same](then.allCoincide)", isRight: true },
        { text: "SGS is sharper" },
      ],
      outcome: {
        setup: vary(supg, { view: ALL_THREE }),
        text: prose`The curves lie on top of one another. A linear $v$ has no $v''$ inside a cell, and
          without $s$ each weight is just $w\,v'$. To tell the methods apart we need absorption, or
          curved shape functions.`,
      },
    },
    {
      kind: "try",
      title: "Add absorption",
      setup: absorbing,
      text: prose`In this problem the substance decays as it travels, at the rate $s$. Raise the slider
        $s$ from [0.1](absorption) to [5](then.absorption), and watch the **Undershoot** in the table.`,
      outcome: {
        setup: parted,
        text: prose`Now they part. SUPG undershoots by [0.8%](undershoot) and GLS by
          [4.3%](undershoot.2), while SGS [stays within the bounds](isBounded.3). The term $s\,v$ in
          the weight strengthens the absorption in GLS, and weakens it in SGS.`,
      },
    },
    {
      kind: "predict",
      title: "More absorption",
      setup: parted,
      text: prose`SGS looks the best so far. We raise $s$ to [20](then.absorption). Which method will
        stray furthest from the true solution?`,
      choices: [
        { text: "SUPG" },
        { text: "GLS" },
        { text: "[SGS](then.isLastWorst)", isRight: true },
      ],
      outcome: {
        setup: vary(absorbing, { values: { s: 20 } }),
        text: prose`SGS plunges to [−63](minimum.3). It weakens the absorption by $\tau s$ times
          itself, and here [$\tau s = 1.6$](tauTimesAbsorption), so decay has turned into growth. The
          fault lies with a $\tau$ that ignores $s$. The lesson on absorption finds a better remedy.`,
      },
    },
    {
      kind: "explain",
      title: "Quadratic elements",
      setup: fromExample("quadratic-1d", {
        view: {
          mode: "compare",
          compare: [
            { kind: "gls", degree: 2 },
            { kind: "sgs", degree: 2 },
          ],
        },
      }),
      text: prose`On quadratic elements $v''$ survives, and the methods differ without any absorption.
        The nodal errors are [0.021](nodalError) for SUPG, [0.047](nodalError.2) for GLS and
        [0.049](nodalError.3) for SGS. The differences are modest. What they share matters more: each
        adds a multiple of the residual.`,
    },
  ],
};

import type { Lesson } from "./lesson.ts";
import { prose } from "./prose.ts";
import { fromExample, vary } from "../setups.ts";

const galerkin = fromExample("layer-1d", { values: { eps: 0.0125 } });
const full = vary(galerkin, { method: { kind: "artificial-diffusion", alpha: 1 } });
const critical = vary(galerkin, { method: { kind: "artificial-diffusion", alpha: 0.5 } });
const optimal = vary(galerkin, { method: { kind: "artificial-diffusion", alpha: "optimal" } });

export const UPWINDING: Lesson = {
  id: "upwinding",
  title: "Upwinding and the optimal α",
  about: "Added diffusion calms the wiggles. How much is enough, and how much is too much?",
  minutes: 8,
  steps: [
    {
      kind: "explain",
      title: "Put back some diffusion",
      setup: galerkin,
      text: prose`At [$\mathrm{Pe}_h = 2$](cellPeclet) Galerkin undershoots by [33%](undershoot), as if
        it had too little diffusion. So let us give it more, and solve with
        [$k + \alpha\,|w|\ell/2$](addedDiffusionFormula) in place of $k$. The number $\alpha$ is the
        amount of upwinding: it shifts the difference for $u'$ toward the side that the wind comes from.`,
    },
    {
      kind: "predict",
      title: "Full upwinding",
      setup: galerkin,
      text: prose`With [$\alpha = 1$](then.alpha), the wind’s term looks only upwind. What will that do
        to the layer?`,
      choices: [
        { text: "Smaller wiggles remain" },
        { text: "[No wiggles, but too wide](then.isSmeared)", isRight: true },
        { text: "No wiggles, and just right" },
      ],
      outcome: {
        setup: full,
        text: prose`The wiggles are gone, but the layer is too wide: the last inner node is
          [0.18](nodalError) too high. A smooth picture can be a wrong one, and unlike a zigzag it
          gives no warning.`,
      },
    },
    {
      kind: "try",
      title: "The least that will do",
      setup: full,
      text: prose`Under **Upwinding α**, drag **Value** down until the solution is about to dip below
        zero. Then type [0.5](then.alpha).`,
      outcome: {
        setup: critical,
        text: prose`This is the critical value, [$\alpha = 1 - 1/\mathrm{Pe}_h$](criticalFormula):
          [any less and the zigzag returns](isAtLeastAlpha). The **Nodal error** is down to
          [0.018](nodalError), but now the node lies [too low](isTooLow).`,
      },
    },
    {
      kind: "predict",
      title: "Between too much and too little",
      setup: critical,
      text: prose`One $\alpha$ left the last inner node too high, and another leaves it too low. Some
        value between them gets it exactly right. What of the other nodes?`,
      choices: [
        { text: "[All become exact](then.isNodallyExact)", isRight: true },
        { text: "They get worse" },
        { text: "They improve a little" },
      ],
      outcome: {
        setup: optimal,
        text: prose`All are exact, to rounding. In the true and the computed solution alike, each step
          in $u$ is a fixed multiple of the last, so one number can match them:
          [$\alpha = \coth \mathrm{Pe}_h - 1/\mathrm{Pe}_h$](optimalFormula), here [0.537](alpha)
          (Christie et al. 1976).`,
      },
    },
    {
      kind: "try",
      title: "Try to break it",
      setup: optimal,
      text: prose`With **Optimal** chosen, $\alpha$ follows the cell Péclet number. Drag **Péclet**
        anywhere you like and watch the **Nodal error**. End by typing [1000](then.peclet).`,
      outcome: {
        setup: vary(optimal, { values: { eps: 0.001 } }),
        text: prose`The nodes [stay exact](isAlwaysExact). At [$\mathrm{Pe}_h = 25$](cellPeclet) the
          optimal $\alpha$ is [0.96](alpha), nearly full upwinding. Yet the **L² error** is
          [0.13](error): between the nodes, a straight line cannot follow so thin a layer.`,
      },
    },
    {
      kind: "explain",
      title: "Side by side",
      setup: vary(galerkin, {
        view: { mode: "compare", compare: [{ kind: "upwind" }, { kind: "artificial-diffusion" }] },
      }),
      text: prose`Galerkin has too little diffusion and errs by [0.35](nodalError); upwinding has too
        much and errs by [0.18](nodalError.2); the optimal amount is [exact at the
        nodes](isNodallyExact.3) (see Oñate and Manzan 2000). That rests on a line, constant
        coefficients and no source. The next lesson adds a source.`,
    },
  ],
};

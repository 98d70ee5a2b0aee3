import type { SharedState } from "../../scenario/view.ts";
import type { Lesson } from "./lesson.ts";
import { prose } from "./prose.ts";
import { fromExample, vary } from "../setups.ts";

const coarse = fromExample("spectral-layer", {
  title: "An outflow layer",
  method: { kind: "spectral", degree: 2 },
});
const smallCells = vary(coarse, { cells: [16, 16] });
const highDegree = vary(coarse, { method: { kind: "spectral", degree: 16 } });
const thin = vary(highDegree, { values: { eps: 0.002 } });

function gradedBy(ratio: number): SharedState {
  return vary(thin, {
    method: { kind: "spectral", degree: 8 },
    mesh: { kind: "grid", cells: [4, 4], shape: "quad", grading: [{ on: "top", ratio }] },
  });
}

export const H_AGAINST_P: Lesson = {
  id: "h-against-p",
  title: "h against p",
  about: "Smaller cells or higher degree: which buys more accuracy for each unknown?",
  minutes: 10,
  steps: [
    {
      kind: "explain",
      title: "Where to spend the unknowns",
      setup: coarse,
      text: prose`Here is an outflow layer on [2 × 2](grid) elements of degree [2](degree), with no
        stabilization (Lott and Elman 2009). The **L² error** is [0.26](error). To do better we can
        shrink the cells, of size $h$, or raise the degree $p$ of the polynomials on them.`,
    },
    {
      kind: "try",
      title: "Shrink the cells",
      fold: "Mesh",
      setup: coarse,
      text: prose`First $h$. Under **Mesh**, raise **Cells each way** from [2](cells) to
        [16](then.cells), and watch the **L² error**.`,
      outcome: {
        setup: smallCells,
        text: prose`With [1089](nodes) unknowns the error is [0.0082](error). Once the layer is resolved,
          it falls like $h^{p+1}$: each halving of the cells divides it by [nearly eight](gainsEightfold).`,
      },
    },
    {
      kind: "predict",
      title: "Or raise the degree",
      setup: smallCells,
      text: prose`Now we go back to [2 × 2](then.grid) elements, but of degree [16](then.degree). That
        makes the same [1089](then.nodes) unknowns. How will the error compare?`,
      choices: [
        { text: "Larger" },
        { text: "About the same" },
        { text: "[Thousands of times smaller](then.isThousandsOfTimesBetter)", isRight: true },
      ],
      outcome: {
        setup: highDegree,
        text: prose`It falls from [0.0082](was.error) to [$5.9 \times 10^{-7}$](error). This solution is
          smooth, and polynomials approach a smooth function faster than any power of $p$. It helps,
          too, that the nodes crowd toward each element’s edges, where the layer lies.`,
      },
    },
    {
      kind: "explain",
      title: "A line and a plunge",
      setup: vary(coarse, { method: { kind: "spectral", degree: 8 }, view: { mode: "refine" } }),
      text: prose`On logarithmic axes, shrinking the cells tends to a straight line, whose slope is set by
        the degree. Raising the degree [bends down ever more steeply](bendsDown): the degrees [4, 8 and
        16](doubledDegrees) leave the errors [0.076, 0.0042 and $5.9 \times 10^{-7}$](errorsByDegree).
        This is spectral convergence.`,
    },
    {
      kind: "predict",
      title: "A thinner layer",
      setup: highDegree,
      text: prose`We keep the degree at [16](degree), and raise the Péclet number from [40](peclet) to
        [1000](then.peclet). The solution is still perfectly smooth. What happens?`,
      choices: [
        { text: "[It rings, as Galerkin did](then.rings)", isRight: true },
        { text: "It loses a digit or so" },
      ],
      outcome: {
        setup: thin,
        text: prose`It overshoots by [11%](overshoot), and the error is back at [0.16](error). This is
          still Galerkin’s method. The plunge begins only once the nodes can resolve the layer.`,
      },
    },
    {
      kind: "try",
      title: "Use both",
      fold: "Mesh",
      setup: gradedBy(1),
      text: prose`The same [1089](nodes) unknowns, as [4 × 4](grid) elements of degree [8](degree), [ring
        too](rings). But now we can crowd the cells toward the layer. Under **Mesh**, raise **Ratio of
        neighboring cells** to [4](then.gradingRatio).`,
      outcome: {
        setup: gradedBy(4),
        text: prose`The ringing [is gone](isBounded), and the error falls from [0.18](was.error) to
          [$7.3 \times 10^{-5}$](error), with no more unknowns. Small cells where the solution is
          steep, and a high degree to exploit its smoothness: that is $hp$ refinement.`,
      },
    },
  ],
};

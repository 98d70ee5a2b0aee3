import type { Lesson } from "./lesson.ts";
import { prose } from "./prose.ts";
import { fromExample, vary } from "../setups.ts";

const gentle = fromExample("layer-1d", { values: { eps: 0.05 } });
const ringing = vary(gentle, { values: { eps: 0.005 } });
const gentleSquare = fromExample("outflow-layer", { values: { eps: 0.1 } });
const ringingSquare = vary(gentleSquare, { values: { eps: 0.004 } });

export const GALERKIN: Lesson = {
  id: "galerkin",
  title: "Why Galerkin oscillates",
  about: "A method that is the best possible for diffusion meets a wind.",
  minutes: 8,
  steps: [
    {
      kind: "explain",
      title: "A wind against a wall",
      setup: gentle,
      text: prose`A wind $w$ blows cold fluid toward a hot wall, and heat diffuses back against it:
        $-k\,u'' + w\,u' = 0$. (The diffusivity $k$ has the slider $\varepsilon$.) The true solution
        climbs from [0 to 1](range) in a layer about $k/w$ thick. On [20](cells) linear elements,
        Galerkin’s method [follows it closely](isAccurate).`,
    },
    {
      kind: "predict",
      title: "Less diffusion",
      setup: gentle,
      text: prose`The Péclet number weighs wind against diffusion. We are about to raise it from
        [20](peclet) to [200](then.peclet), so that the layer is [thinner than a cell](then.isLayerThin).
        What will the computed solution do?`,
      choices: [
        { text: "Follow the thinner layer" },
        { text: "[Zigzag from node to node](then.zigzags)", isRight: true },
        { text: "Smear it over many cells" },
      ],
      outcome: {
        setup: ringing,
        text: prose`It zigzags, and dips to [−0.67](minimum): colder than anything that enters. The
          true solution never leaves [the range from 0 to 1](bounds), so the wiggles are the method’s
          own work.`,
      },
    },
    {
      kind: "try",
      title: "Find the threshold",
      setup: ringing,
      text: prose`Drag **Péclet** down until the wiggles just vanish, and watch the cell Péclet number
        $\mathrm{Pe}_h$ below it. Then type [40](then.peclet) into its field.`,
      outcome: {
        setup: vary(gentle, { values: { eps: 0.025 } }),
        text: prose`The wiggles [end exactly here](isAtThreshold), at [$\mathrm{Pe}_h = 1$](cellPeclet).
          The cell number [$\mathrm{Pe}_h = |w|\ell/2k$](cellPecletFormula) weighs wind against
          diffusion over one cell of length $\ell$. It tells whether the mesh can see the layer.`,
      },
    },
    {
      kind: "explain",
      title: "One row of the matrix",
      setup: vary(ringing, { view: { mode: "inspect", stencilAt: [0.9, 0] } }),
      text: prose`Each inner node obeys
        [$(\mathrm{Pe}_h - 1)\,u_{i+1} + 2u_i - (\mathrm{Pe}_h + 1)\,u_{i-1} = 0$](rowFormula), a
        central difference. So each step in $u$ is
        [$(1 + \mathrm{Pe}_h)/(1 - \mathrm{Pe}_h)$](ratioFormula) times the step before. Here
        [$\mathrm{Pe}_h = 5$](cellPeclet) and the ratio is [−1.5](stepRatio). A negative ratio is a
        zigzag: up, down, and larger each time.`,
    },
    {
      kind: "try",
      title: "The costly cure",
      fold: "Mesh",
      setup: ringing,
      text: prose`Shorter cells lower $\mathrm{Pe}_h$ and leave the physics alone. Under **Mesh**, raise
        **Cells** from [20](cells) to [100](then.cells).`,
      outcome: {
        setup: vary(ringing, { cells: [100] }),
        text: prose`With [$\mathrm{Pe}_h = 1$](cellPeclet) again, the solution [stays within its
          bounds](isBounded). But the cells must shrink in step with $k$, and in air or water the
          Péclet number can run to millions.`,
      },
    },
    {
      kind: "predict",
      title: "How far does the harm reach?",
      setup: gentleSquare,
      text: prose`Now the wind crosses a square, and the layer lies along the wall where it leaves. We
        raise the Péclet number from [20](peclet) to [500](then.peclet). Where will the solution be wrong?`,
      choices: [
        { text: "Only in the cells at the wall" },
        { text: "[Far upwind of the wall too](then.isWrongMidway)", isRight: true },
      ],
      outcome: {
        setup: ringingSquare,
        text: prose`The ripples travel against the wind, and [still show in the middle of the
          square](isWrongMidway), where the true solution is a plane. They overshoot by
          [42%](overshoot) of the range. One unresolved layer spoils the easy parts as well.`,
      },
    },
    {
      kind: "explain",
      title: "There is a better way",
      setup: vary(ringingSquare, { view: { mode: "compare", compare: [{ kind: "supg" }] } }),
      text: prose`On the same mesh, with the same unknowns, SUPG (Brooks and Hughes 1982) is [exact at
        every node](isNodallyExact.2) of this problem. It does not resolve the layer; it only keeps
        the layer from harming the rest. The next lessons build it, a piece at a time.`,
    },
  ],
};

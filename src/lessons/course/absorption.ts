import type { Lesson } from "./lesson.ts";
import { prose } from "./prose.ts";
import { fromExample, vary } from "../setups.ts";

const mild = fromExample("absorption-slow-1d", { title: "No wind, in 1D", values: { w: 0, s: 1 } });
const strong = vary(mild, { values: { s: 20 } });
const tooLittle = vary(strong, { method: { kind: "fic-absorption", iterations: 1, beta: 1 } });
const fast = fromExample("absorption-fast-1d", {
  method: { kind: "fic-absorption", iterations: 1 },
});

export const ABSORPTION: Lesson = {
  id: "absorption",
  title: "Absorption and the added diffusion β",
  about: "Decay makes layers of its own, and calls for a remedy of its own.",
  minutes: 10,
  steps: [
    {
      kind: "predict",
      title: "No wind at all",
      setup: mild,
      text: prose`A substance diffuses in from both ends and is absorbed: $-k\,u'' + s\,u = 0$. There is
        no wind, so [$\mathrm{Pe}_h = 0$](cellPeclet). We raise $s$ from [1](absorption) to
        [20](then.absorption). Can Galerkin’s solution go negative?`,
      choices: [
        { text: "[Yes, it can](then.undershoots)", isRight: true },
        { text: "No: wiggles need a wind" },
      ],
      outcome: {
        setup: strong,
        text: prose`It dips to [−1.25](minimum), a negative concentration. Absorption makes layers too,
          about $\sqrt{k/s}$ thick, and these are [thinner than a cell](isDecayLayerThin). SUPG [is no
          help](equalsSupg), since its term vanishes with the wind.`,
      },
    },
    {
      kind: "try",
      title: "Another threshold",
      setup: strong,
      text: prose`Drag the slider $s$ down until the dips just vanish. Then type [6](then.absorption)
        into its field.`,
      outcome: {
        setup: vary(mild, { values: { s: 6 } }),
        text: prose`The number to watch is $\omega = s\ell^2/k$, and the dips [begin just
          beyond](isAtDecayThreshold) [$\omega = 6$](omega). In the matrix, each neighbor’s entry is
          [$(\omega/6 - 1)\,k/\ell$](neighborFormula). Once that is positive, a high neighbor pushes a
          node down.`,
      },
    },
    {
      kind: "try",
      title: "The added diffusion β",
      setup: tooLittle,
      text: prose`Finite increment calculus, FIC, adds the diffusion $\beta k$ (Oñate, Miquel and Zárate
        2007). This added diffusion $\beta$ has nothing to do with the regularization $\beta$ of optimal
        control. At [$\beta = 1$](addedBeta) a dip remains. Under **Added diffusion β**, choose **Critical**.`,
      outcome: {
        setup: vary(strong, {
          method: { kind: "fic-absorption", iterations: 1, beta: "critical" },
        }),
        text: prose`The dip [is gone](isBounded). The critical value is the least that keeps the
          neighbors’ entries from being positive:
          [$\beta_c = \omega/6 + \mathrm{Pe}_h - 1$](criticalBetaFormula), or zero if that is negative.
          Here it is [2.33](addedBeta). One formula serves for both wind and absorption.`,
      },
    },
    {
      kind: "explain",
      title: "Safe, but too diffusive",
      setup: fast,
      text: prose`Now a fast wind blows as well (Oñate, Miquel and Zárate 2007). Every cell gets the
        critical
        added diffusion, [$\beta_c = 12.3$](addedBeta). Nothing wiggles, but the long slope is smooth
        and needed no such help. The computed $u$ [halves from node to node](halvesEachCell), too
        slowly, and errs by [0.92](nodalError).`,
    },
    {
      kind: "predict",
      title: "A second look",
      setup: fast,
      text: prose`FIC can solve once more. From the signs of $u$, $u'$ and $u''$ in the first solution it
        picks a new $\beta$ for each cell. Where will it keep the added diffusion?`,
      choices: [
        { text: "Where the wind enters" },
        { text: "[Where the wind leaves](then.diffusesAtOutflow)", isRight: true },
        { text: "Everywhere" },
      ],
      outcome: {
        setup: vary(fast, {
          method: { kind: "fic-absorption" },
          view: { mode: "inspect", cellMap: "beta" },
        }),
        text: prose`FIC keeps it at the outflow, where the thin layer is, and [adds none on the
          slope](sparesTheSlope). One more solve has cut the **Nodal error** from
          [0.92](was.nodalError) to [0.021](nodalError).`,
      },
    },
    {
      kind: "explain",
      title: "In the plane",
      setup: fromExample("absorption-calm", {
        view: { mode: "compare", compare: [{ kind: "fic-absorption" }] },
      }),
      text: prose`In a basin with no wind, Galerkin undershoots by [34%](undershoot). FIC takes one added
        diffusion $\beta$ across the layer and another along it, and leaves [0.3%](undershoot.2). That
        is small, but not zero: in the plane the formula is a good guide, and no longer a guarantee.`,
    },
  ],
};

import type { Lesson } from "./lesson.ts";
import { prose } from "./prose.ts";
import { fromExample, vary } from "../setups.ts";

const dear = fromExample("control-room", {
  values: { beta: 1 },
  mesh: { kind: "unstructured", size: 0.07, shape: "triangle" },
  view: { mode: "map", field: "state" },
});
const cheap = vary(dear, { values: { beta: 0.001 } });
const stream = fromExample("control-skew-wind", {
  values: { beta: 1 },
  view: { mode: "map", field: "control" },
});
const cheaperStream = vary(stream, { values: { beta: 0.01 } });

export const CONTROL: Lesson = {
  id: "control",
  title: "The price of control",
  about: "Choose the heating that brings a room near a target, when effort is not free.",
  minutes: 12,
  steps: [
    {
      kind: "explain",
      title: "Choose the source",
      setup: vary(dear, { view: { field: "target" } }),
      text: prose`A cold draft crosses a room from the left. We choose the heating $f$, the control, to
        bring the temperature $u$, the state, near the target $\hat u$ shown here. The best $f$ minimizes the cost
        [$\tfrac12\|u - \hat u\|^2 + \tfrac12\beta\|f\|^2$](costFormula): misfit plus effort (Pearson
        and Wathen 2013). This is the regularization $\beta$, the price of effort. It is not the added
        diffusion $\beta$ of FIC.`,
    },
    {
      kind: "try",
      title: "Lower the price",
      setup: dear,
      text: prose`This is the best state at [$\beta = 1$](regularization). Heating is dear, and
        the warmest spot reaches only
        [17.5](maximum) degrees where we asked for [22](warmestTarget). Drag **Price of effort** down,
        and end by typing [0.001](then.regularization).`,
      outcome: {
        setup: cheap,
        text: prose`The state now looks like the target. The **Misfit** falls from [8.9](was.misfit) to
          [0.14](misfit), while the strongest heating rises from [5.9](was.strongestHeating) to
          [43](strongestHeating). The chart **The trade-off** shows every such bargain: [a closer fit
          always takes a larger control](tradesOff).`,
      },
    },
    {
      kind: "predict",
      title: "Where does the heat go in?",
      setup: vary(cheap, { view: { field: "target" } }),
      text: prose`Here is the target again. Look at the long warm patch in the corridor on the right,
        where the draft blows from left to right. Where does the best control heat it most?`,
      choices: [
        { text: "[At its upwind end](then.heatsUpwind)", isRight: true },
        { text: "Evenly along it" },
        { text: "At its downwind end" },
      ],
      outcome: {
        setup: vary(cheap, { view: { field: "control" } }),
        text: prose`It heats the air that enters the patch, and lets the wind do the rest. It also [cools
          the air that leaves](coolsDownwind), because being too warm costs as much as being too cold.`,
      },
    },
    {
      kind: "explain",
      title: "The adjoint looks upwind",
      setup: vary(dear, { values: { beta: 0.1 }, view: { field: "adjoint" } }),
      text: prose`How does the control know? The adjoint $p$, shown here at [$\beta = 0.1$](regularization),
        solves a transport problem with the wind
        reversed and the source $\hat u - u$. It carries each complaint back to where something could be
        done about it, and so tells what a little heat is worth at each point. The best control buys
        until price meets worth: [$\beta f = p$](optimalityFormula).`,
    },
    {
      kind: "predict",
      title: "Is cheap control hard to compute?",
      setup: stream,
      text: prose`This control cools a hot stream that enters at the lower right. MINRES finds $u$, $f$ and
        $p$ together in [19](iterations) iterations. We cut the regularization $\beta$ from
        [1](regularization) to [0.01](then.regularization). How many will it need?`,
      choices: [
        { text: "[About the same](then.needsNoMoreIterations)", isRight: true },
        { text: "Several times as many" },
        { text: "It will not converge" },
      ],
      outcome: {
        setup: cheaperStream,
        text: prose`Again [19](iterations), though the control is quite different. The preconditioner
          solves with $K + M/\sqrt\beta$, where $K$ is the transport matrix and $M$ the mass matrix. It
          knows the price, and the count [stays low however cheap effort gets](isRobustInBeta).`,
      },
    },
    {
      kind: "try",
      title: "Forget the price",
      fold: "Solver",
      setup: cheaperStream,
      text: prose`An obvious preconditioner would solve with $K$ alone. Under **Solver**, set **Schur
        approximation** to **Without the β term**.`,
      outcome: {
        setup: vary(cheaperStream, { solver: { kind: "minres", schur: "without-beta" } }),
        text: prose`[The same answer](hasSameAnswer) now takes [about five times as many](takesFiveTimesAsMany)
          iterations, and [more still as effort gets cheaper](slowsAsBetaFalls). A good preconditioner
          must know about every term that can dominate.`,
      },
    },
  ],
};

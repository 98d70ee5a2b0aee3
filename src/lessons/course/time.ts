import type { Lesson } from "./lesson.ts";
import { prose } from "./prose.ts";
import { fromExample, vary } from "../setups.ts";

const upwinded = fromExample("pulse");
const atStart = vary(upwinded, { view: { moment: 0 } });
const atLimit = vary(upwinded, { time: { end: 0.5, courant: 1 } });
const lumped = vary(upwinded, { method: { kind: "taylor-galerkin" } });
const pastLimit = vary(upwinded, { time: { end: 0.5, courant: 1.25 } });

export const TIME: Lesson = {
  id: "time",
  title: "Transport in time",
  about: "Carry a pulse without flattening it, rippling it or blowing up.",
  minutes: 10,
  steps: [
    {
      kind: "predict",
      title: "A pulse on the wind",
      setup: atStart,
      text: prose`With no diffusion, $\partial_t u + w\,\partial_x u = 0$ just slides this pulse to the
        right. Explicit FIC steps forward in time with the upwinding that served the steady problem
        (Oñate and Manzan 2000). How will the pulse look [50](cellsTraveled) cells later?`,
      choices: [
        { text: "Unchanged" },
        { text: "[Lower and wider](then.isFlattened)", isRight: true },
        { text: "Followed by ripples" },
      ],
      outcome: {
        setup: upwinded,
        text: prose`It arrives on time, but its peak has sunk to [0.63](maximum). The upwinding acts as
          a true diffusion, because the residual that it weights leaves out $\partial_t u$. Press
          **Play** to watch it melt.`,
      },
    },
    {
      kind: "try",
      title: "Longer steps",
      setup: upwinded,
      text: prose`The Courant number $C = |w|\,\Delta t/\ell$ counts the cells that the wind crosses in
        one step. You might expect longer steps to be worse. Raise **Courant** from [0.25](courant) to
        [1](then.courant).`,
      outcome: {
        setup: atLimit,
        text: prose`The peak is back at [1.00](maximum). A forward step takes diffusion away, and here
          it takes just what upwinding adds: each value [moves on by one node](isShiftedExactly). Alas,
          on an uneven mesh no one step suits every cell.`,
      },
    },
    {
      kind: "predict",
      title: "Longer still",
      setup: atLimit,
      text: prose`Longer steps were cheaper and better. Shall we go on, to [$C = 1.25$](then.courant)?`,
      choices: [
        { text: "It stays exact" },
        { text: "[It becomes unstable](then.isUnstable)", isRight: true },
        { text: "It flattens again" },
      ],
      outcome: {
        setup: pastLimit,
        text: prose`Short waves grow at every step, and already reach [−1.9](minimum). A node hears only
          from its neighbors, so the scheme cannot keep up with a wind that crosses more than
          [1](courantLimit) cell in a step. This is the CFL condition.`,
      },
    },
    {
      kind: "try",
      title: "Just enough diffusion",
      setup: upwinded,
      text: prose`Back to short steps. A Taylor series in time tells how much diffusion a forward step
        takes away, and [$\tau = \Delta t/2$](taylorFormula) puts back just that. In the **Method**
        list, choose **Taylor-Galerkin**.`,
      outcome: {
        setup: lumped,
        text: prose`The peak keeps [0.98](maximum) of its height. What remains is another kind of
          error: short waves travel too slowly, so the pulse [lags, and trails a dip](trailsADip). The
          **Nodal error** is [0.087](nodalError).`,
      },
    },
    {
      kind: "try",
      title: "The mass matrix",
      setup: lumped,
      text: prose`So far the mass matrix has been lumped onto its diagonal, which spares us a linear
        solve in each step. Set **Mass matrix** to **Consistent**.`,
      outcome: {
        setup: vary(lumped, { method: { kind: "taylor-galerkin", mass: "consistent" } }),
        text: prose`The waves keep better time, and the error falls from [0.087](was.nodalError) to
          [0.0057](nodalError). We pay with a solve in each step, and with a lower limit on the Courant
          number: [0.577](courantLimit).`,
      },
    },
    {
      kind: "predict",
      title: "Elements in time as well",
      setup: pastLimit,
      text: prose`Here is the unstable run again. Space-time FIC treats $t$ as one more coordinate, and
        solves for a whole slab of space and time at once. What will it do with steps that are longer
        yet, at [$C = 2$](then.courant)?`,
      choices: [
        { text: "Blow up sooner" },
        { text: "Flatten the pulse away" },
        { text: "[Carry it well](then.isAccurate)", isRight: true },
      ],
      outcome: {
        setup: vary(upwinded, { method: { kind: "space-time" }, time: { end: 0.5, courant: 2 } }),
        text: prose`In only [25](timeSteps) steps it keeps [0.95](maximum) of the peak. Every node of a
          slab hears from every other, so there is [no limit on the step](isStableAtLongSteps). Accuracy
          alone sets it, and each step costs a larger solve.`,
      },
    },
  ],
};

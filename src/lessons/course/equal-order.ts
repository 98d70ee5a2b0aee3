import type { Lesson } from "./lesson.ts";
import { prose } from "./prose.ts";
import { fromExample, vary } from "../setups.ts";

const stable = fromExample("cavity", {
  mesh: { kind: "grid", cells: [16, 16], shape: "triangle-sw-ne" },
  values: { Re: 1 },
  method: { kind: "stokes" },
  view: { mode: "map", flowField: "pressure", flowMarks: "none", showContours: false },
});
const unstable = vary(stable, { method: { kind: "stokes", pressureStabilization: "off" } });
const finer = vary(unstable, { cells: [32, 32] });

const wake = fromExample("kovasznay", {
  cells: [12, 16],
  view: { mode: "map", flowField: "pressure", flowMarks: "streamlines" },
});

const block = fromExample("cavity", {
  title: "A block in a stream",
  values: { Re: 40 },
  domain: {
    kind: "shapes",
    shapes: [
      {
        name: "stream",
        kind: "polygon",
        points: [
          [0, 0],
          [12, 0],
          [12, 5],
          [0, 5],
        ],
      },
      {
        name: "block",
        kind: "polygon",
        points: [
          [7, 2],
          [8, 2],
          [8, 3],
          [7, 3],
        ],
        subtract: true,
      },
    ],
  },
  cells: [24, 10],
  boundary: [
    { on: "stream.3", kind: "velocity", value: [1, 0] },
    { on: "stream.1", kind: "outflow" },
    { on: "stream", kind: "slip" },
  ],
  probes: [],
  view: { mode: "map", flowField: "vx", flowMarks: "none", showMesh: true },
});

export const EQUAL_ORDER: Lesson = {
  id: "equal-order",
  title: "Why equal-order elements need stabilizing",
  about: "Give velocity and pressure the same linear elements, and see what the pressure hides.",
  minutes: 10,
  steps: [
    {
      kind: "predict",
      title: "A lid and a pressure",
      setup: stable,
      text: prose`The lid drags a thick fluid around, and the pressure peaks where it runs into the wall.
        Velocity and pressure are both linear on each triangle. One term of the mass equation is not
        Galerkin’s. What happens when we switch it off?`,
      choices: [
        { text: "The vortex stops" },
        { text: "[The pressure breaks into a pattern](then.isCheckered)", isRight: true },
        { text: "Nothing that can be seen" },
      ],
      outcome: {
        setup: unstable,
        text: prose`The pressure jumps from node to node, all over the box. Yet the velocity in the middle
          has changed little: it was [−0.20](was.middleVelocity), and is [−0.23](middleVelocity).`,
      },
    },
    {
      kind: "explain",
      title: "A pressure that pushes nothing",
      setup: unstable,
      text: prose`A node feels the pressure only through $\int p\,\nabla N$, which takes the mean of $p$ on
        each triangle around it. This pattern [nearly cancels on each triangle](hasNoCellMeans), so
        it hardly pushes on any node, and the momentum equation cannot object to it. The velocities are too
        few to control so many pressures: the pair fails the inf-sup condition.`,
    },
    {
      kind: "predict",
      title: "A finer mesh",
      setup: unstable,
      text: prose`The wiggles of convection went away on a fine enough mesh. What becomes of this pattern on
        [32 × 32](then.grid) cells?`,
      choices: [
        { text: "It is gone" },
        { text: "It becomes a faint ripple" },
        { text: "[It still swamps the pressure](then.isCheckered)", isRight: true },
      ],
      outcome: {
        setup: finer,
        text: prose`It has drawn back toward the corner that excites it, but [the peak there has
          doubled](hasDoubledPeak). The fault lies in the pair of elements, not in the size of the cells,
          and there is no convection here to blame.`,
      },
    },
    {
      kind: "try",
      title: "The cure",
      setup: finer,
      text: prose`Finite calculus (Oñate et al. 2003) adds $\int\tau\,\nabla q\cdot(\nabla p+\pi)$ to the
        mass equation, where $-\pi$ is the smoothed gradient of the pressure. Switch **Pressure
        stabilization** on.`,
      outcome: {
        setup: vary(stable, { cells: [32, 32] }),
        text: prose`[The pattern is gone](isSmooth). Its gradient flips from cell to cell and smooths to
          nothing, so the term resists it fully. On a [linear pressure](keepsLinearPressure) the
          bracket vanishes.`,
      },
    },
    {
      kind: "predict",
      title: "What it costs",
      setup: wake,
      text: prose`The fluid is now a little compressible, wherever the pressure is rough. This wake has an
        exact solution, and the velocity’s error is [0.070](error). What is left of it on
        [24 × 32](then.grid) cells?`,
      choices: [
        { text: "Nearly all" },
        { text: "About half" },
        { text: "[About a quarter](then.hasQuarterError)", isRight: true },
      ],
      outcome: {
        setup: vary(wake, { cells: [24, 32] }),
        text: prose`The error is [0.019](error). That is second order, the best that linear elements can
          do: the bracket shrinks with the mesh, so the term costs no accuracy.`,
      },
    },
    {
      kind: "try",
      title: "The other instability",
      setup: block,
      text: prose`Momentum is carried like any other quantity, and the cell Reynolds number here reaches
        [17](cellPeclet). Switch **Convective stabilization** off, and look upstream of the block.`,
      outcome: {
        setup: vary(block, { method: { kind: "fractional-step", convectiveStabilization: "off" } }),
        text: prose`[Wiggles run against the stream](wigglesUpstream), as they did from Galerkin’s outflow
          layer. Flow on equal-order elements has both faults, and finite calculus derives both cures
          from one idea: balance over a region of finite size.`,
      },
    },
  ],
};

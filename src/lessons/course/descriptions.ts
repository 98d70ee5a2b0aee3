import type { Lesson } from "./lesson.ts";
import { prose } from "./prose.ts";
import { fromExample, vary } from "../setups.ts";

const ON_MESH = { mode: "map", showMesh: true, flowField: "speed" } as const;

const tank = fromExample("sloshing", { cells: [16, 8], time: { end: 2.5 }, view: ON_MESH });

const sinking = fromExample("settling-cylinder", {
  values: { density: 10 },
  mesh: {
    kind: "unstructured",
    shape: "triangle",
    size: 0.7,
    grading: [{ on: "cylinder", size: 0.26, growth: 0.3 }],
  },
  time: { end: 3 },
  view: {
    ...ON_MESH,
    flowMarks: "none",
    window: { center: [2, 9.8], span: 5.5 },
    slice: { from: [0, 12], to: [4, 12] },
  },
});

const column = fromExample("dam-break", { cells: [32, 32], time: { end: 0.8 }, view: ON_MESH });

export const DESCRIPTIONS: Lesson = {
  id: "descriptions",
  title: "Eulerian, ALE and Lagrangian",
  about: "Let the mesh stand still, follow a body, or ride with the water.",
  minutes: 10,
  steps: [
    {
      kind: "explain",
      title: "The mesh stands still",
      setup: tank,
      text: prose`In the Eulerian description [the nodes stay where they are](hasFixedMesh), and the fluid
        passes through them. A small wave can still be had: its elevation is an unknown on the top side,
        and presses on the water below. Press **Play**. The period is [1.18](sloshingPeriod) s, just
        as linear theory’s [1.18](linearPeriod) s. But such a wave has one height at each place, so it can never
        fold over.`,
    },
    {
      kind: "predict",
      title: "A body moves",
      setup: vary(sinking, { view: { moment: 0 } }),
      text: prose`This cylinder is about to sink, and the nodes on its rim must go with it. What should the
        other nodes do, if the triangles are to stay sound?`,
      choices: [
        { text: "Stay where they are" },
        { text: "Move with the fluid" },
        { text: "[Give way like an elastic sheet](then.followsBodyNotFluid)", isRight: true },
      ],
      outcome: {
        setup: sinking,
        text: prose`Beside the cylinder the fluid rises while the nodes sink. The mesh’s motion is arbitrary,
          hence the name arbitrary Lagrangian-Eulerian, or ALE. The equations only need to convect with
          $\mathbf u-\mathbf u_{\text{mesh}}$, the velocity that a node sees going by.`,
      },
    },
    {
      kind: "try",
      title: "The sheet gives out",
      setup: sinking,
      text: prose`So far [one mesh has served](keepsItsCells). Raise **density** from [10](bodyDensity) to
        [30](then.bodyDensity), play the run, and watch the triangles below the cylinder.`,
      outcome: {
        setup: vary(sinking, { values: { density: 30 } }),
        text: prose`They are squeezed until [the mesh has to be made anew](isRemeshed), and the fields are
          carried over to it. ALE suits a boundary that moves but keeps its form.`,
      },
    },
    {
      kind: "predict",
      title: "The nodes are the water",
      setup: vary(column, { view: { moment: 0 } }),
      text: prose`In the Lagrangian description each node moves with the fluid, so convection drops out of
        the equations, and its stabilization with it. This column is about to collapse. How long will
        its triangles last?`,
      choices: [
        { text: "To the end: the water is incompressible" },
        { text: "[They must be replaced all the time](then.isRemeshedOften)", isRight: true },
      ],
      outcome: {
        setup: column,
        text: prose`A triangle keeps its area, but is sheared flat. So the particles are triangulated afresh
          at every step, and the surface is wherever the triangles grow too large (Oñate et al. 2003).
          The wave may now fold, break and join again.`,
      },
    },
    {
      kind: "try",
      title: "The price",
      setup: column,
      text: prose`Each new mesh draws the surface a little differently, and that is no part of the mass
        equation. By the end [several percent of the water are lost](losesWater). Switch **Volume control** on.`,
      outcome: {
        setup: vary(column, { method: { kind: "lagrangian", volumeControl: "on" } }),
        text: prose`Now [the volume holds](keepsWater), because the missing water is fed back as a source
          spread over all the rest. That mends the total but not the place, so the page always says
          when it is on.`,
      },
    },
  ],
};

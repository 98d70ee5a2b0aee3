import { defineExample, seenFrom, valueOn } from "./example.ts";

/** The distance from the pulse's center to x, the short way around the periodic interval. */
const OFFSET = "(x - 0.25 - t - floor(x + 0.25 - t))";

/** A cone of radius ¼, whose tip starts at (½, 0) and circles the origin once in a unit of time. */
const CONE = "max(0, 1 - 4 sqrt((x - 0.5 cos(2 pi t))^2 + (y - 0.5 sin(2 pi t))^2))";

export const TRANSIENT = [
  defineExample({
    id: "pulse",
    about:
      "A bell rides a periodic wind. Explicit FIC flattens it, lumping leaves a wake, and the consistent mass and the slabs keep its shape. Raise the Courant number past a limit.",
    scenario: {
      title: "Traveling pulse",
      parameters: { k: { value: 0, min: 0, max: 0.002 } },
      domain: { kind: "interval", x: [0, 1], periodic: true },
      mesh: { kind: "grid", cells: [100] },
      problem: {
        diffusivity: "k",
        wind: [1],
        initial: "exp(-(x - 0.25)^2 / 0.005)",
        exact: `exp(-${OFFSET}^2 / (0.005 + 4 k t)) / sqrt(1 + 800 k t)`,
      },
      boundary: [],
      time: { end: 0.5, courant: 0.25 },
      method: { kind: "explicit-fic" },
    },
    view: {
      mode: "compare",
      compare: [
        { kind: "taylor-galerkin" },
        { kind: "taylor-galerkin", mass: "consistent" },
        { kind: "space-time" },
      ],
    },
  }),
  defineExample({
    id: "rotating-cone",
    about:
      "A cone goes once around, and should return unchanged. Galerkin spreads ripples over the square; SUPG damps them, and blunts the tip.",
    scenario: {
      title: "Rotating cone",
      domain: { kind: "rectangle", x: [-1, 1], y: [-1, 1] },
      mesh: { kind: "grid", cells: [40, 40], shape: "quad" },
      problem: { diffusivity: 0, wind: ["-2 pi y", "2 pi x"], initial: CONE, exact: CONE },
      boundary: [valueOn("all", 0)],
      time: { end: 1, courant: 0.5 },
    },
    view: { compare: [{ kind: "galerkin" }], ...seenFrom(-65) },
  }),
];

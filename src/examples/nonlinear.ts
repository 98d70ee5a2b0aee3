import { defineExample, valueOn } from "./example.ts";

export const BURGERS = defineExample({
  id: "burgers",
  about:
    "The wind is u itself, so the crest overtakes the trough. The wave steepens until t = 0.16, and then moves on as a shock, at the mean of the speeds on its two sides. Lower k, and Galerkin rings behind it.",
  scenario: {
    title: "Burgers’ shock",
    parameters: { k: { value: 0.002, min: 0.0001, max: 0.1, scale: "log" } },
    domain: { kind: "interval", x: [0, 1], periodic: true },
    mesh: { kind: "grid", cells: [100] },
    problem: { diffusivity: "k", wind: ["u"], initial: "0.5 + sin(2 pi x)" },
    boundary: [],
    time: { end: 0.5 },
  },
  view: { compare: [{ kind: "galerkin" }] },
});

export const WARMING_CONDUCTOR = defineExample({
  id: "warming-conductor",
  about:
    "This plate conducts better where it is hot, k = exp(b u), so the heat fills it and falls steeply at the cold sides. Near the end, each of Newton’s steps doubles the digits. At b = 0 the problem is linear.",
  scenario: {
    title: "Conductivity k(u)",
    parameters: { b: { value: 6, min: -6, max: 10 } },
    domain: { kind: "rectangle", x: [0, 1], y: [0, 1] },
    mesh: { kind: "grid", cells: [32, 32], shape: "quad" },
    problem: { diffusivity: "exp(b u)", wind: [0, 0] },
    boundary: [valueOn("top", "sin(pi x)^2"), valueOn("all", 0)],
    method: { kind: "galerkin" },
  },
});

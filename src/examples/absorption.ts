import type { Parameter } from "../scenario/scenario.ts";
import { defineExample, type Example, seenFrom, valueOn } from "./example.ts";

// The examples of Oñate, Miquel and Zárate (2007).

function sliders(wind: number, absorption: number): Record<string, Parameter> {
  return {
    w: { value: wind, min: 0, max: 40 },
    s: { value: absorption, min: 0.1, max: 200, scale: "log" },
  };
}

/** With k = 1, the solutions are exp(λx) for λ = w/2 ± √(w²/4 + s). Here u(0) = 8 and u(8) = 3. */
const ROOT = "sqrt(w^2/4 + s)";
const STRIP_EXACT =
  `(8 exp((w/2 - ${ROOT}) x) (1 - exp(2 ${ROOT} (x-8)))` +
  ` + 3 exp((w/2 + ${ROOT}) (x-8)) (1 - exp(-2 ${ROOT} x))) / (1 - exp(-16 ${ROOT}))`;

const GALERKIN_BESIDE_FIC = {
  mode: "compare",
  compare: [
    { kind: "supg" },
    { kind: "fic-absorption", iterations: 1 },
    { kind: "fic-absorption" },
  ],
} as const;

interface Case {
  readonly id: string;
  readonly title: string;
  readonly about: string;
  readonly wind: number;
}

function strip({ id, title, about, wind }: Case, dimension: 1 | 2): Example {
  const isLine = dimension === 1;
  return defineExample({
    id,
    about,
    scenario: {
      title,
      parameters: sliders(wind, 20),
      domain: isLine
        ? { kind: "interval", x: [0, 8] }
        : { kind: "rectangle", x: [0, 8], y: [0, 8] },
      mesh: isLine ? { kind: "grid", cells: [8] } : { kind: "grid", cells: [8, 8], shape: "quad" },
      problem: {
        diffusivity: 1,
        wind: isLine ? ["w"] : ["w", 0],
        absorption: "s",
        exact: STRIP_EXACT,
      },
      boundary: [valueOn("left", 8), valueOn("right", 3)],
      method: { kind: "galerkin" },
    },
    view: { ...GALERKIN_BESIDE_FIC, ...seenFrom(-70) },
  });
}

function basin({ id, title, about, wind }: Case, absorption: number): Example {
  return defineExample({
    id,
    about,
    scenario: {
      title,
      parameters: sliders(wind, absorption),
      domain: { kind: "rectangle", x: [0, 10], y: [0, 10] },
      mesh: { kind: "grid", cells: [10, 10], shape: "quad" },
      problem: { diffusivity: 1, wind: [0, "w"], absorption: "s" },
      boundary: [valueOn(["right", "bottom"], 100), valueOn("all", 50)],
      method: { kind: "galerkin" },
    },
    view: { ...GALERKIN_BESIDE_FIC, ...seenFrom(-110, 48) },
  });
}

const SLOW =
  "Absorption, not wind, makes these layers, and SUPG only deepens Galerkin's undershoot.";
const FAST =
  "The case of Table 1 in Oñate, Miquel and Zárate 2007. FIC's first iterate is too diffusive; its second nearly meets the exact solution.";

export const ABSORPTION = [
  strip({ id: "absorption-slow-1d", title: "Slow wind, in 1D", about: SLOW, wind: 2 }, 1),
  strip({ id: "absorption-fast-1d", title: "Fast wind, in 1D", about: FAST, wind: 20 }, 1),
  strip({ id: "absorption-slow", title: "Absorption in a slow wind", about: SLOW, wind: 2 }, 2),
  strip({ id: "absorption-fast", title: "Absorption in a fast wind", about: FAST, wind: 20 }, 2),
  basin(
    {
      id: "absorption-basin",
      title: "Basin in a wind",
      about: "Layers on all four sides: along the wind, against it, and from absorption alone.",
      wind: 15,
    },
    12,
  ),
  basin(
    {
      id: "absorption-calm",
      title: "Basin without wind",
      about:
        "With no wind SUPG is Galerkin, and both undershoot by a third. FIC's β needs no wind.",
      wind: 0,
    },
    20,
  ),
];

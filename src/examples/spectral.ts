import { valueOn } from "./example.ts";
import { type ScalarRule, SCENARIO_VERSION, type TransportSpec } from "../scenario/scenario.ts";
import type { SubstructuringSettings } from "../scenario/substructuring-spec.ts";
import type { SpectralScenario } from "../scenario/spectral-spec.ts";

export interface SpectralExample {
  readonly id: string;
  readonly title: string;
  /** What to look for, in a sentence or two. */
  readonly about: string;
  readonly scenario: SpectralScenario;
}

interface Draft extends Omit<SpectralExample, "scenario">, Pick<TransportSpec, "wind" | "exact"> {
  readonly eps: number;
  /** Elements along each side of the square, and their degree. */
  readonly elements: number;
  readonly degree: number;
  readonly boundary: readonly ScalarRule[];
  readonly solver?: Partial<SubstructuringSettings>;
}

function onSquare(draft: Draft): SpectralExample {
  const { id, title, about, eps, elements, degree, boundary, solver, ...problem } = draft;
  const scenario: SpectralScenario = {
    version: SCENARIO_VERSION,
    title,
    parameters: { eps: { value: eps, min: 1e-3, max: 1, scale: "log" } },
    domain: { kind: "rectangle", x: [-1, 1], y: [-1, 1] },
    mesh: { kind: "grid", cells: [elements, elements], shape: "quad" },
    problem: { kind: "transport", diffusivity: "eps", absorption: 0, source: 0, ...problem },
    boundary,
    method: { kind: "spectral", degree },
    solver: { kind: "substructuring", ...solver },
    probes: [],
  };
  return { id, title, about, scenario };
}

/** The paper's choice, whose inner iteration is there to be watched. */
const INNER_ITERATION = { interface: "robin-robin" } as const;

const OUTFLOW_LAYER = "x (1 - exp((y-1)/eps)) / (1 - exp(-2/eps))";

/** Examples 4.1, 4.2, 5.1 and 5.2 of Lott and Elman (2009). */
export const SPECTRAL_EXAMPLES: readonly SpectralExample[] = [
  onSquare({
    id: "spectral-layer",
    title: "A layer in four elements",
    about:
      "Four elements hold the whole outflow layer. At degree 16 the error is less than a millionth. Lower it to 8 and then 4, and the error grows to 0.5% and 9%.",
    eps: 0.05,
    elements: 2,
    degree: 16,
    wind: [0, 1],
    exact: OUTFLOW_LAYER,
    boundary: [valueOn("all", OUTFLOW_LAYER)],
  }),
  onSquare({
    id: "spectral-oblique",
    title: "Oblique wind, spectral",
    about:
      "The wind carries a jump across the square, and only the elements' borders are iterated on. Compare the interface preconditioners: the sweep follows the wind, and Neumann-Neumann ignores it.",
    eps: 0.016,
    elements: 8,
    degree: 8,
    wind: ["-1/2", "sqrt(3)/2"],
    boundary: [
      valueOn("right", 1),
      valueOn("bottom", 0, "x < 0"),
      valueOn("bottom", 1),
      valueOn("all", 0),
    ],
  }),
  onSquare({
    id: "spectral-glazing",
    title: "Spectral double glazing",
    about:
      "The preconditioner solves an easier problem, whose wind is constant in each element. It solves even that only roughly, and FGMRES mends the rest. Lower the inner tolerance, and the two surfaces draw together.",
    eps: 0.01,
    elements: 8,
    degree: 8,
    wind: ["2y(1-x^2)", "-2x(1-y^2)"],
    solver: INNER_ITERATION,
    boundary: [valueOn("right", 1), valueOn("all", 0)],
  }),
  onSquare({
    id: "spectral-curved",
    title: "A stream around a bend",
    about:
      "Heat enters along half of the bottom and follows the curved wind. More elements make the averaged wind truer, so the outer iteration gets shorter.",
    eps: 0.01,
    elements: 8,
    degree: 8,
    wind: ["(1-x^2)(1+y)/2", "x((1+y)^2-4)/2"],
    solver: INNER_ITERATION,
    boundary: [
      valueOn(["left", "top", "right"], 0),
      valueOn("bottom", 0, "x > 0"),
      valueOn("bottom", 1),
    ],
  }),
];

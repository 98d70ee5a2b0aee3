import type { View } from "../scenario/view.ts";
import { type Example, exampleBuilder, seenFrom, valueOn } from "./example.ts";
import type { TransportRule, TransportSpec } from "../scenario/scenario.ts";
import type { SubstructuringSettings } from "../scenario/substructuring-spec.ts";
import type { SpectralScenario } from "../scenario/spectral-spec.ts";
import { OUTFLOW_LAYER } from "./opening.ts";

interface Draft extends Pick<Example, "id" | "about">, Pick<TransportSpec, "wind" | "exact"> {
  readonly title: string;
  readonly eps: number;
  /** Elements along each side of the square, and their degree. */
  readonly elements: number;
  readonly degree: number;
  readonly boundary: readonly TransportRule[];
  readonly solver?: Partial<SubstructuringSettings>;
  readonly view: Partial<View>;
}

const defineSpectralExample = exampleBuilder<SpectralScenario, "wind">(
  {},
  { compare: [{ kind: "supg" }] },
);

function onSquare(draft: Draft): Example {
  const { id, title, about, eps, elements, degree, boundary, solver, view, ...problem } = draft;
  return defineSpectralExample({
    id,
    about,
    scenario: {
      title,
      parameters: { eps: { value: eps, min: 1e-3, max: 1, scale: "log" } },
      domain: { kind: "rectangle", x: [-1, 1], y: [-1, 1] },
      mesh: { kind: "grid", cells: [elements, elements], shape: "quad" },
      problem: { kind: "transport", diffusivity: "eps", absorption: 0, source: 0, ...problem },
      boundary,
      method: { kind: "spectral", degree },
      solver: { kind: "substructuring", ...solver },
      probes: [],
    },
    view,
  });
}

/** The paper's choice, whose inner iteration is there to be watched. */
const INNER_ITERATION = { interface: "robin-robin" } as const;

/** Examples 4.1, 4.2, 5.1 and 5.2 of Lott and Elman (2009). */
export const SPECTRAL_EXAMPLES: readonly Example[] = [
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
    view: { slice: { from: [0.75, -1], to: [0.75, 1] }, ...seenFrom(-32, 46) },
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
    view: seenFrom(-140, 35),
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
    view: { mode: "inspect", ...seenFrom(-150, 32) },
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
    view: seenFrom(-40, 35),
  }),
];

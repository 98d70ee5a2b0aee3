import { sum } from "./closed-forms.ts";
import { interval, type Problem, rectangle } from "./problem.ts";

const { PI, acosh, cos, cosh, exp, log, sin, sinh, sqrt, tanh } = Math;

/** An aluminium pin, 5 mm thick, loses heat along its side and at its tip. The fin equation. */
function pinFin(): Problem {
  const [k, h, length, base, air] = [200, 25, 0.1, 373.15, 298.15];
  const sideLoss = (4 * h) / 0.005;
  const m = sqrt(sideLoss / k);
  const shape = (x) => cosh(m * (length - x)) + (h / (m * k)) * sinh(m * (length - x));
  const temperature = (x) => air + ((base - air) * shape(x)) / shape(0);
  return {
    name: "a pin fin in kelvin",
    scenario: {
      ...interval(length, 20),
      problem: {
        kind: "transport",
        diffusivity: k,
        wind: [0],
        absorption: sideLoss,
        source: sideLoss * air,
      },
      boundary: [
        { on: "left", kind: "value", value: base },
        { on: "right", kind: "robin", alpha: h, value: h * air },
      ],
    },
    answers: [0.05, length].map((x) => ({ at: [x], right: temperature(x), within: 0.05 })),
  };
}

/** Plaster, mineral wool and brick, each a whole number of cells. Resistances in series. */
function layeredWall(): Problem {
  const [inside, outside] = [20, -10];
  const [innerFilm, plaster, wool, brick, outerFilm] = [
    1 / 8,
    0.015 / 0.5,
    0.1 / 0.04,
    0.1 / 0.8,
    1 / 25,
  ];
  const flux = (inside - outside) / (innerFilm + plaster + wool + brick + outerFilm);
  return {
    name: "an insulated house wall",
    scenario: {
      ...interval(0.215, 43),
      problem: {
        kind: "transport",
        diffusivity: "x < 0.015 ? 0.5 : x < 0.115 ? 0.04 : 0.8",
        wind: [0],
      },
      boundary: [
        { on: "left", kind: "robin", alpha: 1 / innerFilm, value: inside / innerFilm },
        { on: "right", kind: "robin", alpha: 1 / outerFilm, value: outside / outerFilm },
      ],
    },
    answers: [
      { at: [0], right: inside - flux * innerFilm, within: 0.01 },
      { at: [0.115], right: outside + flux * (brick + outerFilm), within: 0.01 },
    ],
  };
}

/** A cable gives 30 W/m to the soil. The shape factor 2π/acosh(depth/radius), and its image. */
function buriedCable(): Problem {
  const [k, power, depth, radius] = [1.2, 30, 1, 0.02];
  const scale = power / (2 * PI * k);
  const corners = [
    [-10, -10],
    [10, -10],
    [10, 0],
    [-10, 0],
  ];
  return {
    name: "a buried power cable",
    scenario: {
      domain: {
        kind: "shapes",
        shapes: [
          { kind: "polygon", name: "soil", points: corners },
          { kind: "circle", name: "cable", center: [0, -depth], radius, subtract: true },
        ],
      },
      mesh: { kind: "unstructured", size: 0.5, grading: [{ on: "cable", size: 0.01 }] },
      problem: { kind: "transport", diffusivity: k, wind: [0, 0] },
      boundary: [
        { on: "cable", kind: "flux", value: power / (2 * PI * radius) },
        { on: "soil", kind: "value", value: 10 },
      ],
    },
    answers: [
      { at: "max", right: 10 + scale * acosh(depth / radius), within: 0.6 },
      { at: [0, -0.5], right: 10 + scale * log(1.5 / 0.5), within: 0.2 },
    ],
  };
}

/** A chip 3.3 mm wide heats a water-cooled copper plate. A cosine series across the plate. */
function heatSpreader(): Problem {
  const [k, h, flux, water] = [390, 2e4, 1e6, 300];
  const [halfWidth, thickness, halfChip] = [0.01, 0.003, 0.00165];
  const meanRise = ((flux * halfChip) / halfWidth) * (1 / h + thickness / k);
  const mode = (n, x) => {
    const wave = (n * PI) / halfWidth;
    const load = (2 * flux * sin(wave * halfChip)) / (wave * halfWidth);
    const depth = tanh(wave * thickness);
    return (load * cos(wave * x) * (k * wave + h * depth)) / (k * wave * (k * wave * depth + h));
  };
  const temperature = (x) => water + meanRise + sum(2000, (n) => mode(n + 1, x));
  return {
    name: "a chip on a heat spreader",
    scenario: {
      ...rectangle([-halfWidth, halfWidth], [0, thickness], [40, 10]),
      problem: { kind: "transport", diffusivity: k, wind: [0, 0] },
      boundary: [
        { on: "top", where: `abs(x) < ${halfChip}`, kind: "flux", value: flux },
        { on: "bottom", kind: "robin", alpha: h, value: h * water },
      ],
    },
    answers: [0, 0.008].map((x) => ({ at: [x, thickness], right: temperature(x), within: 0.25 })),
  };
}

/**
 * Water at 20 °C runs between plates at 80 °C, 2 mm apart. Graetz's series on the center line, with
 * the eigenvalues and coefficients of Brown 1960.
 */
function graetz(): Problem {
  const [alpha, topSpeed, halfGap] = [1.43e-7, 0.075, 0.001];
  const eigenvalues = [1.6816, 5.6699, 9.6682];
  const coefficients = [1.2008, -0.2992, 0.1608];
  const temperature = (x) => {
    const distance = (alpha * x) / (topSpeed * halfGap ** 2);
    return 80 - 60 * sum(3, (n) => coefficients[n] * exp(-(eigenvalues[n] ** 2) * distance));
  };
  return {
    name: "the thermal entrance of a plate heat exchanger",
    scenario: {
      ...rectangle([0, 0.5], [-halfGap, halfGap], [50, 20]),
      problem: {
        kind: "transport",
        diffusivity: alpha,
        wind: [`${topSpeed} * (1 - (y / ${halfGap})^2)`, 0],
      },
      boundary: [
        { on: "left", kind: "value", value: 20 },
        { on: ["top", "bottom"], kind: "value", value: 80 },
      ],
    },
    answers: [0.1, 0.25, 0.45].map((x) => ({ at: [x, 0], right: temperature(x), within: 1 })),
  };
}

export const STEADY_HEAT = [pinFin(), layeredWall(), buriedCable(), heatSpreader(), graetz()];

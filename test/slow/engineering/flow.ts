import { sum } from "./closed-forms.ts";
import { percent, type Problem, rectangle } from "./problem.ts";

const { PI, cos, exp, sin } = Math;

/** 100 Pa above the atmosphere drive water through a slit of 0.1 mm. Poiseuille's parabola. */
function microchannel(): Problem {
  const [viscosity, length, gap, atmosphere, drop] = [1e-3, 1e-3, 1e-4, 101_325, 100];
  const topSpeed = (drop * gap ** 2) / (8 * viscosity * length);
  const middle = [length / 2, gap / 2];
  return {
    name: "a microchannel between two absolute pressures",
    scenario: {
      ...rectangle([0, length], [0, gap], [40, 12]),
      problem: { kind: "flow", viscosity, density: 998 },
      boundary: [
        { on: "left", kind: "outflow", value: atmosphere + drop },
        { on: "right", kind: "outflow", value: atmosphere },
      ],
    },
    answers: [
      { at: middle, field: "vx", ...percent(2, topSpeed) },
      { at: middle, field: "pressure", right: atmosphere + drop / 2, within: 1 },
    ],
  };
}

/** A bob turns at 60 rpm in a cup of glycerol. Couette's profile A r + B/r. */
function viscometer(): Problem {
  const [bob, cup, spin] = [0.01, 0.02, 2 * PI];
  const speed = (r) => (spin * bob ** 2 * (cup ** 2 / r - r)) / (cup ** 2 - bob ** 2);
  return {
    name: "a rotational viscometer",
    scenario: {
      domain: {
        kind: "shapes",
        shapes: [
          { kind: "circle", name: "cup", center: [0, 0], radius: cup },
          { kind: "circle", name: "bob", center: [0, 0], radius: bob, subtract: true },
        ],
      },
      mesh: { kind: "unstructured", size: 0.0012 },
      problem: { kind: "flow", viscosity: 1.4, density: 1260 },
      boundary: [{ on: "bob", kind: "velocity", value: [`-${spin} y`, `${spin} x`] }],
    },
    answers: [
      { at: [0.015, 0], field: "vy", ...percent(2, speed(0.015)) },
      { at: [0, -0.0125], field: "vx", ...percent(2, speed(0.0125)) },
    ],
  };
}

/** Oil, 2 mm deep, runs down a slope of 30°. Nusselt's half parabola, over a hydrostatic pressure. */
function fallingFilm(): Problem {
  const [viscosity, density, depth, slope] = [0.08, 910, 0.002, PI / 6];
  const [along, across] = [density * 9.81 * sin(slope), density * 9.81 * cos(slope)];
  return {
    name: "a film of oil on a slope",
    scenario: {
      ...rectangle([0, 0.02], [0, depth], [40, 10]),
      problem: { kind: "flow", viscosity, density, force: [along, -across] },
      boundary: [
        { on: "top", kind: "slip" },
        { on: ["left", "right"], kind: "outflow", value: `${across} * (${depth} - y)` },
      ],
    },
    answers: [
      { at: [0.01, depth], field: "vx", ...percent(2, (along * depth ** 2) / (2 * viscosity)) },
      { at: [0.01, 0], field: "pressure", ...percent(2, across * depth) },
    ],
  };
}

/** A plate shakes at 5 Hz under 10 mm of oil. Stokes's second problem in a gap, as a sine series. */
function shakenPlate(): Problem {
  const [viscosity, density, gap, amplitude, frequency, end] = [
    0.09,
    900,
    0.01,
    0.05,
    10 * PI,
    0.6,
  ];
  const [sine, cosine] = [sin(frequency * end), cos(frequency * end)];
  const speed = (y) => {
    const lag = sum(200, (n) => {
      const wave = ((n + 1) * PI) / gap;
      const rate = (viscosity / density) * wave ** 2;
      const response = rate * (cosine - exp(-rate * end)) + frequency * sine;
      return (
        (2 * sin(wave * y) * frequency * response) / (wave * gap * (rate ** 2 + frequency ** 2))
      );
    });
    return amplitude * (sine * (1 - y / gap) - lag);
  };
  return {
    name: "a plate shaken under oil",
    scenario: {
      ...rectangle([0, 0.02], [0, gap], [10, 20]),
      problem: { kind: "flow", viscosity, density },
      boundary: [
        { on: "bottom", kind: "velocity", value: [`${amplitude} sin(${frequency} t)`, 0] },
        { on: ["left", "right"], kind: "outflow" },
      ],
      time: { end },
    },
    answers: [0.002, 0.005].map((y) => ({
      at: [0.01, y],
      field: "vx",
      right: speed(y),
      within: amplitude / 100,
    })),
  };
}

export const FLOW = [microchannel(), viscometer(), fallingFilm(), shakenPlate()];

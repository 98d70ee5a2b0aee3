import { besselI0, gaussian, sum } from "./closed-forms.ts";
import { DAY, disc, HOUR, interval, percent, type Problem, rectangle } from "./problem.ts";

const { PI, exp, sin, sqrt } = Math;

/** Boron, implanted 20 nm deep, is annealed for an hour. A Gaussian and its image in the surface. */
function dopantDriveIn(): Problem {
  const [diffusivity, dose, range, straggle] = [5e-18, 1e18, 20e-9, 4e-9];
  const variance = straggle ** 2 + 2 * diffusivity * HOUR;
  const concentration = (x) =>
    dose * (gaussian(x - range, variance) + gaussian(x + range, variance));
  const implant = `${dose * gaussian(0, straggle ** 2)} * exp(-(x - ${range})^2 / (2 * ${straggle}^2))`;
  return {
    name: "the drive-in of a boron implant",
    scenario: {
      ...interval(1e-6, 200),
      problem: { kind: "transport", diffusivity, wind: [0], initial: implant },
      boundary: [],
      time: { end: HOUR },
    },
    answers: [
      { at: [0], ...percent(1, concentration(0)) },
      { at: [400e-9], ...percent(1, concentration(400e-9)) },
      { at: "integral", ...percent(1, dose) },
    ],
  };
}

/** A patch is worn for 23 hours of a day. Crank's series for a membrane, switched on and off. */
function drugPatch(): Problem {
  const [diffusivity, thickness, surface, worn] = [2e-15, 20e-6, 40, 23 * HOUR];
  const uptake = (x, t) => {
    const lag = sum(50, (n) => {
      const wave = ((n + 1) * PI) / thickness;
      return (2 * sin(wave * x) * exp(-diffusivity * t * wave ** 2)) / (wave * thickness);
    });
    return surface * (1 - x / thickness - lag);
  };
  const concentration = (x) => uptake(x, DAY) - uptake(x, DAY - worn);
  return {
    name: "the skin an hour after a drug patch comes off",
    scenario: {
      ...interval(thickness, 40),
      problem: { kind: "transport", diffusivity, wind: [0] },
      boundary: [
        { on: "left", kind: "value", value: `t < ${worn} ? ${surface} : 0` },
        { on: "right", kind: "value", value: 0 },
      ],
      time: { end: DAY },
    },
    answers: [1e-6, 4e-6, 10e-6].map((x) => ({ at: [x], right: concentration(x), within: 0.4 })),
  };
}

/** A first-order reaction in a long cylinder, at a Thiele modulus of 6. The profile is I₀(φ r/R). */
function catalystPellet(): Problem {
  const [diffusivity, rate, radius, surface] = [1e-7, 1.6, 0.0015, 12];
  const wave = sqrt(rate / diffusivity);
  const concentration = (r) => (surface * besselI0(wave * r)) / besselI0(wave * radius);
  return {
    name: "a catalyst pellet",
    scenario: {
      ...disc(radius, 5e-5),
      problem: { kind: "transport", diffusivity, wind: [0, 0], absorption: rate },
      boundary: [{ on: "rim", kind: "value", value: surface }],
    },
    answers: [0, 0.001].map((r) => ({ at: [r, 0], ...percent(2, concentration(r)) })),
  };
}

/**
 * The feed of a tubular reactor swings by a fifth each minute, with no dispersion. Each parcel
 * keeps the value with which it entered, less its first-order decay.
 */
function plugFlowReactor(): Problem {
  const [speed, rate, length, feed, period, end] = [0.1, 0.02, 10, 500, 60, 600];
  const concentration = (x) => {
    const age = x / speed;
    return feed * (1 + 0.2 * sin((2 * PI * (end - age)) / period)) * exp(-rate * age);
  };
  return {
    name: "a plug-flow reactor with a swinging feed",
    scenario: {
      ...interval(length, 100),
      problem: { kind: "transport", diffusivity: 0, wind: [speed], absorption: rate },
      boundary: [{ on: "left", kind: "value", value: `${feed} (1 + 0.2 sin(2 pi t / ${period}))` }],
      time: { end },
    },
    answers: [4.5, 7.5, length].map((x) => ({ at: [x], ...percent(1, concentration(x)) })),
  };
}

/** A band spreads in a slit of 0.1 mm. Taylor and Aris's D (1 + Pe²/210), good here to 1%. */
function taylorDispersion(): Problem {
  const [diffusivity, speed, gap, sigma, start, end] = [1e-9, 1e-3, 1e-4, 5e-4, 0.003, 25];
  const dispersion = diffusivity * (1 + ((speed * gap) / diffusivity) ** 2 / 210);
  const peak = sigma / sqrt(sigma ** 2 + 2 * dispersion * end);
  return {
    name: "Taylor dispersion in a microchannel",
    scenario: {
      ...rectangle([0, 0.04], [0, gap], [200, 10]),
      problem: {
        kind: "transport",
        diffusivity,
        wind: [`6 * ${speed} * (y / ${gap}) * (1 - y / ${gap})`, 0],
        initial: `exp(-(x - ${start})^2 / (2 * ${sigma}^2))`,
      },
      boundary: [{ on: "left", kind: "value", value: 0 }],
      time: { end },
    },
    answers: [
      { at: [start + speed * end, gap / 2], ...percent(4, peak) },
      { at: "integral", ...percent(1, sigma * sqrt(2 * PI) * gap) },
    ],
  };
}

export const MASS_TRANSFER = [
  dopantDriveIn(),
  drugPatch(),
  catalystPellet(),
  plugFlowReactor(),
  taylorDispersion(),
];

/** The heat equation is divided by ρc, so fluxes, sources and film coefficients are too. */

import { besselJ, erfc, gaussian, integral, root, slabEigenvalue, sum } from "./closed-forms.ts";
import {
  DAY,
  disc,
  HOUR,
  interval,
  MINUTE,
  percent,
  type Problem,
  rectangle,
  YEAR,
} from "./problem.ts";

const { PI, cos, exp, sin, sqrt } = Math;

/** Half of a steel plate, 40 mm thick, goes from 850 °C into water. The series of Heisler's charts. */
function quenchedPlate(): Problem {
  const [k, capacity, h, half, end] = [35, 4.7e6, 5000, 0.02, MINUTE];
  const temperature = (x) => {
    const fourier = (k * end) / (capacity * half ** 2);
    const share = sum(10, (n) => {
      const zeta = slabEigenvalue(n, (h * half) / k);
      const weight = (4 * sin(zeta)) / (2 * zeta + sin(2 * zeta));
      return weight * exp(-(zeta ** 2) * fourier) * cos((zeta * x) / half);
    });
    return 30 + 820 * share;
  };
  return {
    name: "a steel plate quenched in water",
    scenario: {
      ...interval(half, 40),
      problem: { kind: "transport", diffusivity: k / capacity, wind: [0], initial: 850 },
      boundary: [{ on: "right", kind: "robin", alpha: h / capacity, value: (30 * h) / capacity }],
      time: { end },
    },
    answers: [0, half].map((x) => ({ at: [x], right: temperature(x), within: 1 })),
  };
}

/** The ground's surface follows the day and the year. Each is a damped wave (Carslaw and Jaeger). */
function soilCycles(): Problem {
  const alpha = 5e-7;
  const dampingDepth = (period) => sqrt((alpha * period) / PI);
  const wave = (x, period) => exp(-x / dampingDepth(period)) * cos(x / dampingDepth(period));
  const temperature = (x) => 283 + 10 * wave(x, YEAR) + 6 * wave(x, DAY);
  return {
    name: "a year of days and nights in the soil",
    scenario: {
      ...interval(10, 400),
      parameters: { d: { value: dampingDepth(YEAR) } },
      problem: {
        kind: "transport",
        diffusivity: alpha,
        wind: [0],
        initial: "283 + 10 exp(-x/d) cos(x/d)",
      },
      boundary: [
        {
          on: "left",
          kind: "value",
          value: `283 + 10 cos(2 pi t / ${YEAR}) + 6 cos(2 pi t / ${DAY})`,
        },
      ],
      time: { end: YEAR },
    },
    answers: [0.1, 0.3, 2].map((x) => ({ at: [x], right: temperature(x), within: 0.2 })),
  };
}

/** A laser puts 10 kJ/m² into a steel disc in a millisecond. The rear face by Parker et al. 1961. */
function laserFlash(): Problem {
  const [alpha, capacity, thickness, energy] = [4e-6, 3.9e6, 0.002, 1e4];
  const [peak, width, end] = [0.001, 0.0002, 0.2];
  const fourier = (alpha * (end - peak)) / thickness ** 2;
  const share = 1 + 2 * sum(20, (n) => (-1) ** (n + 1) * exp(-(((n + 1) * PI) ** 2) * fourier));
  const pulse = `${energy / capacity / (width * sqrt(PI))} * exp(-((t - ${peak}) / ${width})^2)`;
  return {
    name: "the laser flash test",
    scenario: {
      ...interval(thickness, 50),
      problem: { kind: "transport", diffusivity: alpha, wind: [0], initial: 298.15 },
      boundary: [{ on: "left", kind: "flux", value: pulse }],
      time: { end },
    },
    answers: [
      { at: [thickness], right: 298.15 + (share * energy) / (capacity * thickness), within: 0.02 },
    ],
  };
}

/** A timer heats a screed from below for ten minutes of each hour. Duhamel's sum over its modes. */
function floorHeating(): Problem {
  const [k, capacity, h, thickness, flux] = [1.4, 2e6, 10, 0.06, 400];
  const [hours, heating] = [72, 10 * MINUTE];
  const mode = (n, x) => {
    const zeta = slabEigenvalue(n, (h * thickness) / k);
    const rate = (k / capacity) * (zeta / thickness) ** 2;
    const norm = (thickness / 2) * (1 + sin(2 * zeta) / (2 * zeta));
    const remains = sum(hours, (hour) => {
      const age = (hour + 1) * HOUR;
      return exp(-rate * (age - heating)) - exp(-rate * age);
    });
    return (flux * remains * cos((zeta * x) / thickness)) / (capacity * norm * rate);
  };
  const temperature = (x) => 20 + sum(20, (n) => mode(n, x));
  const isOn = `t - ${HOUR} floor(t / ${HOUR}) < ${heating}`;
  return {
    name: "floor heating on a timer",
    scenario: {
      ...interval(thickness, 30),
      problem: { kind: "transport", diffusivity: k / capacity, wind: [0], initial: 20 },
      boundary: [
        { on: "left", kind: "flux", value: `${isOn} ? ${flux / capacity} : 0` },
        { on: "right", kind: "robin", alpha: h / capacity, value: (20 * h) / capacity },
      ],
      time: { end: hours * HOUR },
    },
    answers: [0, thickness].map((x) => ({ at: [x], right: temperature(x), within: 0.15 })),
  };
}

/** Gas at 800 °C meets concrete for ten minutes. The half-space with a film (Carslaw and Jaeger). */
function wallInFire(): Problem {
  const [k, capacity, h, end] = [1.5, 2.1e6, 100, 10 * MINUTE];
  const depth = sqrt((k / capacity) * end);
  const biot = (h * depth) / k;
  const temperature = (x) => {
    const eta = x / (2 * depth);
    return 20 + 780 * (erfc(eta) - exp(2 * eta * biot + biot ** 2) * erfc(eta + biot));
  };
  return {
    name: "the first minutes of a fire on a concrete wall",
    scenario: {
      ...interval(0.2, 50),
      problem: { kind: "transport", diffusivity: k / capacity, wind: [0], initial: 20 },
      boundary: [{ on: "left", kind: "robin", alpha: h / capacity, value: (800 * h) / capacity }],
      time: { end },
    },
    answers: [0, 0.028, 0.2].map((x) => ({ at: [x], right: temperature(x), within: 3 })),
  };
}

/** The bath around a glass rod rises by 5 mK. The cylinder's series of Bessel functions. */
function millikelvinStep(): Problem {
  const [alpha, radius, start, rise, end] = [5e-7, 0.01, 293.15, 0.005, MINUTE];
  const zeros = [0, 1, 2].map((n) => root((n + 0.5) * PI, (n + 1) * PI, (z) => besselJ(0, z)));
  const temperature = (r) => {
    const lag = sum(zeros.length, (n) => {
      const z = zeros[n];
      const decay = exp(-alpha * end * (z / radius) ** 2);
      return (2 * decay * besselJ(0, (z * r) / radius)) / (z * besselJ(1, z));
    });
    return start + rise * (1 - lag);
  };
  return {
    name: "a step of five millikelvin at room temperature",
    scenario: {
      ...disc(radius, 0.0005),
      problem: { kind: "transport", diffusivity: alpha, wind: [0, 0], initial: start },
      boundary: [{ on: "rim", kind: "value", value: start + rise }],
      time: { end },
    },
    answers: [0, 0.0095].map((r) => ({ at: [r, 0], right: temperature(r), within: rise / 100 })),
  };
}

/** Rock at 3,900 °C cools through its surface for 100 million years. Kelvin's error function. */
function coolingEarth(): Problem {
  const [alpha, end] = [1.2e-6, 1e8 * YEAR];
  const temperature = (x) => 3900 * (1 - erfc(x / (2 * sqrt(alpha * end))));
  return {
    name: "Kelvin's age of the Earth",
    scenario: {
      ...interval(4e5, 400),
      problem: { kind: "transport", diffusivity: alpha, wind: [0], initial: 3900 },
      boundary: [{ on: "left", kind: "value", value: 0 }],
      time: { end },
    },
    answers: [1e3, 5e4].map((x) => ({ at: [x], ...percent(1, temperature(x)) })),
  };
}

/** A torch of 1 kW crosses a 3 mm sheet. The sum of spreading Gaussians of Eagar and Tsai 1983. */
function weldingTorch(): Problem {
  const [alpha, speed, sigma, end] = [8e-6, 0.008, 0.003, 20];
  const strength = 1000 / (4e6 * 0.003);
  const temperature = (x, y) => {
    const puff = (t) => {
      const variance = sigma ** 2 + 2 * alpha * (end - t);
      return gaussian(x - 0.02 - speed * t, variance) * gaussian(y, variance);
    };
    return 293 + strength * integral(0, end, puff);
  };
  const spot = `exp(-((x - 0.02 - ${speed} t)^2 + y^2) / (2 * ${sigma}^2))`;
  const points = [
    [0.176, 0],
    [0.1, 0],
    [0.15, 0.01],
  ];
  return {
    name: "a welding torch that crosses a sheet",
    scenario: {
      ...rectangle([0, 0.22], [0, 0.05], [110, 25]),
      problem: {
        kind: "transport",
        diffusivity: alpha,
        wind: [0, 0],
        initial: 293,
        source: `${strength / (2 * PI * sigma ** 2)} * ${spot}`,
      },
      boundary: [],
      time: { end },
    },
    answers: points.map(([x, y]) => ({ at: [x, y], right: temperature(x, y), within: 20 })),
  };
}

/** A sphere in 1D, with the term (2α/r) ∂u/∂r written as a wind. The sphere's sine series. */
function boiledEgg(): Problem {
  const [alpha, radius, end] = [1.5e-7, 0.022, 7 * MINUTE];
  const temperature = (r) => {
    const lag = sum(20, (n) => {
      const wave = ((n + 1) * PI) / radius;
      return (2 * (-1) ** n * exp(-alpha * end * wave ** 2) * sin(wave * r)) / (wave * r);
    });
    return 100 - 95 * lag;
  };
  return {
    name: "a boiled egg, along its radius",
    scenario: {
      ...interval(radius, 44),
      problem: { kind: "transport", diffusivity: alpha, wind: [`-2 * ${alpha} / x`], initial: 5 },
      boundary: [{ on: "right", kind: "value", value: 100 }],
      time: { end },
    },
    answers: [0.001, 0.015].map((r) => ({ at: [r], right: temperature(r), within: 0.5 })),
    warnings: [/The wind has divergence/],
  };
}

export const TRANSIENT_HEAT = [
  quenchedPlate(),
  soilCycles(),
  laserFlash(),
  floorHeating(),
  wallInFire(),
  millikelvinStep(),
  coolingEarth(),
  weldingTorch(),
  boiledEgg(),
];

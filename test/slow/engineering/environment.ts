import { breakthrough, gaussian, integral, sum } from "./closed-forms.ts";
import { DAY, HOUR, interval, MINUTE, percent, type Problem, rectangle, YEAR } from "./problem.ts";

const { LN2, PI, cos, exp, sin, sqrt } = Math;

/** Tritium, with a half-life of 12.32 years, seeps into an aquifer for twenty. Bear's solution. */
function tritiumPlume(): Problem {
  const speed = 30 / YEAR;
  const aquifer = { speed, dispersion: 10 * speed, decay: LN2 / (12.32 * YEAR) };
  const [inlet, end] = [1e6, 20 * YEAR];
  return {
    name: "tritium in groundwater",
    scenario: {
      ...interval(1000, 100),
      problem: {
        kind: "transport",
        diffusivity: aquifer.dispersion,
        wind: [speed],
        absorption: aquifer.decay,
      },
      boundary: [{ on: "left", kind: "value", value: inlet }],
      time: { end },
    },
    answers: [200, 600, 700].map((x) => ({
      at: [x],
      ...percent(2, inlet * breakthrough(x, end, aquifer)),
    })),
  };
}

/** A leak pollutes a river for twelve minutes. Two of Ogata and Banks's fronts, one subtracted. */
function riverSpill(): Problem {
  const river = { speed: 0.4, dispersion: 30 };
  const [inlet, start, stop, end] = [0.05, 10 * MINUTE, 22 * MINUTE, 6 * HOUR];
  const concentration = (x) =>
    inlet * (breakthrough(x, end - start, river) - breakthrough(x, end - stop, river));
  return {
    name: "a spill in a river",
    scenario: {
      ...interval(15_000, 150),
      problem: { kind: "transport", diffusivity: river.dispersion, wind: [river.speed] },
      boundary: [{ on: "left", kind: "value", value: `${start} < t < ${stop} ? ${inlet} : 0` }],
      time: { end },
    },
    answers: [7200, 8400, 9500].map((x) => ({ at: [x], ...percent(3, concentration(x)) })),
  };
}

/** A stack 50 m tall, integrated across the wind. Gaussian puffs, and their images in the ground. */
function stackPlume(): Problem {
  const [speed, mixing, height, sigma, rate] = [5, 5, 50, 4, 0.1];
  const concentration = (x, y) => {
    const puff = (age) => {
      const variance = sigma ** 2 + 2 * mixing * age;
      const vertical = gaussian(y - height, variance) + gaussian(y + height, variance);
      return gaussian(x - speed * age, variance) * vertical;
    };
    return rate * integral(0, 1000, puff);
  };
  const mouth = `exp(-(x^2 + (y - ${height})^2) / (2 * ${sigma}^2))`;
  const points = [
    [500, height],
    [1250, 0],
    [2500, 0],
  ];
  return {
    name: "the plume of a stack at ground level",
    scenario: {
      ...rectangle([-200, 3000], [0, 300], [80, 60]),
      problem: {
        kind: "transport",
        diffusivity: mixing,
        wind: [speed, 0],
        source: `${rate / (2 * PI * sigma ** 2)} * ${mouth}`,
      },
      boundary: [{ on: "left", kind: "value", value: 0 }],
    },
    answers: points.map(([x, y]) => ({ at: [x, y], ...percent(3, concentration(x, y)) })),
  };
}

/** Dye is released at slack water. It stays a Gaussian, whose center moves with the tide. */
function tidalEstuary(): Problem {
  const [speed, dispersion, sigma, period] = [0.8, 20, 800, 44_712];
  const end = 4.25 * period;
  const frequency = (2 * PI) / period;
  const center = 15_000 + (speed / frequency) * (1 - cos(frequency * end));
  const concentration = (x) =>
    sigma * sqrt(2 * PI) * gaussian(x - center, sigma ** 2 + 2 * dispersion * end);
  return {
    name: "dye in a tidal estuary",
    scenario: {
      ...interval(40_000, 200),
      problem: {
        kind: "transport",
        diffusivity: dispersion,
        wind: [`${speed} sin(2 pi t / ${period})`],
        initial: `exp(-(x - 15000)^2 / (2 * ${sigma}^2))`,
      },
      boundary: [{ on: "all", kind: "value", value: 0 }],
      time: { end },
    },
    answers: [18_000, 20_600, 23_600].map((x) => ({ at: [x], ...percent(2, concentration(x)) })),
  };
}

/**
 * Silt settles against mixing in a closed tank, where k ∂u/∂n − (w·n) u = 0 at both ends. All of it
 * stays, and ends in the exponential profile of Schmidt and Rouse.
 */
function settlingSilt(): Problem {
  const [settling, mixing, depth, initial] = [1e-3, 5e-4, 2, 0.3];
  const scale = mixing / settling;
  const amount = initial * depth;
  const concentration = (x) => (amount * exp(-x / scale)) / (scale * (1 - exp(-depth / scale)));
  return {
    name: "silt that settles in a stirred tank",
    scenario: {
      ...interval(depth, 40),
      problem: { kind: "transport", diffusivity: mixing, wind: [-settling], initial },
      boundary: [
        { on: "left", kind: "robin", alpha: -settling, value: 0 },
        { on: "right", kind: "robin", alpha: settling, value: 0 },
      ],
      time: { end: DAY },
    },
    answers: [
      { at: [0], ...percent(2, concentration(0)) },
      { at: [1], ...percent(2, concentration(1)) },
      { at: "integral", ...percent(0.5, amount) },
    ],
  };
}

/** Algae double daily in a strip of sea, and die outside it. Kierstead and Slobodkin's sine series. */
function algalBloom(): Problem {
  const [mixing, growth, width, initial, end] = [5, LN2 / DAY, 10_000, 1e-6, 30 * DAY];
  const concentration = (x) =>
    sum(10, (n) => {
      const wave = ((2 * n + 1) * PI) / width;
      const gain = exp((growth - mixing * wave ** 2) * end);
      return (4 * initial * gain * sin(wave * x)) / (wave * width);
    });
  return {
    name: "a month of an algal bloom",
    scenario: {
      ...interval(width, 50),
      problem: { kind: "transport", diffusivity: mixing, wind: [0], absorption: -growth, initial },
      boundary: [{ on: "all", kind: "value", value: 0 }],
      time: { end },
    },
    answers: [{ at: [width / 2], ...percent(3, concentration(width / 2)) }],
  };
}

export const ENVIRONMENT = [
  tritiumPlume(),
  riverSpill(),
  stackPlume(),
  tidalEstuary(),
  settlingSilt(),
  algalBloom(),
];

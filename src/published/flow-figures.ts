// Published figures for flows. They were read from public transcriptions of the articles.

/** Points on the two center lines of the lid-driven cavity. */
export const STATIONS = {
  y: [
    0.0547, 0.0625, 0.0703, 0.1016, 0.1719, 0.2813, 0.4531, 0.5, 0.6172, 0.7344, 0.8516, 0.9531,
    0.9609, 0.9688, 0.9766,
  ],
  x: [
    0.0625, 0.0703, 0.0781, 0.0938, 0.1563, 0.2266, 0.2344, 0.5, 0.8047, 0.8594, 0.9063, 0.9453,
    0.9531, 0.9609, 0.9688,
  ],
};

type ByReynolds = Readonly<Record<number, readonly number[]>>;

export interface CenterLines {
  readonly credit: string;
  /** u on x = ½ and v on y = ½, at the stations. */
  readonly u: ByReynolds;
  readonly v: ByReynolds;
}

/** Their Tables I and II. */
export const GHIA: CenterLines = {
  credit: "Ghia, Ghia and Shin 1982",
  u: {
    100: [
      -0.03717, -0.04192, -0.04775, -0.06434, -0.1015, -0.15662, -0.2109, -0.20581, -0.13641,
      0.00332, 0.23151, 0.68717, 0.73722, 0.78871, 0.84123,
    ],
    400: [
      -0.08186, -0.09266, -0.10338, -0.14612, -0.24299, -0.32726, -0.17119, -0.11477, 0.02135,
      0.16256, 0.29093, 0.55892, 0.61756, 0.68439, 0.75837,
    ],
    1000: [
      -0.18109, -0.20196, -0.2222, -0.2973, -0.38289, -0.27805, -0.10648, -0.0608, 0.05702, 0.18719,
      0.33304, 0.46604, 0.51117, 0.57492, 0.65928,
    ],
  },
  v: {
    100: [
      0.09233, 0.10091, 0.1089, 0.12317, 0.16077, 0.17507, 0.17527, 0.05454, -0.24533, -0.22445,
      -0.16914, -0.10313, -0.08864, -0.07391, -0.05906,
    ],
    400: [
      0.1836, 0.19713, 0.2092, 0.22965, 0.28124, 0.30203, 0.30174, 0.05186, -0.38598, -0.44993,
      -0.23827, -0.22847, -0.19254, -0.15663, -0.12146,
    ],
    1000: [
      0.27485, 0.29012, 0.30353, 0.32627, 0.37095, 0.33075, 0.32235, 0.02526, -0.31966, -0.42665,
      -0.5155, -0.39188, -0.33714, -0.27669, -0.21388,
    ],
  },
};

/** This value of v at Re 400 lies far off the curve through its neighbors. */
export const GHIA_MISPRINT = -0.23827;

/** On the cube's plane of symmetry. */
export const CUBE: CenterLines = {
  credit: "Albensoeder and Kuhlmann 2005",
  u: {
    1000: [
      -0.20623, -0.22283, -0.23696, -0.27293, -0.2516, -0.10999, -0.00612, 0.00802, 0.03905,
      0.07334, 0.12183, 0.33171, 0.39821, 0.48443, 0.58964,
    ],
  },
  v: {
    1000: [
      0.21738, 0.22746, 0.23503, 0.24407, 0.22924, 0.1758, 0.16987, 0.03674, -0.15223, -0.31117,
      -0.43423, -0.33511, -0.29032, -0.24095, -0.18864,
    ],
  },
};

/** The cylinder in a channel. The steady values are Nabh's (1998). */
export const SCHAEFER_TUREK = {
  credit: "Schäfer and Turek 1996",
  steady: { drag: 5.5795, lift: 0.010619, pressureDrop: 0.11752 },
  shedding: { peakDrag: [3.22, 3.24], peakLift: [0.99, 1.01], strouhal: [0.295, 0.305] },
} as const;

/**
 * The front of a collapsing column that is L wide and 2L high, as [t √(2g/L), front/L]. The authors
 * of PySPH digitized these from the articles' figures.
 */
export const DAM_BREAK_FRONTS = [
  {
    credit: "Koshizuka and Oka 1996",
    points: [
      [0.0, 1.0],
      [0.381, 1.111],
      [0.769, 1.252],
      [1.153, 1.505],
      [1.537, 1.892],
      [1.935, 2.241],
      [2.323, 2.615],
      [2.719, 3.003],
      [3.096, 3.624],
    ],
  },
  {
    credit: "Martin and Moyce 1952",
    points: [
      [0.832, 1.217],
      [1.219, 1.474],
      [1.997, 2.292],
      [2.547, 2.995],
      [3.345, 4.134],
      [4.034, 4.944],
      [4.418, 5.881],
      [5.091, 6.98],
      [5.685, 7.945],
      [6.306, 8.966],
      [6.822, 9.986],
      [7.439, 10.963],
      [8.031, 11.977],
      [8.633, 13.005],
      [9.237, 13.97],
    ],
  },
] as const;

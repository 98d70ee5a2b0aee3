import { ERRORS, INTERFACE_COUNTS, OUTER_COUNTS, spectralTable } from "./spectral-layouts.ts";
import type { Paper } from "./table.ts";

export const SPECTRAL_PAPER: Paper = {
  topic: "Spectral elements",
  citation: "Lott and Elman 2009",
  tables: [
    spectralTable(ERRORS, {
      number: "4.1",
      caption: "The error as the degree rises, on 2 × 2 elements at Pe = 40.",
      varies: "N",
      setting: { N: 4, E: 4, Pe: 40 },
      rows: {
        "4.1": [
          [4, "5.535e-2"],
          [8, "2.505e-3"],
          [16, "2.423e-7"],
          [32, "7.931e-13"],
        ],
      },
    }),
    spectralTable(ERRORS, {
      number: "4.2",
      caption: "The error as quadratic elements are refined, at Pe = 40.",
      varies: "E",
      setting: { N: 2, E: 16, Pe: 40 },
      rows: {
        "4.1": [
          [16, "8.594e-2"],
          [64, "2.593e-2"],
          [256, "3.558e-3"],
          [1024, "3.610e-4"],
        ],
      },
    }),
    spectralTable(INTERFACE_COUNTS, {
      number: "4.3",
      caption: "Iterations on the interface as quadratic elements are refined, at Pe = 40.",
      varies: "E",
      setting: { N: 2, E: 16, Pe: 40 },
      rows: {
        "4.1": [
          [16, 13, 13, 12],
          [64, 49, 47, 25],
          [256, 108, 88, 45],
          [1024, 312, 180, 85],
        ],
        "4.2": [
          [16, 29, 33, 21],
          [64, 40, 63, 26],
          [256, 69, 117, 46],
          [1024, 132, "> 200", 87],
        ],
      },
    }),
    spectralTable(INTERFACE_COUNTS, {
      number: "4.4",
      caption: "Iterations on the interface as the degree rises, on 2 × 2 elements at Pe = 40.",
      varies: "N",
      setting: { N: 4, E: 4, Pe: 40 },
      rows: {
        "4.1": [
          [4, 3, 3, 3],
          [8, 7, 7, 7],
          [16, 15, 11, 14],
          [32, 30, 16, 18],
        ],
        "4.2": [
          [4, 13, 13, 13],
          [8, 25, 25, 18],
          [16, 36, 28, 20],
          [32, 50, 29, 21],
        ],
      },
    }),
    spectralTable(INTERFACE_COUNTS, {
      number: "4.5",
      caption: "Iterations on the interface as Pe rises, on 32 × 32 elements of degree 8.",
      varies: "Pe",
      setting: { N: 8, E: 1024, Pe: 125 },
      rows: {
        "4.1": [
          [125, 161, 165, 64],
          [250, 126, 144, 52],
          [500, 107, 147, 46],
          [1000, 109, 164, 43],
          [2000, 135, "> 200", 42],
          [5000, "> 200", "> 200", 50],
        ],
        "4.2": [
          [125, 184, 186, 70],
          [250, 140, 158, 61],
          [500, 107, 148, 52],
          [1000, 88, 166, 46],
          [2000, 96, "> 200", 52],
          [5000, "> 200", "> 200", 70],
        ],
      },
    }),
    spectralTable(OUTER_COUNTS, {
      number: "5.2",
      caption: "Iterations in a varying wind as the degree rises, on 4 × 4 elements at Pe = 400.",
      varies: "N",
      setting: { N: 4, E: 16, Pe: 400 },
      rows: {
        "5.1": [
          [4, 40, 5],
          [8, 51, 5],
          [16, 44, 13],
          [32, 48, 20],
        ],
        "5.2": [
          [4, 34, 7],
          [8, 35, 8],
          [16, 34, 18],
          [32, 34, 20],
        ],
      },
    }),
    spectralTable(OUTER_COUNTS, {
      number: "5.3",
      caption: "Iterations in a varying wind as elements of degree 4 are refined, at Pe = 400.",
      varies: "E",
      setting: { N: 4, E: 16, Pe: 400 },
      rows: {
        "5.1": [
          [16, 40, 5],
          [64, 25, 12],
          [256, 17, 19],
          [1024, 28, 20],
        ],
        "5.2": [
          [16, 34, 7],
          [64, 18, 8],
          [256, 11, 20],
          [1024, 16, 20],
        ],
      },
    }),
    spectralTable(OUTER_COUNTS, {
      number: "5.4",
      caption: "Iterations in a varying wind as Pe rises, on 32 × 32 elements of degree 8.",
      varies: "Pe",
      setting: { N: 8, E: 1024, Pe: 125 },
      rows: {
        "5.1": [
          [125, 27, 20],
          [250, 28, 20],
          [500, 30, 20],
          [1000, 32, 20],
          [2000, 37, 20],
          [5000, 48, 20],
        ],
        "5.2": [
          [125, 19, 20],
          [250, 16, 20],
          [500, 16, 20],
          [1000, 16, 20],
          [2000, 17, 20],
          [5000, 21, 20],
        ],
      },
    }),
  ],
};

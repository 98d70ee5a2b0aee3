import { expect, test } from "vitest";
import { checkFormula } from "../../../app/controls/formula-check.ts";
import { readCoefficient } from "../../../src/formula/coefficient.ts";
import { EXAMPLES } from "../../../src/examples/table.ts";
import { stepDocument } from "../../../src/lessons/lesson.ts";
import { COURSE } from "../lessons/course.ts";
import { solve } from "../../../src/index.ts";
import { formulaNotes } from "../../../src/scenario/formulas.ts";
import { readScenario } from "../../../src/catalog/read.ts";

const { E, exp, PI, sin, sqrt } = Math;
const [x, y, t, L, d] = [0.3, 0.6, 0.4, 5, 7];
const PARAMETERS = new Map(Object.entries({ L, d }));

const notesOn = (text, key = "problem.source") => checkFormula(key, text, PARAMETERS).notes;
const valueOf = (text) => readCoefficient("", text, PARAMETERS).at(x, y, t);

test("a note says how the text was read, and how else it could be", () => {
  expect(notesOn("1 + e^-2x")).toEqual([
    {
      message: "“e^-2x” is read as (e^-2)x, not as e^(-2x)",
      fix: { spelling: "e^(-2x)", formula: "1 + e^(-2x)" },
    },
  ]);
});

test.each([
  ["e^-2x", x / E ** 2, exp(-2 * x)],
  ["-3e^2x", -3 * E ** 2 * x, -3 * exp(2 * x)],
  ["e^-L t sin(x)", exp(-L) * t * sin(x), exp(-L * t) * sin(x)],
  ["e^-2*x", x / E ** 2, exp(-2 * x)],
  ["e^-t/L", exp(-t) / L, exp(-t / L)],
  ["e^-x^2/(4t)", exp(-x * x) / (4 * t), exp((-x * x) / (4 * t))],
  ["2^-t/L", 2 ** -t / L, 2 ** (-t / L)],
  ["2^3x", 8 * x, 2 ** (3 * x)],
  ["x^1/2", x / 2, sqrt(x)],
  ["t^-3/2", t ** -3 / 2, t ** -1.5],
  ["1/2π", PI / 2, 1 / (2 * PI)],
  ["1/2 pi", PI / 2, 1 / (2 * PI)],
  ["1/2πx", (PI * x) / 2, 1 / (2 * PI * x)],
  ["sin(pi x/2L)", sin((PI * x * L) / 2), sin((PI * x) / (2 * L))],
  ["exp(-x^2/4L t)", exp((-x * x * L * t) / 4), exp((-x * x) / (4 * L * t))],
  ["1/(x+1)(x+2)", (x + 2) / (x + 1), 1 / ((x + 1) * (x + 2))],
  ["1.5 e-3", 1.5 * E - 3, 0.0015],
  ["1e^-3", exp(-3), 0.001],
  ["1.0d-3", d - 3, 0.001],
  ["3×10−4", 26, 0.0003],
  ["y = x^2", 0, x * x],
])("%s keeps its value, and its note leads to the other reading", (text, kept, other) => {
  const notes = notesOn(text);
  expect(notes).toHaveLength(1);
  expect(valueOf(text)).toBeCloseTo(kept, 12);
  expect(valueOf(notes[0].fix.formula)).toBeCloseTo(other, 12);
  expect(notesOn(notes[0].fix.formula)).toEqual([]);
});

test.each([
  ["x(1)^2", /x times 1/],
  ["=LOG(x)", /LOG10/],
  ["=-x^2", /-\(a\^b\)/],
  ["=ATAN2(x,y)", /x first/],
  ["x % 2", /fmod/],
  ["2D-1", /the number 0.2/],
])("%s gets a note on its other meaning", (text, message) => {
  expect(notesOn(text)).toEqual([
    expect.objectContaining({ message: expect.stringMatching(message) }),
  ]);
});

test.each(
  String.raw`x^2y; x^2(1-x); x^2/2; x^3/3; 2pi^2 sin(pi x); 1/2 x; 1/2*x; (1/2)x; 1/2 sin(x); x/L (1-x/L);
  1/(2pi) exp(x); 1/sqrt(2)x; sin(pi/2 x); e^-t sin(x); e^-t*x; e^x(1-x); e^x/(1+e^x); e^-x e^-y; e^(-2)x;
  e^{-2}x; e²x; 10^-3 x; 10^-3/2; 2^-2*4; \frac{1}{2}x; 2d - 1; 2e^-1; 1e-3; 10-3; t % 2; x == 0; -x^2`.split(
    /;\s+/,
  ),
)("%s is plainly meant, and gets no note", (text) => {
  expect(notesOn(text)).toEqual([]);
});

test("a condition may be an equation", () => {
  expect(notesOn("x = 0", "boundary[0].where")).toEqual([]);
});

test("no example and no lesson has a note", () => {
  const ofLessons = COURSE.flatMap((lesson) =>
    lesson.steps.map((_, index) => stepDocument(lesson, index).scenario),
  );
  const scenarios = [...EXAMPLES.map(({ scenario }) => scenario), ...ofLessons];
  expect(scenarios.length).toBeGreaterThan(100);
  expect(scenarios.flatMap((scenario) => formulaNotes(readScenario(scenario)))).toEqual([]);
});

test("a note names its key, in any part of any problem", () => {
  const scenario = readScenario({
    version: 1,
    domain: { kind: "rectangle", x: [0, 1], y: [0, 1] },
    mesh: { kind: "unstructured", size: "1/2π" },
    problem: { kind: "flow", viscosity: 1, dye: { source: "e^-2x" } },
    boundary: [{ on: "top", where: "x < 1/2π", kind: "velocity", value: [0, "1/2x"] }],
  });
  const keys = formulaNotes(scenario).map((note) => /^In (\S+), “/.exec(note)[1]);
  expect(keys.sort()).toEqual([
    "boundary[0].value[1]",
    "boundary[0].where",
    "mesh.size",
    "problem.dye.source",
  ]);
});

test("a note is among the summary's warnings", async () => {
  const { summary } = await solve({
    version: 1,
    domain: { kind: "interval", x: [0, 1] },
    mesh: { kind: "grid", cells: [8] },
    problem: { kind: "transport", diffusivity: 1, wind: [0], source: "1/2π" },
    boundary: [{ on: "all", kind: "value", value: 0 }],
  });
  expect(summary.warnings).toEqual(["In problem.source, “1/2π” is read as (1/2)π, not as 1/(2π)."]);
  // −u″ = f has the maximum f/8.
  expect(summary.fields.u.max).toBeCloseTo(PI / 16, 12);
});

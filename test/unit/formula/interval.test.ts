import fc from "fast-check";
import { expect, test } from "vitest";
import { findBreaks } from "../../../src/formula/breaks.ts";
import { BINARY_FUNCTIONS, UNARY_FUNCTIONS } from "../../../src/formula/builtins.ts";
import { readCoefficient } from "../../../src/formula/coefficient.ts";
import { asEvaluator, compile } from "../../../src/formula/compile.ts";
import { enclose } from "../../../src/formula/enclose.ts";
import { smooth } from "../../../src/formula/interval.ts";
import { Timeline } from "../../../src/formula/timeline.ts";
import { expectAllWithin } from "../../support/solving.ts";

const read = (formula) => readCoefficient("f", formula, new Map());
const boundOf = (formula) => enclose(read(formula).tree, new Map());
const alongX = (formula, from, to) => boundOf(formula)(smooth(from, to), smooth(0), smooth(0));

const FORMULAS = [
  ...[...UNARY_FUNCTIONS.keys()].map((name) => `${name}(x y - 0.3)`),
  ...[...BINARY_FUNCTIONS.keys()].map((name) => `${name}(x - 1, y)`),
  ...["+", "-", "*", "/", "<", "<=", ">", ">=", "==", "!="].map((operator) => `x ${operator} y`),
  ...["2", "3", "7", "-1", "-2", "0.5", "-1.5", "0"].map((exponent) => `x^(${exponent})`),
  "abs(x)^y",
  "x < 1 && y > 0 || !(x < -1) ? sin(3x) : -y",
];

test.each(FORMULAS)("the bounds of %s hold all its values", (formula) => {
  const evaluate = asEvaluator(compile(read(formula).tree, new Map()));
  const bound = boundOf(formula);
  const share = fc.integer({ min: 0, max: 16 }).map((n) => n / 16);
  const start = fc.integer({ min: -400, max: 400 }).map((n) => n / 101);
  const axis = fc.tuple(start, fc.constantFrom(0, 0.01, 0.5, 3), share);
  const holds = fc.property(axis, axis, ([x, width, alongWidth], [y, height, alongHeight]) => {
    const value = evaluate(x + alongWidth * width, y + alongHeight * height, 0);
    if (!Number.isFinite(value)) return true;
    const { min, max } = bound(smooth(x, x + width), smooth(y, y + height), smooth(0));
    const rounding = 1e-12 * (1 + Math.abs(value));
    return min - rounding <= value && value <= max + rounding;
  });
  fc.assert(holds, { seed: 1, numRuns: 400 });
});

test.each(["x(1-x)^3", "sin(x) exp(-x/3)", "1/(2+x)", "x < 2 ? x : 0", "(x > 5) sin(900x)"])(
  "%s is tame on [0, 1]",
  (formula) => expect(alongX(formula, 0, 1).roughness).toBe(0),
);

test("roughness is the height of what could hide, whatever it stands on", () => {
  expect(alongX("293 + x + 5 exp(-((x-0.3)/1e-6)^2)", 0, 1).roughness).toBeCloseTo(5, 12);
  expect(alongX("3 (abs(x-0.3) < 1e-9)", 0, 1).roughness).toBe(3);
  expect(alongX("1 + 0.1 sin(200x)", 0, 1).roughness).toBeCloseTo(0.2, 12);
});

test("breaks are the jumps and kinks, and no more", () => {
  const formula = "(0.3 < x && x < 0.30001) + abs(x - 0.5)";
  const isRough = ({ min, max }) => alongX(formula, min, max).roughness > 0;
  const distinct = new Set(findBreaks(isRough, 0, 1, 100).map((x) => Number(x.toFixed(9))));
  expectAllWithin([...distinct], [0.3, 0.30001, 0.5], 1e-9);
});

test("a timeline knows which steps hold a switch, and gives up on noise", () => {
  const region = { x: [0, 1], y: [0, 1] };
  const timeline = new Timeline([read("x (t > 0.25) + sin(t)")], region, 1);
  expectAllWithin(timeline.breaksWithin(0.2, 0.3), [0.25], 1e-10);
  expect(timeline.breaksWithin(0.25, 0.3)).toEqual([]);
  expect(new Timeline([read("sin(1e7 t)")], region, 1).tooFast).toHaveLength(1);
});

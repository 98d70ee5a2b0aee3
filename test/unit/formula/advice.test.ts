import { describe, expect, test } from "vitest";
import { checkFormula } from "../../../app/controls/formula-check.ts";
import { readCoefficient } from "../../../src/formula/coefficient.ts";
import { LIMITS } from "../../../src/index.ts";

const { asin, atan2, cos, exp, floor, hypot, log, PI, sin, sqrt } = Math;
const [x, y, t, k, eps] = [0.3, 0.6, 0.4, 0.7, 0.05];
const PARAMETERS = new Map(Object.entries({ k, eps }));

const check = (text, key = "problem.source") => checkFormula(key, text, PARAMETERS);
const valueOf = (text) => readCoefficient("problem.source", text, PARAMETERS).at(x, y, t);

test.each([
  ["sinx", "sin(x)", sin(x)],
  ["X^2 + X", "x", x * x + x],
  ["exp(-T)", "t", exp(-t)],
  ["2sinxcosy", "sin(x)*cos(y)", 2 * sin(x) * cos(y)],
  ["sin2x", "sin(2*x)", sin(2 * x)],
  ["cospix", "cos(pi*x)", cos(PI * x)],
  ["xsin(y)", "x*sin", x * sin(y)],
  ["xe^y", "x*e", x * exp(y)],
  ["xy^2", "x*y", x * y * y],
  ["1/xy", "x*y", 1 / (x * y)],
  ["e^-kt", "k*t", exp(-k * t)],
  ["sine(x)", "sin", sin(x)],
  ["sqtr(x)", "sqrt", sqrt(x)],
  ["Eps", "eps", eps],
  ["epsilon", "eps", eps],
  ["1 - y2", "y^2", 1 - y * y],
])("%s offers %s before a slider", (text, spelling, value) => {
  const { fault, unknownNames } = check(text);
  expect(fault.reason).toContain(`; write ${spelling}, or `);
  expect(unknownNames).toMatchObject([{ fixes: [{ spelling }], couldBeParameter: true }]);
  expect(valueOf(unknownNames[0].fixes[0].formula)).toBeCloseTo(value, 13);
});

test.each(["heat", "x0", "z", "u", "Le", "sec", "mod", "pow", "gamma", "d", "f", "np"])(
  "%s can become a slider",
  (name) => {
    const text = `2*${name} + x`;
    expect(check(text).unknownNames).toMatchObject([{ name, fixes: [], couldBeParameter: true }]);
    expect(readCoefficient("", text, new Map([[name, 4]])).at(1, 0)).toBe(9);
  },
);

test.each([
  ["sin x/2", "write sin(…)", "sin(x/2)", sin(x / 2)],
  [String.raw`\sin x (1-x)`, "write sin(…)", "sin(x) (1-x)", sin(x) * (1 - x)],
  [String.raw`\sin^{-1} x`, "asin(…) for the inverse", "asin(x)", asin(x)],
  ["sin⁻¹(x)", "1/sin(…)", "1/sin(x)", 1 / sin(x)],
  ["√2x", "write sqrt(…)", "sqrt(2x)", sqrt(2 * x)],
  ["log(2, x)", "log(a)/log(base)", "log(x)/log(2)", Math.log2(x)],
  [String.raw`\log_3 x`, "log(a)/log(base)", "log(x)/log(3)", log(x) / log(3)],
  ["atan(y, x)", "write atan2(y, x)", "atan2(y, x)", atan2(y, x)],
  ["pow(x)", "write pow(a, b)", "pow(x, 3)", x ** 3],
  ["where(x < 1, 2)", "write where(a, b, c)", "where(x < 1, 2, 3)", 2],
  ["pow(x,0,5)", "decimal comma", "pow(x,0.5)", sqrt(x)],
  ["log(2,5)", "decimal comma", "log(2.5)", log(2.5)],
  ["=MAX(0,5;x)", "decimal comma", "=MAX(0.5;x)", 0.5],
  ["1,000", "nothing if it groups thousands", "1000", 1000],
  ["1 000", "remove the space", "1000", 1000],
  ["x[1] + x[2]", "write x and y", "x + y", x + y],
  ["x[[1]]", "write x and y", "x", x],
  ["x => 0.5", "write >=", "x >= 0.5", 0],
  ["1.5 x 10^-3", "write * for “times”", "1.5 * 10^-3", 0.0015],
  ["max([x, y])", "arguments no list", "max(x, y)", y],
  ["2*ones(size(x))", "write 1", "2*1", 2],
  ["Which[x<0,1,True,2]", "write it with the known ones", "If[x<0,1,2]", 2],
  ["p[0]", "write x and y", "x", x],
  ["x.y", "write * for a product", "x*y", x * y],
  ["self.k", "drop the point and the name before it", "k", k],
  ["(y, -x)", "give each component its own", "-x", -x],
  ["5%", "as 0.05", "0.05", 0.05],
  ["5% - x", "as 0.05", "0.05 - x", 0.05 - x],
  ["x // 0.2", "floor(a/b)", "floor(x/0.2)", floor(x / 0.2)],
  ["sin(30°)", "30*pi/180", "sin(30*pi/180)", 0.5],
  ["300 K", "leave it out if it is a unit", "300", 300],
  ["3!", "write the product out", "3*2", 6],
  ["|x - y", "add “|”", "|x - y|", y - x],
  ["x - y|", "write abs(…)", "abs(x - y)", y - x],
  ["(x + 1]", "write “)”", "(x + 1)", x + 1],
  ["2 if x < 1", "a if condition else b", "2 if x < 1 else 3", 2],
  ["(x < 1 ? 2)", "condition ? a : b", "(x < 1 ? 2 : 3)", 2],
  ["np.piecewise(x, [x < 1], [2, 3])", "condition ? a : b", "x < 1 ? 2 : 3", 2],
  ["sinc(x)", "sin(a)/a", "sin(x)/x", sin(x) / x],
  ["sqr(x)", "(…)^2", "(x)^2", x * x],
  ["int(-y)", "trunc(…)", "trunc(-y)", 0],
  ["np.linalg.norm(x)", "hypot(a, b)", "hypot(x, y)", hypot(x, y)],
  ["on_boundary && near(x[0], 0.3)", "write true", "true && near(x[0], 0.3)", 1],
  [
    JSON.parse(String.raw`"\frac{x}{2}"`),
    "each backslash twice",
    JSON.parse(String.raw`"\\frac{x}{2}"`),
    x / 2,
  ],
])("%s is refused with “%s”, which works", (text, advice, followed, value) => {
  expect(check(text).fault.reason).toContain(advice);
  expect(valueOf(followed)).toBeCloseTo(value, 13);
});

test("the pulse that is offered for Dirac's delta holds an amount of 1, and no slider is offered", () => {
  const { fault, unknownNames } = check("DiracDelta(x)");
  const pulse = readCoefficient("", /such as (.*) \(position/.exec(fault.reason)[1], PARAMETERS);
  const heights = Array.from({ length: 201 }, (_, i) => pulse.at((i - 100) / 1000, 0));
  expect(heights.reduce((sum, height) => sum + height) / 1000).toBeCloseTo(1, 12);
  expect(unknownNames[0].couldBeParameter).toBe(false);
});

test("a parameter hides the function of its name, but not the library's", () => {
  const read = (text) => readCoefficient("", text, new Map([["pow", 5]])).at(2, 0);
  expect(read("pow(x+1)")).toBe(15);
  expect(() => read("pow(x, 3)")).toThrow(/is a parameter here; rename it/);
  expect(read("np.pow(x, 3) + pow")).toBe(13);
});

test("the left side of an equation is dropped from a quantity, but never from a condition", () => {
  expect(valueOf("s = 0.5")).toBe(0.5);
  expect(check("s = 0.5", "boundary[0].where").fault.reason).toContain("“s” is not a known name");
  expect(check("s = 0.5 ? 1 : 2").fault.reason).toContain("“s” is not a known name");
});

test("where no case holds, the formula has no value", () => {
  expect(() => valueOf("Piecewise((1, x > 1))")).toThrow(/no value at/);
});

describe("the limits hold for every notation", () => {
  test.each(["√", "\\frac ", "\\sqrt{", "ln ", "not ", "|", "[", "1 if x else ", "sin^", "pow("])(
    "%s, over and over",
    (piece) => {
      const text = `${piece.repeat(LIMITS.formulaDepth + 20)}x`;
      expect(() => valueOf(text)).toThrow(/nested more than/);
    },
  );

  test("functions that use their argument twice", () => {
    expect(() => valueOf(`${"round(".repeat(90)}x${")".repeat(90)}`)).toThrow(/too large/);
  });
});

test("r may be the distance from the origin, or the radius of a body of revolution", () => {
  const [{ fixes }] = check("1/r").unknownNames;
  expect(fixes.map(({ formula }) => valueOf(formula))).toEqual(
    [1 / hypot(x, y), 1 / x].map((value) => expect.closeTo(value, 12)),
  );
});

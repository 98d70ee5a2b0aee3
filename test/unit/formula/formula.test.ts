import fc from "fast-check";
import katex from "katex";
import { describe, expect, test } from "vitest";
import { formulaTree, readCoefficient } from "../../../src/formula/coefficient.ts";
import { asEvaluator, compile } from "../../../src/formula/compile.ts";
import { FormulaError } from "../../../src/formula/syntax.ts";
import { toTex } from "../../../src/formula/tex.ts";
import { InputError, LIMITS } from "../../../src/index.ts";

const POINT = { x: 0.7, y: -1.3, t: 2 };
const PARAMETERS = new Map([
  ["eps", 0.01],
  ["k_1", 3],
  ["λ", 0.5],
  ["Pe2", 40],
]);

function valueOf(text, x = 0) {
  return readCoefficient("formula", text, PARAMETERS).at(x, 0);
}

function render(text) {
  return katex.renderToString(toTex(formulaTree(text, PARAMETERS)), {
    throwOnError: true,
    strict: "ignore",
  });
}

test.each([
  ["-x^2", 3, -9],
  ["−x²", 3, -9],
  ["2^-2*4", 0, 1],
  ["2^3^2", 0, 512],
  ["2**3", 0, 8],
  ["x(x+1)", 2, 6],
  ["2x", 2, 4],
  ["1e+3", 2, 1000],
  ["2·π", 2, 2 * Math.PI],
  ["SIN(0)", 2, 0],
  ["1/2x", 3, 1.5],
  ["2 sin(pi x)", 0.5, 2],
  ["2e", 0, 2 * Math.E],
  ["2eps", 0, 0.02],
  ["2exp(x)", 0, 2],
  ["0 < x < 1", 2, 0],
  ["0 < x <= 2 < 3", 2, 1],
  ["x > 1 && !(x > 3) || 0", 2, 1],
  ["x < 1 ? 5 : x < 3 ? 6 : 7", 2, 6],
  ["x > 0 ? sqrt(x) : 0", -1, 0],
  ["max(1, x, 3) + atan2(0, 1)", 5, 5],
  ["log(e) + ln(e)", 0, 2],
  ["erf(x)", 1, 0.8427007929497149],
  ["erf(x)", -3, -0.9999779095030014],
])("%s at x = %f is %f", (text, x, expected) => {
  expect(valueOf(text, x)).toBeCloseTo(expected, 13);
});

test("the typeset form shows how 1/2x was read", () => {
  expect(toTex(formulaTree("1/2x", PARAMETERS))).toBe(String.raw`\frac{1}{2}\,x`);
});

test.each([
  ["a decimal comma", "0,5", /decimal comma/, 2],
  ["a decimal comma in a call", "sin(0,5)", /decimal comma/, 6],
  ["a property of every object", "constructor", /not a known name/, 1],
  ["a member access", "x.y", /has no meaning/, 2],
  ["a product with no sign", "xy", /write x\*y/, 1],
  ["an open bracket", "2(x+1", /never closed/, 2],
  ["a missing operand", "x +", /missing at the end/, 4],
  ["an empty text", " ", /empty/, 2],
  ["a function with no bracket", "sin*x", /write sin\(…\)/, 1],
  ["100,000 opening brackets", "(".repeat(100_000), /longer than/, LIMITS.formulaLength + 1],
  ["1,000 opening brackets", "(".repeat(1000), /nested/, LIMITS.formulaDepth + 1],
  ["1,000 minus signs", "-".repeat(1000), /nested/, LIMITS.formulaDepth + 1],
  ["chains within chains", `${"0<(".repeat(45)}x${")<2".repeat(45)}`, /chain/, 141],
])("%s is refused briefly, with its position", (_name, text, cause, position) => {
  const read = () => valueOf(text);
  expect(read).toThrow(InputError);
  expect(read).toThrow(cause);
  expect(read).toThrow(new RegExp(`^formula: .{10,100} \\(position ${position}\\)$`));
});

/** A formula as text, with its value at POINT worked out alongside and how tightly it binds. */
const formula = fc.letrec((tie) => {
  const TIGHTEST = 5;
  const bracketed = ({ text, binding }, least) => (binding < least ? `(${text})` : text);
  const operator = (symbols, binding, apply) =>
    fc.tuple(tie("any"), fc.constantFrom(...symbols), tie("any")).map(([a, symbol, b]) => ({
      text: `${bracketed(a, binding)}${symbol}${bracketed(b, binding + 1)}`,
      value: apply(a.value, b.value),
      binding,
    }));
  const names = [...Object.entries(POINT), ...PARAMETERS, ["pi", Math.PI]];
  const leaf = fc
    .oneof(
      fc.constantFrom(...names),
      fc.constantFrom(0, 2, 3, 0.25, 1e-7, 2.5e21).map((value) => [String(value), value]),
    )
    .map(([text, value]) => ({ text, value, binding: TIGHTEST }));
  return {
    any: fc.oneof(
      { maxDepth: 5, depthIdentifier: "formula" },
      leaf,
      operator(["+", " + "], 1, (a, b) => a + b),
      operator(["-", " − "], 1, (a, b) => a - b),
      operator(["*", "·"], 2, (a, b) => a * b),
      operator(["/"], 2, (a, b) => a / b),
      tie("any").map((a) => ({ text: `-${bracketed(a, 3)}`, value: -a.value, binding: 3 })),
      fc.tuple(tie("any"), tie("any")).map(([a, b]) => ({
        text: `${bracketed(a, TIGHTEST)}^${bracketed(b, 3)}`,
        value: b.value === 2 ? a.value * a.value : a.value ** b.value,
        binding: 4,
      })),
      fc.tuple(tie("any"), tie("any")).map(([a, b]) => ({
        text: `${bracketed(a, 2)} (${b.text})`,
        value: a.value * b.value,
        binding: 2,
      })),
      fc
        .tuple(fc.constantFrom("sin", "exp", "sqrt", "abs", "floor"), tie("any"))
        .map(([name, a]) => ({
          text: `${name}(${a.text})`,
          value: Math[name](a.value),
          binding: TIGHTEST,
        })),
      fc.tuple(tie("any"), tie("any")).map(([a, b]) => ({
        text: `(${a.text} <= ${b.text} ? 1 : ${b.text})`,
        value: a.value <= b.value ? 1 : b.value,
        binding: TIGHTEST,
      })),
    ),
  };
}).any;

describe("random formulas", () => {
  test("have the value of the tree that they were written from, and can be typeset", () => {
    const property = fc.property(formula, ({ text, value }) => {
      const evaluate = asEvaluator(compile(formulaTree(text, PARAMETERS), PARAMETERS));
      expect(evaluate(POINT.x, POINT.y, POINT.t)).toBe(value);
      render(text);
    });
    fc.assert(property, { seed: 1973, numRuns: 400 });
  });

  test("any jumble is either read and typeset, or refused with a place in the text", () => {
    const pieces = [..."xe2.,()+-*/^<=!?:_ ²π·é中𝑥ß\\{$%", "sin", "max(", "&&", "||", "1e9", "Pe"];
    const jumble = fc.array(fc.constantFrom(...pieces), { maxLength: 7 });
    const property = fc.property(jumble, (chosen) => {
      const text = chosen.join("");
      try {
        render(text);
      } catch (error) {
        if (!(error instanceof FormulaError)) throw error;
        expect(error.span.end).toBeLessThanOrEqual(text.length);
      }
    });
    fc.assert(property, { seed: 1973, numRuns: 10_000 });
  });
});

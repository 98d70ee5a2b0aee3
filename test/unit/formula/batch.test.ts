import { expect, it } from "vitest";
import { readCoefficient } from "../../../src/formula/coefficient.ts";

const x = Float64Array.of(-0.75, 0, 0.3, 2, NaN);
const y = Float64Array.of(0.5, 0.25, -1, 3, NaN);
const batch = { x, y, t: 0.4, count: 4 };
const read = (formula: string) => readCoefficient("f", formula, new Map([["a", 3]]));

it.each([
  "x",
  "a",
  "-2x(1-y^2)",
  "(x + t) / (y - a^2) + x^3",
  "sin(pi x) exp(-y) - sqrt(abs(x))",
  "x > 0 ? log(x) : max(x, y, t)",
  "(x < y) * y",
])("gives the same values for %s on a batch as point by point", (formula) => {
  const { at, onBatch } = read(formula);
  const expected = x.subarray(0, 4).map((_, i) => at(x[i], y[i], batch.t));
  expect(onBatch(batch)().subarray(0, 4)).toEqual(expected);
});

it("names the point of a batch at which a formula fails", () => {
  expect(read("1/x").onBatch(batch)).toThrow(/infinite at \(0, 0.25\)/);
});

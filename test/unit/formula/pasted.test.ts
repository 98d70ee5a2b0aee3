import { readFileSync } from "node:fs";
import katex from "katex";
import { describe, expect, test } from "vitest";
import { readCoefficient } from "../../../src/formula/coefficient.ts";
import { notesOn } from "../../../src/formula/notes/notes.ts";
import { readFormula } from "../../../src/formula/parse.ts";
import { scaledFormula, withValueFor } from "../../../src/formula/rewrite.ts";
import { toTex } from "../../../src/formula/tex.ts";

const pasted = JSON.parse(readFileSync(new URL("pasted.json", import.meta.url), "utf8"));
const parameters = new Map<string, number>(Object.entries(pasted.parameters));
const read = (text) => readCoefficient("problem.source", text, parameters);

function expectValue(actual, expected) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-12 * Math.abs(expected));
}

describe.each(Object.entries<[string, ...number[]][]>(pasted.formulas))(
  "from %s",
  (_from, rows) => {
    test.each(rows)("%s", (text, ...values) => {
      const { at, onBatch, tree } = read(text);
      const doubled = read(scaledFormula(text, 2, parameters));
      pasted.points.forEach(([x, y, t], index) => {
        const value = values[index];
        expectValue(at(x, y, t), value);
        expectValue(
          onBatch({ x: Float64Array.of(x), y: Float64Array.of(y), t, count: 1 })()[0],
          value,
        );
        expectValue(doubled.at(x, y, t), 2 * value);
        expectValue(read(withValueFor(text, "y", y, parameters)).at(x, NaN, t), value);
      });
      katex.renderToString(toTex(tree), { throwOnError: true, strict: "ignore" });
    });
  },
);

test("only the spellings with a second meaning get a note", () => {
  const texts = Object.values<string[][]>(pasted.formulas)
    .flat()
    .map(([text]) => text);
  const noted = texts.filter((text) => notesOn(readFormula(text, parameters), false).length > 0);
  expect(noted).toEqual(["y % 0.25", "0.5f * x + 1e-3f", "const f = x => x % 0.25;"]);
});

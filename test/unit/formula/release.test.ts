import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { isReservedName } from "../../../src/formula/builtins.ts";
import { readCoefficient } from "../../../src/formula/coefficient.ts";

const release = JSON.parse(readFileSync(new URL("release.json", import.meta.url), "utf8"));
const parameters = new Map<string, number>(Object.entries(release.parameters));

test("a parameter may still have the name of a newer function, keyword or constant", () => {
  expect([...parameters.keys()].filter(isReservedName)).toEqual([]);
});

test("formulas in such parameters keep the values that the first release gave them", () => {
  const [x, y, t] = release.point;
  for (const [text, value] of Object.entries<number>(release.formulas)) {
    expect(readCoefficient("", text, parameters).at(x, y, t), text).toBeCloseTo(value, 14);
  }
});

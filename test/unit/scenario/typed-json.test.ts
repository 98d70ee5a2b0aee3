import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../src/core/input-error.ts";
import { decodeText, readScenarioOrLink } from "../../../src/catalog/file.ts";
import { parseTypedJson } from "../../../src/catalog/typed-json/parse.ts";

const fault = (name) => readFileSync(`test/fixtures/faults/${name}.json`, "utf8");
const valueOf = (text) => parseTypedJson(text).value;

describe("a typed file", () => {
  test("that is strict JSON is read as JSON.parse reads it", () => {
    const withoutNulls = (_key, value) =>
      value?.constructor === Object
        ? Object.fromEntries(Object.entries(value).filter(([, entry]) => entry !== null))
        : value;
    const marks = fc.string({ unit: fc.constantFrom(..."\"“”'’\\,:}] #/*a\n") });
    const values = fc.array(fc.oneof(fc.jsonValue({ stringUnit: "binary" }), marks));
    const property = fc.property(values, fc.nat(2), (value, indent) => {
      const text = JSON.stringify(value, withoutNulls, indent);
      expect(parseTypedJson(text)).toEqual({ value: JSON.parse(text), warnings: [] });
    });
    fc.assert(property, { numRuns: 500 });
  });

  test.each([
    ['// note\n{ /* "a": 1, */ "a": 2 // two\n, # three\n"b": 3/**/}', { a: 2, b: 3 }],
    ['{"a": [1, 2,], }', { a: [1, 2] }],
    ["{“a”: “b”, „c“: ‘d’, «e»: 1}", { a: "b", c: "d", e: 1 }],
    ['{“a": "b”, "c": "d”}', { a: "b", c: "d" }],
    ["{'on': 'entrée d'air', ‘to’: ‘l’eau’}", { on: "entrée d'air", to: "l’eau" }],
    ['{"a": "the “hot”, wall",}', { a: "the “hot”, wall" }],
    ["{kind: fractional-step, $schema = 'x'}", { kind: "fractional-step", $schema: "x" }],
    ["[.05, -.5, +1, 5., 1.e-3, −2, 1e–3, 1_000]", [0.05, -0.5, 1, 5, 1e-3, -2, 1e-3, 1000]],
    ['\ufeff{\u00a0"a"\u202f:\u200b1\u00a0，"b"：2}', { a: 1, b: 2 }],
    ["{'a': True, 'b': FALSE, 'c': None, 'd': (0, 1)}", { a: true, b: false, d: [0, 1] }],
    ['```json\n{"a": 1}\n```', { a: 1 }],
    ["export const scenario = { a: 1 };", { a: 1 }],
    [
      String.raw`["\sin(\pi x)\frac{x}{2}", "\\tan"]`,
      [String.raw`\sin(\pi x)\frac{x}{2}`, "\\tan"],
    ],
  ])("%j is read", (text, value) => expect(valueOf(text)).toEqual(value));

  test.each([
    ['{\n"a": 1\n"b": 2}', /line 2, column 7: a comma is missing/],
    ['{"on": ["left" "right"]}', /column 15: a comma is missing/],
    ['{\r\n"a": 0,05}', /line 2, column 7: this looks like a decimal comma/],
    ["[0,05]", /decimal comma/],
    ['{\r"a": "b,\r"c": 1}', /line 2, column 6: this quote is not closed/],
    ['{"a" 1}', /column 2: no colon follows the key “a”/],
    ['{"a": }', /column 7: a value is missing/],
    ["[1,,2]", /column 4: a value is missing/],
    ['{"a": 1,, "b": 2}', /column 9: .* remove this comma/],
    ['{"a": 2*x}', /column 7: .* put a formula or other text in quotes/],
    ['{"a": sin(x)}', /column 7: .* in quotes/],
    ["[1 -2]", /column 2: .* in quotes/],
    ['{"a": NaN}', /NaN is not a finite number/],
    ['{"a": 1e999}', /1e999 is not a finite number/],
    ['{\n"a": [1,\n2}', /line 3, column 2: } comes before the \[ of line 2 is closed/],
    ['{"a": [1,\n"b": 2}', /line 2, column 1: a key stands in a list/],
    ['{\n"a": {"b": 1}', /the file ends before the { of line 1 is closed/],
    ['{"a": 1}},', /column 9: more follows/],
    ["{ /* a", /column 3: this comment never ends/],
    ["version: 1", /starts with {/],
    ["[".repeat(100_000), /nested more than 100 deep/],
  ])("is refused with the place and the cause (%#)", (text, cause) => {
    expect(() => valueOf(text)).toThrow(cause);
  });

  test("is read or refused, whatever is typed into it", () => {
    const text = fault("json-no-line");
    const slip = fc.string({ unit: fc.constantFrom(..."\"“'\\,:{}[]()#/*-.0e\n"), maxLength: 3 });
    const property = fc.property(fc.nat(text.length), fc.nat(3), slip, (at, lost, typed) => {
      try {
        valueOf(text.slice(0, at) + typed + text.slice(at + lost));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/line \d+, column \d+/);
      }
    });
    fc.assert(property, { numRuns: 1000 });
  });

  test("cannot reach a prototype", () => {
    expect(Object.keys(valueOf('{"__proto__": {"version": 1}}'))).toEqual(["__proto__"]);
  });

  test("may have kinds in capitals and numbers in quotes", () => {
    const text = fault("json-no-line");
    const typed = text
      .replace('"version": 1', '"version": "1"')
      .replace("0.05", '"0.05"')
      .replace('"grid", "cells": [4, 4]', '"Grid ", "cells": ["4", "4"]');
    expect(readScenarioOrLink(typed)).toEqual(readScenarioOrLink(text));
  });

  test("in a legacy code page is refused with the line", () => {
    const bytes = Buffer.from(fault("json-no-line").replace("Warm", "Tiède"), "latin1");
    expect(() => decodeText(bytes)).toThrow(/line 3 .* save it again as UTF-8/);
  });

  test("may quote a link in a comment", () => {
    const { scenario, warnings } = readScenarioOrLink(`// From #s=abc\n${fault("json-no-line")}`);
    expect([scenario.problem.source, scenario.boundary.length]).toEqual([1.5, 2]);
    expect(warnings).toBeUndefined();
  });
});

describe("a repeated key", () => {
  test("keeps its last value, with a warning", () => {
    const { scenario, warnings } = readScenarioOrLink(fault("duplicate-key"));
    expect(scenario.problem.source).toBe(0);
    expect(warnings).toEqual([
      expect.stringMatching(/problem\.source is written twice, on line 7/),
    ]);
  });

  test("is named with its lines, however it is quoted", () => {
    const { warnings } = parseTypedJson('{"b": [{}, {"on": 1,\non: 2}], "on": 3}');
    expect(warnings).toEqual([expect.stringMatching(/b\[1\]\.on .* on lines 1 and 2/)]);
  });
});

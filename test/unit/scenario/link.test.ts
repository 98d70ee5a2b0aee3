import { deflateRawSync, deflateSync, inflateRawSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  createLink,
  exampleScenario,
  InputError,
  LIMITS,
  readLink,
  readScenario,
} from "../../../src/index.ts";
import { EXAMPLES } from "../../../src/examples/table.ts";
import { decodeText, readScenarioOrLink } from "../../../src/catalog/file.ts";
import { scenarioText } from "../../../src/scenario/scenario-text.ts";
import { DEFAULT_VIEW } from "../../../src/scenario/view.ts";
import { boundedProblem } from "../../support/random-problems.ts";

const BASE = "https://example.org/peclet/";
const ROOM = exampleScenario("room");
const LINK = createLink(ROOM, DEFAULT_VIEW, BASE);

/** A link written by zlib, whose own stream ends in the Adler-32 checksum of its input. */
function foreignLink(text) {
  const deflated = deflateRawSync(text);
  const checksum = deflateSync(deflated).subarray(-4);
  return `#s=${Buffer.concat([deflated, checksum]).toString("base64url")}`;
}

describe("a link", () => {
  test.each(EXAMPLES)("carries the example $id and its view", ({ scenario, view }) => {
    expect(readLink(createLink(scenario, view, BASE))).toEqual({ scenario, view });
  });

  test("carries any scenario, title and number exactly", () => {
    const title = fc.string({ unit: "binary", maxLength: 40 });
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    const property = fc.property(boundedProblem, title, number, (draft, title, value) => {
      const scenario = readScenario({ ...draft, title, parameters: { a: { value } } });
      const link = createLink(scenario, { ...DEFAULT_VIEW, moment: value }, BASE);
      expect(link).toMatch(/^https:[^#]+#s=[\w-]+$/);
      expect(readLink(link)).toEqual({ scenario, view: { ...DEFAULT_VIEW, moment: value } });
    });
    fc.assert(property, { seed: 1951, numRuns: 200 });
  });

  test("is plain deflate, which zlib reads and writes", () => {
    const bytes = Buffer.from(LINK.split("#s=")[1], "base64url");
    expect(JSON.parse(inflateRawSync(bytes.subarray(0, -4))).scenario).toEqual(ROOM);
    expect(readLink(foreignLink(JSON.stringify({ scenario: ROOM }))).scenario).toEqual(ROOM);
  });

  test.each([500, LIMITS.vertices])("carries an outline of %i vertices", (count) => {
    const points = Array.from({ length: count }, (_, i) => [Math.cos(i / 800), Math.sin(i / 800)]);
    const domain = { kind: "shapes", shapes: [{ name: "arc", kind: "polygon", points }] };
    expect(readLink(createLink({ ...ROOM, domain })).scenario.domain).toEqual(domain);
  });

  test.each([`${LINK}.`, `(${LINK})`, `<${LINK}>\r\n`, LINK.replace(/(.{70})/g, "$1\n")])(
    "opens after a chat or mail program has touched it (%#)",
    (touched) => expect(readLink(touched).scenario).toEqual(ROOM),
  );

  test("is called damaged wherever it is cut short", () => {
    for (let end = LINK.indexOf("=") + 1; end < LINK.length; end++) {
      expect(() => readLink(LINK.slice(0, end))).toThrow(/^This link is damaged/);
    }
  });

  test("is called damaged when a character is changed", () => {
    const place = fc.integer({ min: LINK.indexOf("=") + 1, max: LINK.length - 2 });
    const property = fc.property(place, fc.constantFrom(..."Aaz09-_"), (index, character) => {
      fc.pre(LINK[index] !== character);
      const changed = LINK.slice(0, index) + character + LINK.slice(index + 1);
      expect(() => readLink(changed)).toThrow(/^This link is damaged/);
    });
    fc.assert(property, { seed: 1950, numRuns: 500 });
  });

  test.each([
    ["a newer version", createLink({ ...ROOM, version: 2, novelty: 1 }), /newer Peclet/],
    ["too much once unpacked", foreignLink(" ".repeat(5e7)), /unpacks to more than/],
    ["too many characters", `#s=${"A".repeat(LIMITS.linkLength + 4)}`, /longer than/],
    ["no scenario", foreignLink("null"), /^scenario: this is missing/],
  ])("with %s is refused", (_name, link, cause) => {
    expect(() => readLink(link)).toThrow(InputError);
    expect(() => readLink(link)).toThrow(cause);
  });

  test("that could not be opened is not made", () => {
    const rule = { on: "all", kind: "robin", alpha: "1+".repeat(999), value: "1+".repeat(999) };
    expect(() => createLink({ ...ROOM, boundary: Array(1000).fill(rule) })).toThrow(/larger than/);
  });
});

describe("a file", () => {
  const scenario = { ...ROOM, title: "Péclet ε <img src=x onerror=…>" };
  const text = scenarioText(scenario);
  const read = (bytes) => readScenarioOrLink(decodeText(bytes)).scenario;

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${text}`)],
    ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["UTF-16 LE with a mark", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16 BE with a mark", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16 LE with no mark", Buffer.from(text, "utf16le")],
    ["the form of a link", Buffer.from(`${createLink(scenario)}\n`)],
  ])("in %s is read", (_name, bytes) => expect(read(bytes)).toEqual(scenario));

  test.each([
    ["is empty", Buffer.alloc(0), /empty/],
    ["is in a legacy code page", Buffer.from(text, "latin1"), /save it again as UTF-8/],
    ["lacks a value", Buffer.from('{\n"version": 1,\n"title": }'), /not valid JSON on line 3/],
    ["is too large", Buffer.alloc(LIMITS.scenarioBytes + 1, " "), /larger than/],
  ])("that %s is refused", (_name, bytes, cause) => expect(() => read(bytes)).toThrow(cause));
});

import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkFormulas, checkScenario } from "../../../src/catalog/catalog.ts";
import { readCoefficient } from "../../../src/formula/coefficient.ts";
import { toTex } from "../../../src/formula/tex.ts";
import {
  createLink,
  exampleScenario,
  InputError,
  readGmsh,
  readLink,
  readScenario,
  solve,
} from "../../../src/index.ts";
import { FORMATS, squareModel, writeGmsh } from "../../support/gmsh.ts";
import { scenarioWith, valueOn } from "../../support/solving.ts";

const SEED = 2009;
const LONGEST_MESSAGE = 700;
const MODEL = squareModel({ n: 2, isQuad: (i) => i === 0 });

const NUMBERS = ["0", "-1", "1e9", "4294967296", "1e308", "1e-320", "NaN", "0.5"];
const WORDS = ["$Nodes", "$EndNodes", "$Entities", "\n", '"', "null", "[", "{}", "__proto__"];
const SYMBOLS = [..."()^-?:,!²π·", "sin", "&&", "(".repeat(500), "x^".repeat(500)];
const piece = fc.oneof(
  fc.constantFrom(...NUMBERS, ...WORDS, ...SYMBOLS).map((text) => Buffer.from(text)),
  fc.constantFrom(...NUMBERS).map((text) => Buffer.from(text)),
  fc.uint8Array({ maxLength: 8 }),
);

/** One to three changes: overwritten, inserted, removed or doubled bytes, or a replaced number. */
function mutationsOf(original) {
  const change = fc.record({
    kind: fc.constantFrom("overwrite", "insert", "remove", "double", "number"),
    at: fc.noBias(fc.nat(original.length)),
    span: fc.integer({ min: 1, max: 40 }),
    piece,
  });
  return fc
    .array(change, { minLength: 1, maxLength: 3 })
    .map((changes) => changes.reduce(mutate, Buffer.from(original)));
}

function mutate(bytes, { kind, at, span, piece: inserted }) {
  const [head, tail] = [bytes.subarray(0, at), bytes.subarray(at)];
  if (kind === "overwrite") return Buffer.concat([head, inserted, tail.subarray(inserted.length)]);
  if (kind === "insert") return Buffer.concat([head, inserted, tail]);
  if (kind === "remove") return Buffer.concat([head, tail.subarray(span)]);
  if (kind === "double") return Buffer.concat([head, tail.subarray(0, span), tail]);
  const changed = tail.toString("latin1").replace(/[\d.]+/, NUMBERS[span % NUMBERS.length]);
  return Buffer.concat([head, Buffer.from(changed, "latin1")]);
}

/** Each mutation must be read, or refused by a short InputError. Both must happen. */
async function fuzz(original, numRuns, read) {
  const outcomes = new Set();
  const property = fc.asyncProperty(mutationsOf(original), async (bytes) => {
    try {
      await read(bytes);
      outcomes.add("read");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message.length).toBeLessThan(LONGEST_MESSAGE);
      outcomes.add("refused");
    }
  });
  await fc.assert(property, { seed: SEED, numRuns });
  return outcomes;
}

const BOTH = new Set(["read", "refused"]);

test.each(FORMATS)("a mutated Gmsh file is solved or refused, in %o", async (format) => {
  const outcomes = await fuzz(writeGmsh(MODEL, format), 250, async (bytes) => {
    const scenario = scenarioWith({ ...readGmsh(bytes), boundary: [valueOn("all", 1)] });
    const { summary } = await solve(scenario);
    expect(summary.fields.u.max).toBeCloseTo(1);
  });
  expect(outcomes).toEqual(BOTH);
});

/** A link with a true checksum, so that the damage gets past it. */
function linkAround(deflated) {
  let [sum, sumOfSums] = [1, 0];
  for (const byte of deflated) {
    sum = (sum + byte) % 65521;
    sumOfSums = (sumOfSums + sum) % 65521;
  }
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32BE(sumOfSums * 65536 + sum);
  return `#s=${Buffer.concat([deflated, checksum]).toString("base64url")}`;
}

function openLink(link) {
  const { scenario } = readLink(link);
  checkScenario(scenario);
  checkFormulas(scenario);
  return scenario;
}

const EXAMPLE = exampleScenario("double-glazing");
const EXAMPLE_JSON = JSON.stringify({ scenario: EXAMPLE, view: { mode: "map" } });

test("a link is opened or refused, whichever of its layers is mutated", async () => {
  await fuzz(createLink(readScenario(EXAMPLE)), 250, (bytes) => openLink(bytes.toString()));
  await fuzz(deflateRawSync(EXAMPLE_JSON), 250, (bytes) => openLink(linkAround(bytes)));
  const outcomes = await fuzz(EXAMPLE_JSON, 300, (json) =>
    openLink(linkAround(deflateRawSync(json))),
  );
  expect(outcomes).toEqual(BOTH);
});

test("a link with a mutated mesh is solved or refused", async () => {
  const json = JSON.stringify({ scenario: scenarioWith(readGmsh(writeGmsh(MODEL))) });
  const solveLink = (bytes) => solve(openLink(linkAround(deflateRawSync(bytes))));
  expect(await fuzz(json, 300, solveLink)).toEqual(BOTH);
});

test.each(["2y(1-x^2) + eps sin(pi x)", "x > 0.5 && !(y <= 1e-3) ? atan2(y, x) : −x² / max(1, t)"])(
  "a mutation of %s has a finite value and is typeset, or is refused",
  async (formula) => {
    const outcomes = await fuzz(formula, 1500, (bytes) => {
      const coefficient = readCoefficient("source", bytes.toString(), new Map([["eps", 0.1]]));
      expect(Number.isFinite(coefficient.at(0.3, 0.7))).toBe(true);
      expect(toTex(coefficient.tree)).not.toBe("");
    });
    expect(outcomes).toEqual(BOTH);
  },
);

// The fixtures are what version 1 wrote. They are never regenerated: a reader must cope with them.
// Only an `l2` in links.json may change, when a wrong result is corrected.
import { readFileSync } from "node:fs";
import { inflateRawSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { fromJSONSchema } from "zod";
import { exampleIds, exampleScenario, readLink, solve } from "../../../src/index.ts";
import { readScenarioOrLink } from "../../../src/catalog/file.ts";

const fixture = (name) => readFileSync(`test/fixtures/version-1/${name}.json`, "utf8");
const FROZEN = Object.entries(JSON.parse(fixture("links")));

describe.each(FROZEN)("version 1's %s", (name, { link, view, nodes, l2 }) => {
  const scenario = JSON.parse(fixture(name));

  test("opens whole from its link and from its file", () => {
    expect(readLink(link)).toMatchObject({ scenario, view });
    expect(readScenarioOrLink(fixture(name)).scenario).toMatchObject(scenario);
  });

  test("still means the same problem", async () => {
    const { summary } = await solve(readLink(link).scenario);
    expect(summary.nodes).toBe(nodes);
    expect(Object.values(summary.fields)[0].l2 / l2).toBeCloseTo(1, 5);
  });
});

const EXAMPLE_LINKS = Object.entries(JSON.parse(fixture("example-links")));

test.each(EXAMPLE_LINKS)("version 1's link to the example %s opens whole", (_, link) => {
  const payload = Buffer.from(link.split("#s=")[1], "base64url");
  const written = JSON.parse(inflateRawSync(payload.subarray(0, -4)).toString());
  expect(readLink(link)).toMatchObject(written);
});

describe("the published JSON Schema", () => {
  const schema = fromJSONSchema(JSON.parse(readFileSync("public/scenario.schema.json", "utf8")));
  const accepts = (document) => schema.safeParse(document).success;

  test("accepts every example and every file of version 1", () => {
    expect(exampleIds().filter((id) => !accepts(exampleScenario(id)))).toEqual([]);
    expect(FROZEN.filter(([name]) => !accepts(JSON.parse(fixture(name))))).toEqual([]);
  });

  test("refuses a missing domain and a misspelled one", () => {
    const { domain, ...rest } = exampleScenario("room");
    expect(accepts(rest)).toBe(false);
    expect(accepts({ ...rest, domain: { ...domain, kind: "shape" } })).toBe(false);
  });
});

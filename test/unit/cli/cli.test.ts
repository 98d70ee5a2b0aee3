import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { runCommand } from "../../../src/cli/commands.ts";
import { exampleIds, exampleScenario, InputError, solve } from "../../../src/index.ts";
import { scenarioWith } from "../../support/solving.ts";

// These tests run the built command, so `npm run build` must come first.
const MAIN = fileURLToPath(new URL("../../../dist/lib/cli/main.js", import.meta.url));

const folder = mkdtempSync(join(tmpdir(), "peclet-"));
afterAll(() => rmSync(folder, { recursive: true }));

function peclet(args, input = "") {
  return spawnSync(process.execPath, [MAIN, ...args], { input, encoding: "utf8" });
}

test("a file, standard input, an example and a link all give the library's summary", async () => {
  const scenario = exampleScenario("double-glazing");
  const { summary } = await solve(scenario);
  const file = join(folder, "double glazing.json");
  writeFileSync(file, `\ufeff${JSON.stringify(scenario)}`, "utf16le");
  const link = peclet(["link", file, "--base", "https://example.org/a/"]).stdout.trim();
  expect(link).toMatch(/^https:\/\/example\.org\/a\/#s=[\w-]+$/);

  for (const source of [file, "-", "example:double-glazing", `${link}).`]) {
    const input = source === "-" ? JSON.stringify(scenario) : "";
    const { status, stdout, stderr } = peclet(["solve", source, "--json"], input);
    expect([status, stderr]).toEqual([0, ""]);
    expect(JSON.parse(stdout)).toEqual({ ...summary, milliseconds: expect.any(Object) });
  }
});

test("without --json the summary is for a reader", () => {
  expect(peclet(["solve", "example:layer-1d"]).stdout).toMatch(/^Layer in 1D\nMethod +Galerkin\n/);
});

test("the examples are listed one a line", () => {
  expect(peclet(["examples"]).stdout).toBe(`${exampleIds().join("\n")}\n`);
});

test("an iteration that does not converge exits with 1, and still prints its summary", () => {
  const scenario = { ...exampleScenario("skew-wind"), method: { kind: "afc", maxIterations: 2 } };
  const { status, stdout } = peclet(["solve", "-", "--json"], JSON.stringify(scenario));
  expect(status).toBe(1);
  expect(JSON.parse(stdout).solver.converged).toBe(false);
});

test.each([
  [["solve", "-"], /not valid JSON/, "{"],
  [["slove\n"], /no command/, ""],
])("a refusal exits with 2 and one line (%#)", (args, cause, input) => {
  const { status, stdout, stderr } = peclet(args, input);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(cause);
  expect(stderr).toMatch(/^peclet: [^\n]+\n$/);
});

function fileWith(name, overrides) {
  writeFileSync(join(folder, name), JSON.stringify(scenarioWith(overrides)));
  return join(folder, name);
}

test.each([
  [["solve", fileWith("open.json", { problem: { source: "(" } })], /problem\.source: /],
  [["link", fileWith("stray.json", { colour: 1 })], /colour: unknown key/],
  [["solve", join(folder, "absent.json")], /no such file/],
  [["solve", folder], /folder/],
  [["solve", "example:absent"], /no example “absent”.*hemker/],
  [["solve", "https://example.org/#s=abcd"], /This link is damaged/],
  [["solve"], /one SOURCE/],
  [["solve", "example:room", "--jsno"], /--jsno/],
  [["--port", "eighty"], /not a port/],
])("a refusal names its cause (%#)", async (args, cause) => {
  const refusal = await runCommand(args).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toMatch(cause);
});

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

// These tests read the built declarations and schema, so `npm run build` must come first.
const pathTo = (file) => fileURLToPath(new URL(`../../../${file}`, import.meta.url));
const textOf = (file) => readFileSync(pathTo(file), "utf8");

/** The errors of a strict program that imports the package. */
function compile(source) {
  const file = pathTo("program.ts");
  const options = {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? source : ts.sys.readFile(name));
  return ts
    .getPreEmitDiagnostics(ts.createProgram([file], options, host))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

test("the docs' example is a ScenarioInput, and so is one that leaves out every default", () => {
  const [, example] = /```json\n(.*?)```/s.exec(textOf("docs/scenario.md"));
  const program = `
    import { createLink, exportScenario, readScenario, solve, sweep } from "peclet";
    import type { Scenario, ScenarioInput } from "peclet";

    const written: ScenarioInput = ${example};
    void [createLink(written), solve(written, { check: true }), sweep(written)];
    void exportScenario(written, "csv");

    const read: Scenario = readScenario(written);
    const kind: string = read.method.kind;
    const again: ScenarioInput = read;

    const mesh = { kind: "unstructured", size: 1, grading: [{ on: "all", size: 0.1 }] } as const;
    const flow = { kind: "flow", viscosity: 1 } as const;
    const bare = { version: 1, domain: { kind: "imported", sides: [] }, mesh, boundary: [] } as const;
    const wind = { ...flow, boundary: [], mesh };
    const others: ScenarioInput[] = [
      { ...bare, $schema: "scenario.schema.json", problem: flow },
      { ...bare, problem: { kind: "control", diffusivity: 1, wind, beta: 1, target: 1 } },
      // @ts-expect-error A diffusivity has no default.
      { ...bare, problem: { kind: "transport", wind } },
      // @ts-expect-error The key is misspelled.
      { ...bare, problem: { kind: "flow", viscosity: 1, densty: 1 } },
    ];`;
  expect(compile(program)).toEqual([]);
});

test("the schema has no default that the type does not know of", () => {
  const keys = new Set();
  JSON.parse(textOf("dist/site/scenario.schema.json"), (key, value) => {
    if (value?.default !== undefined) keys.add(key);
    return value;
  });
  const type = textOf("src/catalog/input.ts");
  expect(keys).toContain("absorption");
  expect([...keys].filter((key) => !type.includes(`"${key}"`))).toEqual([]);
});

import type * as z from "zod/mini";
import { InputError } from "../core/input-error.ts";
import { defaultMethod, fittingSolver } from "./catalog.ts";
import { type Scenario, SCENARIO_VERSION } from "../scenario/scenario.ts";
import { scenarioSchema, type WrittenScenario } from "./schema.ts";
import { viewSchema } from "./view-schema.ts";
import type { View } from "../scenario/view.ts";

/** Checks a document's form and fills in its defaults. Throws an InputError. */
export function readScenario(document: unknown): Scenario {
  const version = valueAt(document, ["version"]);
  if (typeof version === "number" && version > SCENARIO_VERSION) {
    throw new InputError(
      "version",
      `this scenario has version ${version}, but this release reads up to version ${SCENARIO_VERSION}; open it in a newer Peclet`,
    );
  }
  return completed(readWith(scenarioSchema, document, []));
}

function completed(written: WrittenScenario): Scenario {
  // A file may hold a view too, which is no part of its scenario.
  delete written.view;
  const method = written.method ?? defaultMethod(written.problem.kind);
  return { ...written, method, solver: written.solver ?? fittingSolver({ ...written, method }) };
}

export function readView(document: unknown): View {
  const { ghost, ...view } = readWith(viewSchema, document, ["view"]);
  return ghost ? { ...view, ghost: { ...ghost, scenario: completed(ghost.scenario) } } : view;
}

/** Throws an InputError that names the key, from `root` on, and what to write there. */
export function readWith<Value>(
  schema: z.ZodMiniType<Value>,
  document: unknown,
  root: string[],
): Value {
  const outcome = schema.safeParse(document);
  if (outcome.success) return outcome.data;
  // A misspelled key also leaves the right one missing; the misspelling is the cause.
  const { issues } = outcome.error;
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const path = [...root, ...issue.path];
  if (issue.code === "unrecognized_keys") {
    const key = keyOf([...path, issue.keys[0].slice(0, 60)]);
    throw new InputError(key, `unknown key; remove or rename it (expected ${issue.message})`);
  }
  const found = valueAt(document, issue.path);
  const cause = found === undefined ? "this is missing" : `${describe(found)} is not allowed here`;
  throw new InputError(keyOf(path) || "scenario", `${cause}; write ${issue.message}`);
}

function valueAt(document: unknown, path: readonly PropertyKey[]): unknown {
  let value = document;
  for (const step of path) {
    if (typeof value !== "object" || value === null) return undefined;
    value = Reflect.get(value, step);
  }
  return value;
}

function keyOf(path: readonly PropertyKey[]): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`));
  return steps.join("").replace(/^\./, "");
}

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (!Array.isArray(value))
    return typeof value === "object" && value ? "this object" : String(value);
  const isShort = value.length <= 4 && value.every((entry) => typeof entry !== "object");
  return isShort ? `[${value.map(describe).join(", ")}]` : `a list of ${value.length}`;
}

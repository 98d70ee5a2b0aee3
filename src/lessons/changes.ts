import { readScenario, readView } from "../catalog/read.ts";
import { InputError } from "../core/input-error.ts";
import { listedNames } from "../core/listed.ts";
import { withParameterValue } from "../scenario/parameters.ts";
import type { Scenario } from "../scenario/scenario.ts";
import type { SharedState, View } from "../scenario/view.ts";
import type { Changes } from "./lesson.ts";

// A scene is written as changes to an earlier one. Each function that applies changes has its
// inverse beside it, which finds them.

export function isMapping(value: unknown): value is Changes {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Without its entries that are undefined. */
export function compact(mapping: Changes): Changes {
  return Object.fromEntries(Object.entries(mapping).filter(([, value]) => value !== undefined));
}

function unlessEmpty(mapping: Changes): Changes | undefined {
  return Object.keys(mapping).length > 0 ? mapping : undefined;
}

/** As in RFC 7396, mappings merge and null removes. But one that names its `kind` is whole. */
function merged(base: unknown, change: unknown): unknown {
  if (!isMapping(base) || !isMapping(change) || "kind" in change) return change;
  const entries = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(change)) {
    if (value === null) entries.delete(key);
    else entries.set(key, merged(entries.get(key), value));
  }
  return Object.fromEntries(entries);
}

const spellings = new WeakMap<object, string>();

/**
 * JSON with its keys in order. The writer compares each step with every earlier one, and they share
 * most of their parts, which may be large. So each part is spelled only once.
 */
export function spelling(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(JSON.stringify(value));
  const known = spellings.get(value);
  if (known !== undefined) return known;
  const spellEntry = ([key, part]: [string, unknown]): string =>
    `${JSON.stringify(key)}:${spelling(part)}`;
  const text = isMapping(value)
    ? `{${Object.entries(compact(value)).map(spellEntry).sort().join()}}`
    : `[${Object.values(value).map(spelling).join()}]`;
  spellings.set(value, text);
  return text;
}

function isSame(a: unknown, b: unknown): boolean {
  return a === b || spelling(a) === spelling(b);
}

function difference(base: object, target: object): Changes {
  const [before, after] = [base, target].map((each) => new Map(Object.entries(each)));
  const keys = [...new Set([...after.keys(), ...before.keys()])];
  const changed = keys.filter((key) => !isSame(before.get(key), after.get(key)));
  return Object.fromEntries(changed.map((key) => [key, changeOf(before.get(key), after.get(key))]));
}

function changeOf(base: unknown, target: unknown): unknown {
  if (!isMapping(base) || !isMapping(target) || base.kind !== target.kind) return target ?? null;
  const change = difference(base, target);
  return "kind" in target && Object.values(change).includes(null) ? target : change;
}

/** `supg` stands for `{ kind: supg }`. */
function spelledOut(choice: unknown): unknown {
  return typeof choice === "string" ? { kind: choice } : choice;
}

function abbreviated(choice: unknown): unknown {
  return isMapping(choice) && Object.keys(compact(choice)).join() === "kind" ? choice.kind : choice;
}

/** Runs `read`, and gives what it refuses the key that the lesson writes for it. */
export function withKeys<Value>(read: () => Value, keyOf: (key: string) => string): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(keyOf(error.key), error.reason) : error;
  }
}

const OWN_KEYS =
  "example, from, after, scenario, values, cells, view, ghost, show, goal, answer, within, ask, define, also";

/** A key that the scenario does not know is more likely a slip for one of the lesson's own. */
function readChanged(base: Scenario, changes: Changes): Scenario {
  try {
    return readScenario(merged(base, changes));
  } catch (error) {
    if (!(error instanceof InputError && error.reason.startsWith("unknown key"))) throw error;
    if (!Object.hasOwn(changes, error.key)) throw error;
    throw new InputError(
      error.key,
      `unknown key here; a step has ${OWN_KEYS}, and a scenario's keys`,
    );
  }
}

function withValues(scenario: Scenario, values: unknown): Scenario {
  if (!isMapping(values)) throw new InputError("values", "write a mapping, such as { eps: 0.01 }");
  return Object.entries(values).reduce((changed, [name, value]) => {
    const key = `values.${name.slice(0, 60)}`;
    if (!Object.hasOwn(scenario.parameters, name)) {
      const names = Object.keys(scenario.parameters);
      const mend = names.length > 0 ? `it has ${listedNames(names)}` : "add it under parameters";
      throw new InputError(key, `the scenario has no such parameter; ${mend}`);
    }
    if (typeof value !== "number" || !Number.isFinite(value)) {
      throw new InputError(key, "write a number, such as 0.01 or 1e-6");
    }
    return withParameterValue(changed, name, value);
  }, scenario);
}

function withCells(scenario: Scenario, cells: unknown): Scenario {
  const { mesh } = scenario;
  if (mesh.kind !== "grid") throw new InputError("cells", "this mesh is no grid; change `mesh`");
  const counts = typeof cells === "number" ? mesh.cells.map(() => cells) : cells;
  const read = (): Scenario => readScenario({ ...scenario, mesh: { ...mesh, cells: counts } });
  return withKeys(read, (key) => key.replace(/^mesh\./, ""));
}

/** Any key of a scenario, and two short forms: `values` of parameters, and a grid's `cells`. */
export function changeScenario(base: Scenario, { values, cells, ...keys }: Changes): Scenario {
  if ("view" in keys) throw new InputError("view", "a view has no place here; remove it");
  const choices = { method: spelledOut(keys.method), solver: spelledOut(keys.solver) };
  let scenario = readChanged(base, compact({ ...keys, ...choices }));
  if (values !== undefined) scenario = withValues(scenario, values);
  if (cells !== undefined) scenario = withCells(scenario, cells);
  // As after an edit in the page, the parts that stay are the very same objects.
  const kept = Object.entries(base).filter(([key, part]) =>
    isSame(part, Reflect.get(scenario, key)),
  );
  return { ...scenario, ...Object.fromEntries(kept) };
}

export function scenarioChanges(base: Scenario, target: Scenario): Changes {
  const values = Object.entries(target.parameters)
    .filter(([name]) => Object.hasOwn(base.parameters, name))
    .filter(([name, { value }]) => value !== base.parameters[name].value)
    .map(([name, { value }]) => [name, value] as const);
  const moved = values.reduce((each, [name, value]) => withParameterValue(each, name, value), base);
  const { mesh, method, solver, ...keys } = difference(moved, target);
  const cells = isMapping(mesh) && Object.keys(mesh).join() === "cells" ? mesh.cells : undefined;
  return compact({
    ...keys,
    values: unlessEmpty(Object.fromEntries(values)),
    ...(cells ? { cells } : { mesh }),
    method: abbreviated(method),
    solver: abbreviated(solver),
  });
}

/** A label alone keeps `first` as it is. */
function ghostOf(written: unknown, first: Scenario): unknown {
  if (written === null) return undefined;
  if (!isMapping(written)) return { label: String(written), scenario: first };
  const { label, moment, isHidden, ...changes } = written;
  const scenario = withKeys(
    () => changeScenario(first, changes),
    (key) => `ghost.${key}`,
  );
  return compact({ label, moment, isHidden, scenario });
}

function ghostChanges(ghost: View["ghost"], first: Scenario): unknown {
  if (!ghost) return null;
  const { scenario, ...keys } = ghost;
  const changes = compact({ ...keys, ...scenarioChanges(first, scenario) });
  return Object.keys(changes).length === 1 ? ghost.label : changes;
}

/** These belong to whoever follows a lesson, and not to its steps. */
const NOT_OF_A_STEP = { lesson: undefined, isPresenting: false };

/**
 * A scenario's changes, with `view`, `show` and `ghost`. A ghost is written as changes to the
 * scenario that the step starts with: `first`, or else this one.
 */
export function changeSetup(base: SharedState, changes: Changes, first?: Scenario): SharedState {
  const { view = {}, show, ghost, ...keys } = changes;
  const scenario = changeScenario(base.scenario, keys);
  if (!isMapping(view)) throw new InputError("view", "write a mapping, such as { mode: map }");
  const compare = Array.isArray(view.compare) ? view.compare.map(spelledOut) : view.compare;
  const presentedControls = typeof show === "string" ? [show] : show;
  const written = {
    ...(merged(base.view, compact({ presentedControls, ...view, compare })) as Changes),
    ...(ghost !== undefined && { ghost: ghostOf(ghost, first ?? scenario) }),
  };
  return { scenario, view: readView(compact({ ...written, ...NOT_OF_A_STEP })) };
}

export function setupChanges(base: SharedState, target: SharedState, first?: Scenario): Changes {
  const [before, after] = [base, target].map(({ view }) => ({ ...view, ...NOT_OF_A_STEP }));
  const { presentedControls, ghost, compare, ...view } = difference(before, after);
  return compact({
    ...scenarioChanges(base.scenario, target.scenario),
    view: unlessEmpty(
      compact({ ...view, compare: Array.isArray(compare) ? compare.map(abbreviated) : compare }),
    ),
    ghost: ghost === undefined ? undefined : ghostChanges(after.ghost, first ?? target.scenario),
    show: presentedControls,
  });
}

import { isDeepEqual } from "../core/deep-equal.ts";
import { findExample } from "../examples/table.ts";
import { parameterValues, type Scenario } from "../scenario/scenario.ts";
import type { SharedState, View } from "../scenario/view.ts";

interface Changes extends Partial<Scenario> {
  /** New values for parameters, which keep their sliders. */
  readonly values?: Readonly<Record<string, number>>;
  /** New counts for a grid, which keeps its shape and grading. */
  readonly cells?: readonly number[];
  readonly view?: Partial<View>;
}

export function vary(setup: SharedState, changes: Changes): SharedState {
  const { values = {}, cells, view, ...keys } = changes;
  const scenario = { ...setup.scenario, ...keys };
  const parameters = { ...scenario.parameters };
  for (const [name, value] of Object.entries(values)) {
    parameters[name] = { ...parameters[name], value };
  }
  const mesh = cells && scenario.mesh.kind === "grid" ? { ...scenario.mesh, cells } : scenario.mesh;
  return { scenario: { ...scenario, parameters, mesh }, view: { ...setup.view, ...view } };
}

/** An example with one method on show, and without its caption, which would give answers away. */
export function fromExample(id: string, changes: Changes = {}): SharedState {
  const plain = vary(findExample(id), { view: { mode: "surface", compare: [], caption: "" } });
  return vary(plain, changes);
}

function withoutSliderEnds(scenario: Scenario): object {
  return { ...scenario, parameters: Object.fromEntries(parameterValues(scenario)) };
}

/** Whether a document gives the numbers of a setup. The camera and the like do not count. */
export function matchesSetup(document: SharedState, setup: SharedState): boolean {
  const [given, wanted] = [document.scenario, setup.scenario].map(withoutSliderEnds);
  if (!isDeepEqual(given, wanted)) return false;
  if (setup.view.mode !== "compare") return true;
  return document.view.mode === "compare" && isDeepEqual(document.view.compare, setup.view.compare);
}

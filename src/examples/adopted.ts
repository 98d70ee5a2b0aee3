import { CONTROL_EXAMPLES } from "./control.ts";
import { SPECTRAL_EXAMPLES } from "./spectral.ts";
import { DEFAULT_VIEW, type View } from "../scenario/view.ts";
import { type Example, type ExampleGroup, seenFrom } from "./example.ts";

/** How the gallery shows the examples that stand beside their solvers. */
const VIEWS: Readonly<Record<string, Partial<View>>> = {
  "control-skew-wind": { mode: "map", showMesh: false, ...seenFrom(125, 35) },
  "control-double-glazing": { mode: "map", showMesh: false, ...seenFrom(-150, 32) },
  "control-room": {
    mode: "paint",
    showMesh: false,
    slice: { from: [0, 0.45], to: [3, 0.45] },
    ...seenFrom(-65, 42),
  },
  "control-supg": {
    mode: "compare",
    compare: [{ kind: "supg", approach: "optimize-first" }],
    slice: { from: [0.5, -1], to: [0.5, 1] },
    ...seenFrom(-35, 30),
  },
  "spectral-layer": {
    compare: [{ kind: "supg" }],
    slice: { from: [0.75, -1], to: [0.75, 1] },
    ...seenFrom(-160, 24),
  },
  "spectral-oblique": { compare: [{ kind: "supg" }], ...seenFrom(-140, 35) },
  "spectral-glazing": { mode: "inspect", compare: [{ kind: "supg" }], ...seenFrom(-150, 32) },
  "spectral-curved": { compare: [{ kind: "supg" }], ...seenFrom(55, 35) },
};

function adopt(
  group: ExampleGroup,
  examples: readonly Omit<Example, "group" | "view">[],
): Example[] {
  return examples.map(({ id, about, scenario }) => ({
    id,
    group,
    about,
    scenario,
    view: { ...DEFAULT_VIEW, caption: about, ...VIEWS[id] },
  }));
}

export const CONTROL = adopt("Optimal control", CONTROL_EXAMPLES);
export const SPECTRAL = adopt("Spectral elements", SPECTRAL_EXAMPLES);

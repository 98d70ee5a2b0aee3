import { create } from "zustand";
import { createSpace, type Space } from "../../src/fem/space.ts";
import type { Scene } from "../../src/flow/scene.ts";
import type { Example } from "../../src/scenario/examples/example.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { Lane } from "../../workers/lane.ts";
import type { Backdrop, Fields } from "../../workers/protocol.ts";
import { sketchedScenario, sketchOf } from "./sketches.ts";

export interface Preview {
  readonly scenario: Scenario;
  readonly backdrop: Backdrop;
  /** What the fields lie on: the backdrop's space, unless the mesh has moved. */
  readonly space: Space;
  readonly fields: Fields;
  readonly scene?: Scene;
}

/** The examples' solutions, by ID. Thumbnails are solved like anything else, never stored. */
export const usePreviews = create<Readonly<Record<string, Preview | undefined>>>()(() => ({}));

const lane = new Lane();
/** The cards in view that have no picture yet, in the order in which they came. */
const wanted = new Map<string, Scenario>();
let solvingId: string | undefined;

function solveNext(): void {
  const [next] = wanted;
  solvingId = next?.[0];
  if (!next) return lane.stop();
  const [id, scenario] = next;
  let backdrop: Backdrop | undefined;
  lane.submit(
    { scenario },
    {
      onUpdate: (update) => (backdrop ??= update.backdrop),
      onEnd(update, ending) {
        backdrop ??= update.backdrop;
        if (backdrop && ending.kind === "solved") {
          const { fields, scene } = ending;
          const space = scene?.mesh ? createSpace(scene.mesh, 1, []) : backdrop.space;
          usePreviews.setState({ [id]: { scenario, backdrop, space, fields, scene } });
        }
        wanted.delete(id);
        if (solvingId === id) solveNext();
      },
    },
  );
}

/** Has an example or its sketch solved in its turn, unless the returned function is called first. */
export function requestPreview(example: Example): () => void {
  const { id, scenario } = example;
  const sketch = sketchOf(example);
  wanted.set(id, sketch ? sketchedScenario(scenario, sketch) : scenario);
  if (solvingId === undefined) solveNext();
  return () => {
    if (wanted.delete(id) && solvingId === id) solveNext();
  };
}

import { create } from "zustand";
import { createSpace, type Space } from "../../src/fem/space.ts";
import type { Scene } from "../../src/problem/scene.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { Lane } from "../../workers/lane.ts";
import type { Backdrop, Fields } from "../../workers/protocol.ts";
import { type Sketch, sketchedScenario } from "./sketches.ts";

/** An example, or saved work. */
export interface Subject extends SharedState {
  readonly id: string;
}

export interface Preview {
  readonly scenario: Scenario;
  readonly backdrop: Backdrop;
  /** What the fields lie on: the backdrop's space, unless the mesh has moved. */
  readonly space: Space;
  readonly fields: Fields;
  readonly scene?: Scene;
}

/** The subjects' solutions, by ID; null for one that has none. */
export const usePreviews = create<Readonly<Record<string, Preview | null | undefined>>>()(
  () => ({}),
);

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
        } else if (ending.kind === "refused") usePreviews.setState({ [id]: null });
        wanted.delete(id);
        if (solvingId === id) solveNext();
      },
    },
  );
}

/** Has a subject or its sketch solved in its turn, unless the returned function is called first. */
export function requestPreview({ id, scenario }: Subject, sketch?: Sketch): () => void {
  wanted.set(id, sketch ? sketchedScenario(scenario, sketch) : scenario);
  if (solvingId === undefined) solveNext();
  return () => {
    if (wanted.delete(id) && solvingId === id) solveNext();
  };
}

import { create } from "zustand";
import { createSpace, type Space } from "../../src/fem/space.ts";
import type { Scene } from "../../src/flow/scene.ts";
import type { Example } from "../../src/scenario/examples/example.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { Lane } from "../../workers/lane.ts";
import type { Backdrop, Fields } from "../../workers/protocol.ts";
import { type Sketch, sketchedScenario } from "./sketches.ts";

export interface FlowPreview {
  readonly scenario: Scenario;
  readonly backdrop: Backdrop;
  /** What the fields lie on: the backdrop's space, unless the mesh has moved. */
  readonly space: Space;
  readonly fields: Fields;
  readonly scene?: Scene;
}

/** The solved sketches, by their example's ID. */
export const useFlowPreviews = create<Readonly<Record<string, FlowPreview | undefined>>>()(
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
          useFlowPreviews.setState({ [id]: { scenario, backdrop, space, fields, scene } });
        }
        wanted.delete(id);
        if (solvingId === id) solveNext();
      },
    },
  );
}

/** Has an example's sketch solved in its turn, unless the returned function is called first. */
export function requestFlowPreview({ id, scenario }: Example, sketch: Sketch): () => void {
  wanted.set(id, sketchedScenario(scenario, sketch));
  if (solvingId === undefined) solveNext();
  return () => {
    if (wanted.delete(id) && solvingId === id) solveNext();
  };
}

import { create } from "zustand";
import type { Space } from "../../src/fem/space.ts";
import { EXAMPLES } from "../../src/scenario/examples/table.ts";
import { Lane } from "../../workers/lane.ts";
import { sketchOf } from "./sketches.ts";

export interface Preview {
  readonly space: Space;
  readonly values: Float64Array;
}

/** The examples' solutions, by ID. Thumbnails are solved like anything else, never stored. */
export const usePreviews = create<Readonly<Record<string, Preview | undefined>>>()(() => ({}));

/** Those with a flow in them take too long, and have sketches in their place. */
const QUICK_EXAMPLES = EXAMPLES.filter((example) => !sketchOf(example));

const lane = new Lane();

/** Solves the examples that have no preview yet, one after the other. */
export function solvePreviews(first = 0): void {
  const index = QUICK_EXAMPLES.findIndex(({ id }, i) => i >= first && !usePreviews.getState()[id]);
  if (index < 0) return;
  const { id, scenario } = QUICK_EXAMPLES[index];
  let space: Space | undefined;
  lane.submit(
    { scenario },
    {
      onUpdate: ({ backdrop }) => (space ??= backdrop?.space),
      onEnd({ backdrop }, ending) {
        space ??= backdrop?.space;
        if (space && ending.kind === "solved")
          usePreviews.setState({ [id]: { space, values: Object.values(ending.fields)[0] } });
        solvePreviews(index + 1);
      },
    },
  );
}

export function stopPreviews(): void {
  lane.stop();
}

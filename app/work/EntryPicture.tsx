import { useMemo } from "react";
import { InputError } from "../../src/core/input-error.ts";
import { roughVertexCount } from "../../src/scenario/coarsen.ts";
import { isFlowWind, isScalar } from "../../src/scenario/scenario.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { usePreviews } from "../gallery/previews.ts";
import { Thumbnail } from "../gallery/Thumbnail.tsx";
import { type Entry, resultDigest, unpack } from "./entry.ts";

const MAX_QUICK_VERTICES = 20_000;

/** The work, if it is solved quickly enough to do so for a thumbnail. */
function quickWork(entry: Entry): SharedState | undefined {
  try {
    const state = unpack(entry);
    const { scenario } = state;
    const isOneSolve = isScalar(scenario) && !scenario.time && !isFlowWind(scenario.problem.wind);
    return isOneSolve && roughVertexCount(scenario) <= MAX_QUICK_VERTICES ? state : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The stored picture. Work that was left before it had one is solved now, or shows its last, faded. */
export function EntryPicture({ entry }: { readonly entry: Entry }) {
  const { picture } = entry;
  const id = resultDigest(entry);
  const isCurrent = picture?.of === id;
  const subject = useMemo(() => {
    const work = isCurrent ? undefined : quickWork(entry);
    return work && { id, ...work };
  }, [entry, id, isCurrent]);
  const isRefused = usePreviews((previews) => previews[id] === null);
  if (subject && !isRefused) return <Thumbnail subject={subject} />;
  if (!picture) return <span className="thumbnail hint">No picture yet</span>;
  return <img className="thumbnail" src={picture.address} alt="" data-stale={!isCurrent} />;
}

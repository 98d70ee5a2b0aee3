import { create } from "zustand";
import { useDocument } from "./document.ts";
import { isStale, type Picture, type Run, shownPicture, useResults } from "./results.ts";

/** While a slider moves, each picture is a little behind. One that is replaced this soon does not fade. */
const GRACE_MILLISECONDS = 500;

/** For each run, whether this picture of it is faded. It stays so until the run has caught up. */
function watchForStale(pictureOf: (run: Run) => Picture | undefined) {
  const useFaded = create<{ readonly faded: readonly boolean[] }>()(() => ({ faded: [] }));
  const timers = new Map<number, ReturnType<typeof setTimeout>>();

  function setFaded(index: number, isFaded: boolean): void {
    clearTimeout(timers.get(index));
    timers.delete(index);
    const faded = [...useFaded.getState().faded];
    if (Boolean(faded[index]) === isFaded) return;
    faded[index] = isFaded;
    useFaded.setState({ faded });
  }

  function follow(index: number, run: Run | undefined, before: Run | undefined): void {
    if (!run || !isStale(run, pictureOf(run))) return setFaded(index, false);
    const isOfOtherDocument = run.opening !== before?.opening;
    if (run.status !== "solving" || isOfOtherDocument) return setFaded(index, true);
    if (timers.has(index) && before && pictureOf(run) === pictureOf(before)) return;
    clearTimeout(timers.get(index));
    timers.set(
      index,
      setTimeout(() => setFaded(index, true), GRACE_MILLISECONDS),
    );
  }

  useResults.subscribe(({ runs }, before) => {
    const count = Math.max(runs.length, before.runs.length);
    for (let index = 0; index < count; index++) follow(index, runs[index], before.runs[index]);
  });
  return useFaded;
}

const useShown = watchForStale(shownPicture);
const useFinished = watchForStale(({ picture }) => picture);

/**
 * Whether a result on show is of an earlier scenario, and should look it: that of this run, or
 * without one, any. Put it in `data-stale`, which fades an element.
 */
export function useLooksStale(run?: Run): boolean {
  const index = useResults(({ runs }) => (run ? runs.indexOf(run) : -1));
  return useShown(({ faded }) => (run ? Boolean(faded[index]) : faded.includes(true)));
}

/** The same for numbers from the last finished solve, which stay while a new one streams its fields. */
export function useSummaryLooksStale(run?: Run): boolean {
  const index = useResults(({ runs }) => (run ? runs.indexOf(run) : -1));
  return useFinished(({ faded }) => (run ? Boolean(faded[index]) : faded.includes(true)));
}

/** Whether the picture as a whole is stale. A difference is, as soon as one of its methods is. */
export function useIsAllStale(): boolean {
  const count = useResults(({ runs }) => runs.filter(shownPicture).length);
  const showsDifferences = useDocument(({ view }) => view.difference);
  const staleCount = useShown(({ faded }) => faded.filter(Boolean).length);
  return staleCount > 0 && (showsDifferences || staleCount >= count);
}

import { useMemo, useState } from "react";
import { useShallow } from "zustand/shallow";
import type { Panes } from "../../src/lessons/evaluate.ts";
import { matchesSetup } from "../../src/lessons/setups.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { useDocument } from "../store/document.ts";
import { isSameScenario } from "../store/ghost.ts";
import { isStale, useResults } from "../store/results.ts";

/** The last finished solve of each method on show. */
export function usePanesOnShow(): Panes {
  const view = useDocument((state) => state.view);
  const pictures = useResults(useShallow(({ runs }) => runs.map(({ picture }) => picture)));
  return useMemo(
    () => pictures.map((each) => each?.summary && { ...each, summary: each.summary, view }),
    [pictures, view],
  );
}

/** The solves of a setup, once it has been on show. They stay when the playground moves on. */
export function useOwnPanes(setup: SharedState | undefined): Panes {
  const onShow = usePanesOnShow();
  const isOnShow = useDocument((state) => setup !== undefined && matchesSetup(state, setup));
  const isCurrent = useResults(({ runs }) => !runs.some((run) => isStale(run)));
  const [kept, setKept] = useState<Panes>([]);
  const areOwn = (panes: Panes): boolean =>
    setup !== undefined && isSameScenario(panes[0]?.scenario, setup.scenario);
  if (isOnShow && isCurrent && areOwn(onShow) && kept !== onShow) setKept(onShow);
  return areOwn(kept) ? kept : [];
}

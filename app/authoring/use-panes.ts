import { useMemo, useState } from "react";
import { useShallow } from "zustand/shallow";
import type { Panes } from "../../src/lessons/evaluate.ts";
import { matchesSetup } from "../../src/lessons/setups.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { useDocument } from "../store/document.ts";
import { isSameScenario } from "../store/ghost.ts";
import { type Picture, useResults } from "../store/results.ts";

type Pictures = readonly (Picture | undefined)[];

/** The solves of a setup, once it has been on show. They stay when the playground moves on. */
export function useOwnPanes(setup: SharedState | undefined): Panes {
  const isOnShow = useDocument((state) => setup !== undefined && matchesSetup(state, setup));
  const onShow = useResults(
    useShallow(({ runs }): Pictures => {
      const isSolved = isOnShow && runs.every(({ status }) => status === "solved");
      return isSolved ? runs.map(({ picture }) => picture) : [];
    }),
  );
  const [kept, setKept] = useState<Pictures>([]);
  if (onShow.length > 0 && onShow !== kept) setKept(onShow);
  return useMemo(() => {
    if (!setup || !isSameScenario(kept[0]?.scenario, setup.scenario)) return [];
    const { view } = setup;
    return kept.map((each) => each?.summary && { ...each, summary: each.summary, view });
  }, [kept, setup]);
}

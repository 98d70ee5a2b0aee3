import { create } from "zustand";
import type { flowPanes } from "../flow/views/flow-panes.ts";

/** What turns a flow's pictures into panes. It is fetched with the first flow. */
export const useFlowPanes = create<{ readonly build?: typeof flowPanes }>()(() => ({}));

let loading: Promise<void> | undefined;

export function loadFlowPanes(): void {
  loading ??= import("../flow/views/flow-panes.ts").then(
    (module) => useFlowPanes.setState({ build: module.flowPanes }),
    // The network may be back by the time of the next result.
    () => (loading = undefined),
  );
}

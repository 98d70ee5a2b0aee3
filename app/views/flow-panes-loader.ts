import { create } from "zustand";
import { retryLater } from "../controls/retry.ts";
import type { flowPanes } from "../problems/flow/views/flow-panes.ts";
import { showNotice, useSession } from "../store/session.ts";

const NOT_LOADED =
  "The code that draws flows could not be loaded. Your work is kept: check the connection, or reload the page.";

/** What turns a flow's pictures into panes. It is fetched with the first flow. */
export const useFlowPanes = create<{ readonly build?: typeof flowPanes }>()(() => ({}));

let loading: Promise<void> | undefined;

export function loadFlowPanes(): void {
  loading ??= import("../problems/flow/views/flow-panes.ts").then(
    (module) => {
      useFlowPanes.setState({ build: module.flowPanes });
      if (useSession.getState().notice === NOT_LOADED) showNotice(undefined);
    },
    () => {
      loading = undefined;
      showNotice(NOT_LOADED);
      retryLater(loadFlowPanes);
    },
  );
}

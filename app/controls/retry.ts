import { create } from "zustand";
import { useDocument } from "../store/document.ts";

/** A load that was under way when the network came back may still fail, so there are more tries. */
const SECONDS_AFTER_RECONNECTING = [1, 5];

/** What has failed to load or to show, each as the function that tries it again. */
const useFailures = create<{ readonly retries: readonly (() => void)[] }>()(() => ({
  retries: [],
}));

/** Calls `retry` once: at the next edit, when the network is back, or when the user asks. */
export function retryLater(retry: () => void): void {
  useFailures.setState(({ retries }) => ({ retries: [...retries, retry] }));
}

export function retryNow(): void {
  const { retries } = useFailures.getState();
  if (retries.length === 0) return;
  useFailures.setState({ retries: [] });
  for (const retry of retries) retry();
}

export function useHasFailures(): boolean {
  return useFailures(({ retries }) => retries.length > 0);
}

useDocument.subscribe(retryNow);
globalThis.addEventListener?.("online", () => {
  retryNow();
  for (const seconds of SECONDS_AFTER_RECONNECTING) setTimeout(retryNow, 1000 * seconds);
});

import { useLayoutEffect } from "react";
import { useSession } from "./session.ts";

/** While the main picture is missing or behind the scenario, the status line must not say "Solved". */
export function usePendingPicture(isPending: boolean): void {
  useLayoutEffect(() => {
    if (!isPending) return undefined;
    const count = (change: number): void =>
      useSession.setState(({ loadingViews }) => ({ loadingViews: loadingViews + change }));
    count(1);
    return () => count(-1);
  }, [isPending]);
}

/** Stands in for a part of the picture that is on its way, or has failed. */
export function Pending(): null {
  usePendingPicture(true);
  return null;
}

import { create } from "zustand";
import { useSession } from "../store/session.ts";

/** Why a frame stays awake. With neither reason it rests, and costs its course page nothing. */
export const useWakefulness = create(() => ({ isInView: false, isHostWaiting: false }));

/** Resolves when the frame first has a reason to work. */
export function restOutOfView(): Promise<void> {
  useSession.setState({ isResting: true });
  // With no root given, this watches the top page's viewport, across origins too.
  new IntersectionObserver((entries) => {
    useWakefulness.setState({ isInView: entries[entries.length - 1].isIntersecting });
  }).observe(document.documentElement);
  return new Promise((resolve) => {
    useWakefulness.subscribe(({ isInView, isHostWaiting }) => {
      const isAwake = isInView || isHostWaiting;
      useSession.setState({ isResting: !isAwake });
      if (isAwake) resolve();
    });
  });
}

import { type RefObject, useEffect, useEffectEvent } from "react";
import { useSession } from "../../../store/session.ts";

const MILLISECONDS_PER_PICTURE = 1000 / 30;
/** Drawing takes at most one part in this many of the page's time. */
const REST_PER_WORK = 5;
const LONGEST_REST = 500;
/** The motion rests once the page has been left alone this long, and goes on at a touch. */
const ATTENTION_MILLISECONDS = 120_000;
const SIGNS_OF_LIFE = ["pointermove", "pointerdown", "keydown"] as const;

/**
 * Calls `draw` with the seconds that have passed, for as long as someone may be watching the
 * element. A hidden tab gets no animation frames from the browser.
 */
export function useAnimation(
  element: RefObject<Element | null>,
  isWanted: boolean,
  draw: (seconds: number) => void,
): void {
  const drawLatest = useEffectEvent(draw);
  const isCovered = useSession(({ dialog }) => dialog !== undefined);

  useEffect(() => {
    if (!isWanted || isCovered || !element.current) return undefined;
    let frame: number | undefined;
    let isOnScreen = false;
    let [touchedAt, drawnAt, dueAt] = [0, 0, 0];

    const animate = (now: number): void => {
      const isWatched = isOnScreen && now - touchedAt < ATTENTION_MILLISECONDS;
      frame = isWatched ? requestAnimationFrame(animate) : undefined;
      if (now < dueAt) return;
      const start = performance.now();
      drawLatest(Math.min(now - drawnAt, 3 * MILLISECONDS_PER_PICTURE) / 1000);
      drawnAt = now;
      // A little early, so as not to miss the screen's next frame by rounding.
      dueAt = now + 0.9 * MILLISECONDS_PER_PICTURE;
      // Without a graphics card most of the work is the browser's painting, which ends before a timer runs.
      setTimeout(() => {
        const rest = Math.min(LONGEST_REST, REST_PER_WORK * (performance.now() - start));
        dueAt = Math.max(dueAt, now + rest);
      });
    };
    const wake = (): void => {
      touchedAt = performance.now();
      if (isOnScreen) frame ??= requestAnimationFrame(animate);
    };
    const observer = new IntersectionObserver((entries) => {
      isOnScreen = entries[entries.length - 1].isIntersecting;
      wake();
    });
    observer.observe(element.current);
    for (const sign of SIGNS_OF_LIFE) addEventListener(sign, wake);
    return () => {
      if (frame !== undefined) cancelAnimationFrame(frame);
      observer.disconnect();
      for (const sign of SIGNS_OF_LIFE) removeEventListener(sign, wake);
    };
  }, [element, isWanted, isCovered]);
}

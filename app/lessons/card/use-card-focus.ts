import { useEffect, useRef } from "react";
import type { Step } from "../../../src/lessons/lesson.ts";
import { useDocument } from "../../store/document.ts";
import { isFramed, useSession } from "../../store/session.ts";

/** Starts each passage at its top, and takes the focus if the button that led here is gone. */
export function useCardFocus(step: Step, isRevealed: boolean) {
  const card = useRef<HTMLElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const wasUsed = useRef(false);
  const opening = useDocument((state) => state.opening);
  useEffect(() => {
    if (body.current) body.current.scrollTop = 0;
  }, [step, isRevealed]);
  useEffect(() => {
    // The focus is the host page's, until the reader brings it here.
    const isGuest = isFramed || useSession.getState().isEmbedded;
    if (isGuest && !(wasUsed.current && document.hasFocus())) return;
    if (document.activeElement?.matches("body, :disabled"))
      card.current?.focus({ preventScroll: true });
  }, [step, isRevealed, opening]);
  const onFocus = (): void => {
    wasUsed.current = true;
  };
  return { card, body, onFocus };
}

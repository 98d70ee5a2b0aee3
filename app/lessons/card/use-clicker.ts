import { useEffect, useEffectEvent } from "react";
import { useDocument } from "../../store/document.ts";
import { useSession } from "../../store/session.ts";

export type Direction = "back" | "on";

/** A presenter's remote sends the page keys, or the arrows. */
const PAGE_KEYS: Readonly<Record<string, Direction | undefined>> = {
  PageUp: "back",
  PageDown: "on",
};
const ARROWS: Readonly<Record<string, Direction | undefined>> = {
  ArrowLeft: "back",
  ArrowUp: "back",
  ArrowRight: "on",
  ArrowDown: "on",
};

const HAS_OWN_ARROWS = "input:not([type=checkbox]), textarea, select, [role=slider]";

function directionOf(event: KeyboardEvent): Direction | undefined {
  const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (altKey || ctrlKey || metaKey || shiftKey || useSession.getState().dialog) return undefined;
  const isIn = (selector: string) => target instanceof Element && target.closest(selector) !== null;
  if (useDocument.getState().view.isPresenting)
    return PAGE_KEYS[key] ?? (isIn(HAS_OWN_ARROWS) ? undefined : ARROWS[key]);
  // A reader's keys turn the page only in the card, which the other two arrows scroll.
  if (!isIn(".lesson") || isIn(HAS_OWN_ARROWS) || /^Arrow(Up|Down)/.test(key)) return undefined;
  return PAGE_KEYS[key] ?? ARROWS[key];
}

export function useClicker(move: (direction: Direction) => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const direction = directionOf(event);
    if (!direction || event.defaultPrevented) return;
    event.preventDefault();
    event.stopPropagation();
    // A key that is held would rush through the answers.
    if (!event.repeat) move(direction);
  });
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    // The page keys come before any slider. An arrow comes after whatever has the focus.
    const onPageKey = (event: KeyboardEvent) => event.key in PAGE_KEYS && onKey(event);
    addEventListener("keydown", onPageKey, { capture: true, signal });
    addEventListener("keydown", (event: KeyboardEvent) => onKey(event), { signal });
    return () => listening.abort();
  }, []);
}

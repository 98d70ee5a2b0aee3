import { useEffect } from "react";
import { useDocument } from "../store/document.ts";
import { offeredViews } from "../views/modes.ts";
import { useSession } from "../store/session.ts";
import { travelFor } from "../store/undo-keys.ts";
import { PAGE_ACTIONS, togglePresenting } from "./actions.ts";
import { setMode } from "./set-mode.ts";

/** What a key does anywhere on the page, if anything. */
function commandFor(event: KeyboardEvent): (() => void) | undefined {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (altKey || ctrlKey || metaKey) return travelFor(event);
  if (useSession.getState().isEmbedded) return undefined;
  const { view } = useDocument.getState();
  if (key === "Escape") return view.isPresenting ? togglePresenting : undefined;
  const entry = /^[1-9]$/.test(key)
    ? offeredViews(useDocument.getState())[Number(key) - 1]
    : undefined;
  if (entry) return () => setMode(entry.mode);
  // Caps Lock alone is no Shift.
  return Object.values(PAGE_ACTIONS).find(
    (action) => action.key === key && (shiftKey || key === "?"),
  )?.run;
}

/** A text field takes its own keys, undo included, and a list jumps to what is typed. */
function takesKeys({ target, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (target instanceof HTMLSelectElement) return !ctrlKey && !metaKey;
  return (
    target instanceof HTMLTextAreaElement ||
    (target instanceof HTMLInputElement && target.type === "text")
  );
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || takesKeys(event) || useSession.getState().dialog) return;
  const command = commandFor(event);
  if (!command) return;
  event.preventDefault();
  command();
}

export function useShortcuts(): void {
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
}

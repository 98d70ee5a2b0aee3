import { useEffect } from "react";
import { redo, undo } from "../store/document.ts";

function onKeyDown(event: KeyboardEvent): void {
  // A text field has an undo of its own.
  const isTyping = event.target instanceof HTMLInputElement && event.target.type === "text";
  if (isTyping || !(event.ctrlKey || event.metaKey)) return;
  const key = event.key.toLowerCase();
  if (key === "z" && !event.shiftKey) undo();
  else if (key === "z" || key === "y") redo();
  else return;
  event.preventDefault();
}

/** The keys that work anywhere on the page. */
export function useShortcuts(): void {
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
}

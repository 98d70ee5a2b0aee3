import { redo, undo } from "./document.ts";

type Keys = Pick<KeyboardEvent, "key" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

export function directionFor({
  key,
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
}: Keys): "undo" | "redo" | undefined {
  if (altKey || !(ctrlKey || metaKey)) return undefined;
  if (key.toLowerCase() === "z") return shiftKey ? "redo" : "undo";
  return key === "y" ? "redo" : undefined;
}

export function travelFor(keys: Keys): (() => void) | undefined {
  const direction = directionFor(keys);
  return direction && { undo, redo }[direction];
}

/** For a text field that shows the document as it is, and so has no use for an undo of its own. */
export function onUndoKey(event: Keys & Pick<Event, "preventDefault">): void {
  const travel = travelFor(event);
  if (!travel) return;
  event.preventDefault();
  travel();
}

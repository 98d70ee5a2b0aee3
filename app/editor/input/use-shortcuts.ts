import { type RefObject, useEffect } from "react";
import type { Viewport } from "../actions.ts";
import { useEditor } from "../editor-store.ts";
import { pressShortcut } from "./keyboard.ts";

export function hasModifier(keys: Pick<KeyboardEvent, "ctrlKey" | "metaKey" | "altKey">): boolean {
  return keys.ctrlKey || keys.metaKey || keys.altKey;
}

/** Keys count around the picture, or where nothing has the focus, but not in fields and panels. */
function isForEditor({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target === document.body) return true;
  if (key === "Escape") return target.closest(".editor") !== null;
  return target.closest("main") !== null && !target.matches("input, select, textarea");
}

/** The toolbar's keys and Escape. A drawing tool takes the focus into the drawing. */
export function useShortcuts(drawing: RefObject<HTMLElement | null>, viewport: Viewport): void {
  const tool = useEditor((state) => state.tool);
  useEffect(() => {
    if (tool !== "select") drawing.current?.focus({ preventScroll: true });
  }, [drawing, tool]);

  useEffect(() => {
    const press = (event: KeyboardEvent): void => {
      if (hasModifier(event) || !isForEditor(event) || !pressShortcut(event.key, viewport)) return;
      event.preventDefault();
      // What had the focus may be gone now, and the arrow keys should still reach the drawing.
      if (!useEditor.getState().selection) drawing.current?.focus({ preventScroll: true });
    };
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  }, [drawing, viewport]);
}

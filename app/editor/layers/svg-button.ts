import type { KeyboardEvent, PointerEvent } from "react";

/** The properties that make a part of an SVG picture behave as a button. */
export function buttonRole(name: string, onPress: () => void) {
  return {
    role: "button",
    tabIndex: 0,
    "aria-label": name,
    onClick: onPress,
    onPointerDown: (event: PointerEvent) => event.stopPropagation(),
    onKeyDown(event: KeyboardEvent) {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      event.stopPropagation();
      onPress();
    },
  };
}

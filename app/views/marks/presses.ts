// A click on a picture is also how one shuts a menu, leaves a text field or comes back to the window.

/** The press that brings the window to the front follows its focus within this time. */
const ACTIVATION_MILLISECONDS = 150;

let focusedAt = -Infinity;
let hadOtherUse = false;

function noteFocus({ timeStamp }: FocusEvent): void {
  focusedAt = timeStamp;
}

function notePress({ timeStamp }: PointerEvent): void {
  const { activeElement } = document;
  const isTyping =
    activeElement instanceof HTMLTextAreaElement ||
    (activeElement instanceof HTMLInputElement && activeElement.type === "text");
  const shutsMenu = document.querySelector(".menu-sheet") !== null;
  hadOtherUse = isTyping || shutsMenu || timeStamp - focusedAt < ACTIVATION_MILLISECONDS;
}

/** Starts to listen, ahead of any menu that opens later. A second call adds nothing. */
export function watchPresses(): void {
  addEventListener("focus", noteFocus);
  addEventListener("pointerdown", notePress, true);
}

export function lastPressHadOtherUse(): boolean {
  return hadOtherUse;
}

import { create } from "zustand";

/** How the canvases are drawn while the picture is being exported. Otherwise nothing is set. */
export interface Print {
  readonly density?: number;
  readonly hidesSlice?: boolean;
}

/** Denser screens gain little that can be seen, and pay for every pixel. */
const HIGHEST_SCREEN_DENSITY = 2;

/**
 * Sent to a canvas that is about to be copied. WebGL's is blank unless it has only just been drawn.
 * A canvas that cannot be drawn cancels the event.
 */
export const BEFORE_COPY = "beforecanvascopy";

export const usePrint = create<Print>()(() => ({}));

/** A canvas's pixels for each CSS pixel. */
export function densityOf({ density }: Print): number {
  return density ?? Math.min(HIGHEST_SCREEN_DENSITY, devicePixelRatio);
}

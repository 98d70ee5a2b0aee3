import { create } from "zustand";
import type { Stage } from "./stage.ts";

interface StageState {
  /** Undefined without WebGL. Browsers allow few contexts, so one serves for as long as it lasts. */
  readonly stage?: Stage;
  /** Set if the browser has taken the context away, as when the graphics driver restarts. */
  readonly isLost?: boolean;
}

export const useStage = create<StageState>()(() => ({}));

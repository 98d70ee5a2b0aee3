import type { BlockSystem } from "../../src/problem/study.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { Lane } from "../../workers/lane.ts";

const lane = new Lane();

/** The page holds no matrix, so a worker assembles it again. */
export function fetchSystem(scenario: Scenario, signal: AbortSignal): Promise<BlockSystem> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener("abort", () => {
      lane.stop();
      reject(new Error("it was canceled"));
    });
    lane.submit(
      { scenario, study: "linearSystem" },
      {
        onUpdate: () => undefined,
        onEnd(_update, ending) {
          if (ending.kind === "studied") resolve(ending.findings as BlockSystem);
          else if (ending.kind === "refused") reject(new Error(ending.refusal.reason));
          else reject(new Error("the worker failed; try again, or try a coarser mesh"));
        },
      },
    );
  });
}

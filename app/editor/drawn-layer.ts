import type { WaterSpec } from "../../src/scenario/flow-spec.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { useDocument, useScenario } from "../store/document.ts";
import { waterOf } from "../store/problem-parts.ts";
import { useEditor } from "./editor-store.ts";
import { seenOn } from "./edits/water-layer.ts";

/** The scenario as the tools see it. */
export function useDrawnScenario(): Scenario {
  return seenOn(
    useEditor(({ layer }) => layer),
    useScenario(),
  );
}

export function useWater(): WaterSpec | undefined {
  return useDocument(({ scenario }) => waterOf(scenario));
}

export function useWaterBeingDrawn(): WaterSpec | undefined {
  const water = useWater();
  return useEditor(({ layer }) => layer === "water") ? water : undefined;
}

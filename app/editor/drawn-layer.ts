import type { Shape } from "../../src/mesh/domain.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { useDocument, useScenario } from "../store/document.ts";
import { useEditor } from "./editor-store.ts";
import { seenOn, waterOf } from "./edits/water-layer.ts";

/** The scenario as the tools see it. */
export function useDrawnScenario(): Scenario {
  return seenOn(
    useEditor(({ layer }) => layer),
    useScenario(),
  );
}

export function useWater(): readonly Shape[] | undefined {
  return useDocument(({ scenario }) => waterOf(scenario));
}

export function useWaterBeingDrawn(): readonly Shape[] | undefined {
  const water = useWater();
  return useEditor(({ layer }) => layer === "water") ? water : undefined;
}

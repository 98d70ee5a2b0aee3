import { Segmented } from "../controls/choices.tsx";
import { useWater } from "./drawn-layer.ts";
import { chooseLayer, useEditor } from "./editor-store.ts";

const LAYERS = [
  { value: "domain", label: "Tank" },
  { value: "water", label: "Water" },
] as const;

/** Only Lagrangian particles have water to draw. */
export function LayerSwitch() {
  const layer = useEditor((state) => state.layer);
  if (!useWater()) return null;
  return <Segmented label="What is drawn" value={layer} choices={LAYERS} onChange={chooseLayer} />;
}

import { lazyPart } from "../../controls/lazy-part.tsx";
import { PaneGrid } from "../PaneGrid.tsx";
import type { Pane } from "../plot.ts";
import { MapPane } from "./MapPane.tsx";

const FlowMapPane = lazyPart(() => import("../../problems/flow/views/FlowMapPane.tsx"));

/** Each pane's field from above. They share one window of the plane, and one slice. */
export function MapView({ panes }: { readonly panes: readonly Pane[] }) {
  const box = panes.find(({ plot }) => plot)?.plot?.box;
  const aspect = box && (box.x[1] - box.x[0]) / (box.y[1] - box.y[0]);
  return (
    <PaneGrid panes={panes} aspect={aspect}>
      {({ plot, label }, index) => {
        if (!plot?.flow) return plot && <MapPane plot={plot} label={label} />;
        // Of one flow's fields, the slice's chart shows the first.
        const hidesSlice = index > 0 && plot.picture === panes[0].plot?.picture;
        return <FlowMapPane plot={plot} label={label} hidesSlice={hidesSlice} />;
      }}
    </PaneGrid>
  );
}

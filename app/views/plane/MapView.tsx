import { PaneGrid } from "../PaneGrid.tsx";
import type { Pane } from "../plot.ts";
import { uiOf } from "../ui-of.ts";

/** Each pane's field from above. They share one window of the plane, and one slice. */
export function MapView({ panes }: { readonly panes: readonly Pane[] }) {
  const box = panes.find(({ plot }) => plot)?.plot?.box;
  const aspect = box && (box.x[1] - box.x[0]) / (box.y[1] - box.y[0]);
  return (
    <PaneGrid panes={panes} aspect={aspect}>
      {({ plot, label }, index) => {
        if (!plot) return null;
        const { results } = uiOf(plot.picture.scenario);
        const isFurtherField = index > 0 && plot.picture === panes[0].plot?.picture;
        return <results.MapPane plot={plot} label={label} isFurtherField={isFurtherField} />;
      }}
    </PaneGrid>
  );
}

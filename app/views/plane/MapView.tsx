import { remPixels } from "../../controls/use-size.ts";
import { labelMargin } from "../Axes.tsx";
import type { PictureShape } from "../pane-layout.ts";
import { PaneGrid } from "../PaneGrid.tsx";
import type { Pane, Plot } from "../plot.ts";
import { mirroredBox, useIsMirrored } from "../revolution.ts";
import { uiOf } from "../ui-of.ts";

export function mapShapeOf({ box, fitted = box }: Plot): PictureShape {
  const { x, y } = fitted;
  const rem = remPixels();
  // Zooming in brings longer labels.
  const margin = Math.max(labelMargin(y, rem), 2.2 * rem);
  return { kind: "map", aspect: (x[1] - x[0]) / (y[1] - y[0]), labelMargin: margin };
}

/** Each pane's field from above. They share one window of the plane, and one slice. */
export function MapView({ panes }: { readonly panes: readonly Pane[] }) {
  const isMirrored = useIsMirrored(panes.find(({ plot }) => plot)?.plot?.picture.scenario.domain);
  const shapeOf = (plot: Plot): PictureShape =>
    mapShapeOf(isMirrored ? { ...plot, fitted: mirroredBox(plot.box) } : plot);
  return (
    <PaneGrid panes={panes} shapeOf={shapeOf}>
      {(plot, label) => {
        const { results } = uiOf(plot.picture.scenario);
        return <results.MapPane plot={plot} label={label} isMirrored={isMirrored} />;
      }}
    </PaneGrid>
  );
}

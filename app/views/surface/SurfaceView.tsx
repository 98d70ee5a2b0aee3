import { MapView } from "../plane/MapView.tsx";
import type { Pane } from "../plot.ts";

export default function SurfaceView({ panes }: { readonly panes: readonly Pane[] }) {
  return <MapView panes={panes} />;
}

import type { Plane } from "../../views/plane/plane.ts";
import type { Plot } from "../../views/plot.ts";
import { uiOf } from "../../views/ui-of.ts";

/** What the kind of a solution draws of it beneath the outline. */
export function Underlay({ plot, plane }: { readonly plot: Plot; readonly plane: Plane }) {
  const { editor } = uiOf(plot.picture.scenario);
  return editor.Underlay && <editor.Underlay plot={plot} plane={plane} />;
}

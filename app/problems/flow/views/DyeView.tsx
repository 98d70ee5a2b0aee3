import { isFlow } from "../../../../src/scenario/flow-spec.ts";
import { roundToDigits } from "../../../../src/core/format.ts";
import { Easel } from "../../../views/paint/Easel.tsx";
import { useDye } from "../../../views/paint/use-dye.tsx";
import type { Plot } from "../../../views/plot.ts";
import type { PanesProps } from "../../../views/problem-ui.ts";

function DyeEasel({ panes, plot }: PanesProps & { readonly plot: Plot }) {
  const medium = useDye(plot, roundToDigits(Math.max(1, plot.scale.max), 1));
  return <Easel panes={panes} plot={plot} medium={medium} />;
}

/** A flow's dye under a brush. */
export function DyeView({ panes }: PanesProps) {
  const [{ plot }] = panes;
  return plot && isFlow(plot.picture.scenario) && <DyeEasel panes={panes} plot={plot} />;
}

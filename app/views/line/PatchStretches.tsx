import type { AxesBox, axisScale } from "../Axes.tsx";
import type { Patch } from "../patches.ts";
import { PatchShape } from "../plane/PatchOutlines.tsx";

/** Each outlined patch has a line of its own at the foot of the plot, this far above the one before. */
const LANE_PIXELS = 5;

interface PatchStretchesProps {
  readonly patches: readonly Patch[];
  readonly x: ReturnType<typeof axisScale>;
  readonly frame: AxesBox;
}

/** In 1D a hatched patch is a band across the plot, and any other a line along its foot. */
export function PatchStretches({ patches, x, frame: { top, bottom } }: PatchStretchesProps) {
  return patches.map((patch, index) => {
    const lane = bottom - LANE_PIXELS * (patches.length - index);
    const paths = patch.loops.map((ends) => {
      const [left, right] = ends.map(([at]) => x.toPixel(at));
      return patch.isHatched
        ? `M${left},${top}H${right}V${bottom}H${left}Z`
        : `M${left},${lane}H${right}`;
    });
    return <PatchShape key={patch.label} patch={patch} path={paths.join("")} />;
  });
}

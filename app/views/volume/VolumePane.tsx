import { useMemo, useState } from "react";
import { type Size, useSize } from "../../controls/use-size.ts";
import { useView } from "../../store/document.ts";
import { useTheme } from "../../store/theme.ts";
import { HoverTip } from "../HoverTip.tsx";
import type { ScreenPoint } from "../plane/plane.ts";
import type { FlowMoment } from "../plot.ts";
import { frameBetween, labelMargin } from "../surface/axes-layout.ts";
import { createProjection, type Projection } from "../surface/projection.ts";
import { SurfaceAxes } from "../surface/SurfaceAxes.tsx";
import { INSTRUCTIONS, type SurfacePaneProps } from "../surface/SurfacePane.tsx";
import { useOrbit } from "../surface/use-orbit.ts";
import { useSceneOnStage } from "../surface/use-scene-on-stage.ts";
import { CutHandle } from "./CutHandle.tsx";
import { readingAt } from "./pick.ts";
import { useVolume } from "./use-volume.ts";
import { VolumeScene } from "./volume-scene.ts";
import { cutsIn, shownAxes, type Volume } from "./volume.ts";

function useProjection(size: Size, { ranges, tallness }: Volume): Projection {
  const orbit = useView("orbit");
  const margin = labelMargin(size, ranges, "0.5");
  return useMemo(
    () => createProjection(size, frameBetween(size, margin, 0.6 * margin), orbit, tallness),
    [size, margin, orbit, tallness],
  );
}

function Box({ stage, plot, label, flow }: SurfacePaneProps & { readonly flow: FlowMoment }) {
  const [element, size] = useSize();
  const [pointer, setPointer] = useState<ScreenPoint>();
  const volume = useVolume(plot);
  const projection = useProjection(size, volume);
  const settings = {
    theme: useTheme(),
    cuts: useView("cuts"),
    hiddenCuts: useView("hiddenCuts"),
    showContours: useView("showContours"),
    showStreamlines: useView("showStreamlines"),
  };
  const hasSize = size.width > 0 && size.height > 0;
  const subject = hasSize ? { plot, flow, volume, projection, ...settings } : undefined;
  useSceneOnStage(stage, element, () => new VolumeScene(), subject);

  const gestures = useOrbit(element, projection, setPointer);
  const cuts = cutsIn(volume, settings.cuts);
  const axes = shownAxes(settings.hiddenCuts);
  const field = { stack: { space: plot.space, levels: flow.levels }, nodal: flow.nodal };
  const reading = pointer && readingAt(pointer, field, { cuts, axes }, projection, volume);
  const [bottom, top] = volume.ranges[1];

  return (
    <div
      ref={element}
      className="plane surface-pane"
      role="group"
      aria-label={`Volume of ${label}. ${INSTRUCTIONS}`}
      tabIndex={0}
      {...gestures}
    >
      {hasSize && (
        <>
          <SurfaceAxes
            projection={projection}
            box={volume.floor}
            min={bottom}
            max={top}
            symbol="y"
            isUpright
          />
          <svg>
            {axes.map((axis) => (
              <CutHandle
                key={axis}
                axis={axis}
                at={cuts[axis]}
                volume={volume}
                projection={projection}
              />
            ))}
            {reading && <circle className="hover-dot" cx={pointer.left} cy={pointer.top} r={4} />}
          </svg>
        </>
      )}
      {reading && <HoverTip {...reading} {...pointer} room={size.width} symbol={plot.symbol} />}
    </div>
  );
}

/** One flow in its box. A plot that lags behind a change of problem may have no depth yet. */
export function VolumePane(props: SurfacePaneProps) {
  const { flow } = props.plot;
  return flow && flow.levels.length > 1 ? <Box {...props} flow={flow} /> : null;
}

import { useMemo, useState } from "react";
import { type Size, useSize } from "../../controls/use-size.ts";
import { useView } from "../../store/document.ts";
import { useTheme } from "../../store/theme.ts";
import type { ScreenPoint } from "../plane/plane.ts";
import type { FlowMoment } from "../plot.ts";
import { frameBetween, labelMargin } from "../surface/axes-layout.ts";
import { createProjection, type Projection } from "../surface/projection.ts";
import { type DrawingProps, StagedPane } from "../surface/StagedPane.tsx";
import { SurfaceAxes } from "../surface/SurfaceAxes.tsx";
import { CutHandle } from "./CutHandle.tsx";
import { readingAt } from "./pick.ts";
import { useVolume } from "./use-volume.ts";
import { VolumeScene } from "./volume-scene.ts";
import { cutsIn, shownAxes, type Volume } from "./volume.ts";

function useProjection(size: Size, volume: Volume): Projection {
  const orbit = useView("orbit");
  const margin = labelMargin(size, volume.ranges, "0.5");
  return useMemo(
    () => createProjection(size, frameBetween(size, margin, 0.6 * margin), orbit, volume),
    [size, margin, orbit, volume],
  );
}

function Box({ stage, plot, label, flow }: DrawingProps & { readonly flow: FlowMoment }) {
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
  const cuts = cutsIn(volume, settings.cuts);
  const axes = shownAxes(settings.hiddenCuts);
  const field = { frame: { space: plot.space, levels: flow.levels }, nodal: flow.nodal };
  const reading = pointer && readingAt(pointer, field, { cuts, axes }, projection, volume);
  const [min, max] = volume.ranges[1];
  return (
    <StagedPane
      stage={stage}
      element={element}
      name={`Volume of ${label}`}
      SceneClass={VolumeScene}
      subject={{ plot, flow, volume, projection, ...settings }}
      axes={
        <SurfaceAxes
          projection={projection}
          box={volume.floor}
          min={min}
          max={max}
          symbol="y"
          isUpright
        />
      }
      handles={axes.map((axis) => (
        <CutHandle key={axis} axis={axis} at={cuts[axis]} volume={volume} projection={projection} />
      ))}
      onPoint={setPointer}
      reading={reading && { ...reading, ...pointer }}
    />
  );
}

/** One flow in its box. A plot that lags behind a change of problem may have no depth yet. */
export function VolumePane(props: DrawingProps) {
  const { flow } = props.plot;
  return flow && flow.levels.length > 1 ? <Box {...props} flow={flow} /> : null;
}

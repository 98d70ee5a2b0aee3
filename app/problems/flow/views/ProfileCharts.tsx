import { createSlice, sliceValues } from "../../../../src/fem/slice.ts";
import { cutAt } from "../../../../src/flow/levels.ts";
import { Chart } from "../../../charts/Chart.tsx";
import { useTheme } from "../../../store/theme.ts";
import { QUANTITIES } from "./flow-fields.ts";
import { type Published, publishedOfKind } from "./published.ts";
import { publishedCurve, runCurves, type RunsProps } from "./run-curves.ts";
import { amplitudeOf } from "./WaterLine.tsx";

/** A line across a grid of 16, 32, 48 or 64 cells then meets its nodes. */
const PROFILE_POINTS = 193;

/** The computed velocity along a line, with the published points. */
export function ProfileChart({ runs, profile }: RunsProps & { profile: Published<"profile"> }) {
  const theme = useTheme();
  const { field, from, to, axis, z = 0 } = profile;
  const computed = runCurves(runs, theme, ({ space, flow: { fields, levels } }) => {
    const slice = createSlice(space, from, to, PROFILE_POINTS);
    return {
      x: slice.points.map(([x, y]) => (axis === "x" ? x : y)),
      y: sliceValues(slice, cutAt({ space, levels }, fields[field], z)),
    };
  });
  return (
    <Chart
      title={profile.label}
      curves={[...computed, publishedCurve(profile, theme)]}
      x={{ title: axis }}
      y={{ title: QUANTITIES[field].symbol }}
    />
  );
}

/** β(x) at the moment that is shown, on an axis that holds the whole run. */
export function ElevationChart({ runs }: RunsProps) {
  const theme = useTheme();
  const computed = runCurves(runs, theme, ({ flow: { movingParts } }) => {
    return movingParts?.surface && { x: movingParts.surface.x, y: movingParts.surface.elevation };
  });
  if (computed.length === 0) return null;
  const published = publishedOfKind(runs[0].plot.picture.scenario, "curve")
    .filter(({ against }) => against === "x")
    .map((entry, index) => publishedCurve(entry, theme, index));
  const amplitudes = [
    ...runs.map(({ plot }) => amplitudeOf(plot.picture)),
    ...published.flatMap(({ y }) => Array.from(y, Math.abs)),
  ];
  const reach = 1.1 * Math.max(...amplitudes) || 1;
  return (
    <Chart
      title="The water’s surface"
      curves={[...computed, ...published]}
      x={{ title: "x" }}
      y={{ title: "elevation", range: [-reach, reach] }}
      yMarks={[0]}
    />
  );
}

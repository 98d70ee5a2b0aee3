import { type Slice, sliceValues } from "../../src/fem/slice.ts";
import type { SliceLine } from "../../src/scenario/view.ts";
import { NumberField } from "../controls/NumberField.tsx";
import { ghostCurves } from "../views/ghost-curves.ts";
import { exactSolutionOf, sliceOf } from "../views/measures.ts";
import { editView, useView } from "../store/document.ts";
import { useFrame } from "../store/frame.ts";
import { useTheme } from "../store/theme.ts";
import { overlaidPanes, type Pane, type Plot } from "../views/plot.ts";
import { rangeOf, union, withSomeExtent } from "../views/plot-ranges.ts";
import { abscissaOf } from "../views/revolution.ts";
import { sliceLineIn } from "../views/slice-line.ts";
import { Chart, type Curve } from "../charts/Chart.tsx";

const MIN_MARGIN = 1e-3;

/** A line that runs along an axis is plotted against that coordinate, and any other against distance. */
function abscissa(
  { space, points, distances }: Slice,
  { from, to }: SliceLine,
): { title: string; positions: ArrayLike<number> } {
  if (from[1] === to[1] && from[0] < to[0])
    return { title: abscissaOf(space.mesh), positions: points.map(([x]) => x) };
  if (from[0] === to[0] && from[1] < to[1])
    return { title: "y", positions: points.map(([, y]) => y) };
  return { title: "distance from A", positions: distances };
}

interface SliceChartProps {
  readonly panes: readonly Pane[];
  /** The exact values of what a plot shows, if they are known. */
  readonly exactOf?: (plot: Plot) => ReturnType<typeof exactSolutionOf>;
  /** How to move the line, in a view that has no handles for it. */
  readonly hint?: string;
}

function exactOfTransport(plot: Plot): ReturnType<typeof exactSolutionOf> {
  return plot.symbol === "u" ? exactSolutionOf(plot) : undefined;
}

/** The fields along the slice line, overlaid, with the exact solution where one is given. */
export function SliceChart({
  panes,
  exactOf = exactOfTransport,
  hint = "Drag A and B, or type them",
}: SliceChartProps) {
  const chosen = useView("slice");
  const isHeld = useView("range") !== undefined;
  const theme = useTheme();
  const isInFigure = useView("chart") === "slice";
  const hasFields = useFrame() === "playground" && !isInFigure;
  const shown = overlaidPanes(panes);
  if (shown.length === 0) return null;
  const { plot: first } = shown[0];
  const line = sliceLineIn(first.box, chosen);
  const firstSlice = sliceOf(first, chosen);
  const { title, positions } = abscissa(firstSlice, line);

  const fields = shown.map(({ plot }) => sliceValues(sliceOf(plot, chosen), plot.values));
  const curves: Curve[] = shown.map(({ label, series }, i) => ({
    name: label,
    x: positions,
    y: fields[i],
    color: theme.series[series],
  }));
  const earlier = ghostCurves(shown, theme, ({ plot }) => ({
    x: positions,
    y: sliceValues(sliceOf(plot, line), plot.values),
  }));
  fields.push(...earlier.map(({ y }) => Float64Array.from(y)));
  const exact = exactOf(first);
  if (exact) {
    const values = Float64Array.from(firstSlice.points, ([x, y], i) =>
      firstSlice.locations[i] ? exact(x, y) : NaN,
    );
    fields.push(values);
    curves.push({ name: "Exact", x: positions, y: values, color: theme.ink, style: "dashed" });
  }
  // In time the axis holds still; otherwise it fits the curves, within the picture's own range.
  const fitted = union(fields.map(rangeOf));
  const within = {
    min: Math.max(fitted.min, first.heights.min),
    max: Math.min(fitted.max, first.heights.max),
  };
  const { min, max } = withSomeExtent(
    isHeld || first.picture.scenario.time || !(within.min <= within.max) ? first.heights : within,
  );
  // Ripples far below the picture's own range are not magnified to fill the chart.
  const margin = Math.max(0.06 * (max - min), MIN_MARGIN * (first.heights.max - first.heights.min));
  return (
    <Chart
      title="Slice from A to B"
      curves={[...earlier, ...curves]}
      x={{ title, range: [positions[0], positions[positions.length - 1]] }}
      y={{ title: first.symbol, range: [min - margin, max + margin] }}
      caption={hasFields && <SliceEnds line={line} hint={hint} />}
    />
  );
}

function SliceEnds({ line, hint }: { readonly line: SliceLine; readonly hint: string }) {
  const ends = [
    ["from", "A"],
    ["to", "B"],
  ] as const;
  return (
    <details>
      <summary>{hint}</summary>
      <div className="columns">
        {ends.flatMap(([end, letter]) =>
          [0, 1].map((axis) => (
            <NumberField
              key={`${end}${axis}`}
              label={`${letter} ${"xy"[axis]}`}
              value={line[end][axis]}
              onChange={(value) => {
                const [x, y] = line[end].with(axis, value);
                editView({ slice: { ...line, [end]: [x, y] } });
              }}
            />
          )),
        )}
      </div>
    </details>
  );
}

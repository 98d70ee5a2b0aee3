import { methodOf } from "../../../../src/catalog/catalog.ts";
import { clamp } from "../../../../src/core/vectors.ts";
import { elementOf } from "../../../../src/fem/space.ts";
import { type ElementData, elementGreen } from "../../../../src/transport/element-green.ts";
import { upwinding } from "../../../../src/transport/methods/upwinding.ts";
import { Chart, type Curve } from "../../../charts/Chart.tsx";
import { Named } from "../../../controls/Named.tsx";
import { useTheme } from "../../../store/theme.ts";
import type { Plot } from "../../../views/plot.ts";
import { figureNumber } from "../../../charts/ticks.ts";
import { equationOnShow } from "../../../views/wind-on-show.ts";

/** The α chart's range of cell Péclet numbers. */
const PECLET_RANGE = [0.1, 100] as const;
/** Without diffusion the Green's function is a limit; this Péclet number stands in for it. */
const HIGHEST_PECLET = 1e6;

const fractions = (count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => i / count);

/** The cells that hold a node, from left to right. */
function cellsAround({ space }: Plot, node: number): number[] {
  const { vertexCount, cellCount } = space.mesh;
  if (node >= vertexCount) return [node - vertexCount];
  return [node - 1, node].filter((cell) => cell >= 0 && cell < cellCount);
}

function elementData(plot: Plot, cell: number): ElementData {
  const { space } = plot;
  // Only transport problems are looked into.
  const equation = equationOnShow(plot);
  const length = space.coordinates[0][cell + 1] - space.coordinates[0][cell];
  const center = space.coordinates[0][cell] + length / 2;
  const wind = equation.wind[0].at(center, 0);
  const diffusivity = Math.max(
    equation.diffusivity.at(center, 0),
    (Math.abs(wind) * length) / (2 * HIGHEST_PECLET),
  );
  return { length, wind, diffusivity, absorption: equation.absorption.at(center, 0) };
}

interface ChartProps {
  readonly plot: Plot;
  readonly node: number;
}

function AlphaChart({ plot, node }: ChartProps) {
  const theme = useTheme();
  const [cell] = cellsAround(plot, node);
  const { length, wind } = elementData(plot, cell);
  const cells = plot.picture.inside?.cells;
  const peclet = cells?.maps.peclet?.[cell] ?? 0;
  // Any added diffusion D amounts to α = 2D/|w|ℓ.
  const added = cells?.diffusion?.[3 * cell] ?? 0;
  const alpha =
    cells?.maps.alpha?.[cell] ?? (wind === 0 ? 0 : (2 * added) / (Math.abs(wind) * length));
  const [least, most] = PECLET_RANGE;
  const x = fractions(90).map((share) => least * (most / least) ** share);
  const curves: Curve[] = [
    {
      name: "Critical",
      x,
      y: x.map((g) => upwinding("critical", g)),
      color: theme.series[0],
      style: "shaded",
    },
    { name: "Optimal", x, y: x.map((g) => upwinding("optimal", g)), color: theme.series[2] },
    {
      name: "This cell",
      x: [clamp(peclet, 1.1 * least, most / 1.1)],
      y: [alpha],
      color: theme.accent,
      style: "points",
    },
  ];
  return (
    <Chart
      title="Upwinding α against Péclet"
      curves={curves}
      x={{ title: "cell Péclet number", isLog: true, range: PECLET_RANGE }}
      y={{ title: "α", range: [-0.08, Math.max(1, alpha) + 0.1] }}
      caption={`α = ${figureNumber(alpha, 3)} at ${figureNumber(peclet, 3)}. In the shaded part, the solution rings.`}
    />
  );
}

function TestFunctionChart({ plot, node }: ChartProps) {
  const theme = useTheme();
  const { space, picture } = plot;
  const { weighting, label } = methodOf(picture.scenario.method);
  const samples = cellsAround(plot, node).flatMap((cell) => {
    const { length, wind, diffusivity, absorption } = elementData(plot, cell);
    const tau = weighting ? (picture.inside?.cells.maps.tau?.[cell] ?? 0) : 0;
    const own = space.cellNodes
      .subarray(cell * space.nodesPerCell, (cell + 1) * space.nodesPerCell)
      .indexOf(node);
    return fractions(24).map((xi) => {
      const { value, dXi, dXiXi } = elementOf(space).shapesAt(xi, 0)[own];
      const streamline = (wind * dXi) / length;
      const selfAdjoint = absorption * value - (diffusivity * dXiXi) / length ** 2;
      const added = {
        streamline,
        operator: streamline + selfAdjoint,
        adjoint: streamline - selfAdjoint,
        // The bubble has SUPG's mean, but vanishes at the nodes.
        bubble: 6 * xi * (1 - xi) * streamline,
      };
      return {
        x: space.coordinates[0][cell] + xi * length,
        plain: value,
        weighted: value + tau * added[weighting ?? "streamline"],
      };
    });
  });
  const x = samples.map((sample) => sample.x);
  const curves: Curve[] = [
    {
      name: "Shape function",
      x,
      y: samples.map(({ plain }) => plain),
      color: theme.muted,
      style: "dashed",
    },
    {
      name: "Test function",
      x,
      y: samples.map(({ weighted }) => weighted),
      color: theme.accent,
      style: "shaded",
    },
  ];
  const caption = weighting
    ? "It weighs the upwind element more."
    : `${label} tests with the shape function itself.`;
  return (
    <Chart
      title="The node’s test function"
      curves={curves}
      x={{ title: "x" }}
      y={{ title: "v" }}
      caption={caption}
    />
  );
}

function GreenChart({ plot, node }: ChartProps) {
  const theme = useTheme();
  const [cell] = cellsAround(plot, node);
  const element = elementData(plot, cell);
  const x = fractions(400);
  const curves = [0.25, 0.5, 0.75].map((source, i): Curve => ({
    name: ["Source at ¼", "½", "¾"][i],
    x,
    y: x.map((at) => elementGreen(element, at, source)),
    color: theme.series[i + 1],
  }));
  return (
    <Chart
      title="The element’s Green’s function"
      curves={curves}
      x={{ title: "share of the element" }}
      y={{ title: "g" }}
      caption="What the mesh cannot see. Without absorption, its mean times the length is the optimal τ."
    />
  );
}

/** Three views of the element beside the inspected node, in 1D. */
export function ElementCharts(props: ChartProps) {
  return (
    <div className="element-charts">
      <Named id="chart:upwinding">
        <AlphaChart {...props} />
      </Named>
      <Named id="chart:testFunction">
        <TestFunctionChart {...props} />
      </Named>
      <Named id="chart:green">
        <GreenChart {...props} />
      </Named>
    </div>
  );
}

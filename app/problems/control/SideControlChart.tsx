import { formatPoint } from "../../../src/core/format.ts";
import { domainSides } from "../../../src/mesh/sides.ts";
import { Chart, type Curve } from "../../charts/Chart.tsx";
import { figureNumber } from "../../charts/ticks.ts";
import type { Picture } from "../../store/results.ts";
import { useTheme } from "../../store/theme.ts";
import { BOUND_LOOKS } from "./control-patches.ts";
import { axisAlong, controlledFacets, controlledRuns, distancesAlong } from "./controlled-runs.ts";

/** The flux that the control lets in through each controlled stretch of the boundary. */
export function SideControlChart({ picture }: { readonly picture: Picture }) {
  const theme = useTheme();
  const { scenario, frame } = picture;
  const { mesh } = frame.space;
  const { control, active } = frame.fields as Partial<typeof frame.fields>;
  const facets = controlledFacets(picture);
  if (!control || facets.length === 0) return null;
  const sides = domainSides(scenario.domain);
  if (mesh.dimension === 1) {
    return (
      <dl className="readouts">
        {facets.map((facet) => (
          <div key={facet}>
            <dt>Control at the {sides[mesh.boundary.side[facet]].name} end</dt>
            <dd>{figureNumber(control[mesh.boundary.vertices[facet]])}</dd>
          </div>
        ))}
      </dl>
    );
  }

  const isAlone = scenario.problem.kind === "control" && scenario.problem.controlIn === undefined;
  const runs = controlledRuns(picture);
  const axis = axisAlong(mesh, runs);
  const placeOf = (vertex: number): string =>
    formatPoint(mesh.coordinates[0][vertex], mesh.coordinates[1][vertex]);
  const positions = runs.map((run) =>
    axis === undefined
      ? distancesAlong(mesh, run)
      : run.vertices.map((vertex) => mesh.coordinates[axis][vertex]),
  );
  const colors = [theme.conditions.control, ...theme.series.slice(2)];
  const lines = runs.map(({ vertices, sides: passed }, i): Curve => {
    const name = sides[passed[0]].name + (passed.length > 1 ? " and on" : "");
    return {
      name: axis === undefined ? `${name}, from ${placeOf(vertices[0])}` : name,
      x: positions[i],
      y: vertices.map((vertex) => control[vertex]),
      color: colors[i % colors.length],
    };
  });
  const nodes = runs.flatMap(({ vertices }, i) =>
    vertices.map((vertex, j) => ({ vertex, position: positions[i][j] })),
  );
  const atBounds = BOUND_LOOKS.flatMap(({ side, label, look }): Curve[] => {
    const held = nodes.filter(({ vertex }) => active?.[vertex] === side);
    if (held.length === 0) return [];
    const [x, y] = [
      held.map(({ position }) => position),
      held.map(({ vertex }) => control[vertex]),
    ];
    return [{ name: label, x, y, color: theme.conditions[look], style: "points" }];
  });
  return (
    <Chart
      title="Control along the side"
      curves={[...lines, ...atBounds]}
      x={{ title: axis === undefined ? "distance, with the domain on the left" : "xy"[axis] }}
      y={{ title: "flux in, f", includesZero: true }}
      caption={
        isAlone && "On the control’s map its size stands on the side: red flows in, and blue out."
      }
    />
  );
}

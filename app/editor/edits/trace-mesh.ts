import {
  domainBox,
  type ImportedDomain,
  type Point,
  type Polygon,
  type Range,
  regionNamesOf,
} from "../../../src/mesh/domain.ts";
import { doubleArea } from "../../../src/mesh/outline/side-geometry.ts";
import { pathAlong, signedTurn } from "../../../src/mesh/path.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import { meshSizeFor } from "./shapes.ts";
import { WHOLE } from "./ranges.ts";
import { type SideLink, withLinkedDomain } from "./side-links.ts";
import { uiOf } from "../../views/ui-of.ts";
import { regionLoops } from "../../views/region-loops.ts";
import { shownSurfaces } from "../surfaces.ts";
import { InputError } from "../../../src/core/input-error.ts";

/** A side runs straight through a point at which it turns by less than this angle. */
const MIN_TURN = 1e-7;

/** A straight stretch of an imported side, which becomes one side of a polygon. */
interface EdgeRun {
  readonly side: string;
  readonly range: Range;
  readonly from: Point;
  readonly to: Point;
}

function straightRuns({ sides }: ImportedDomain): EdgeRun[] {
  return sides
    .filter(({ inner }) => !inner)
    .flatMap(({ name, points }) => {
      const { fractions } = pathAlong(points);
      const bends = [...points.keys()].filter((i) => {
        const isEnd = i === 0 || i === points.length - 1;
        return isEnd || Math.abs(signedTurn(points[i - 1], points[i], points[i + 1])) > MIN_TURN;
      });
      return bends.slice(1).map((end, index): EdgeRun => {
        const start = bends[index];
        const range: Range = [fractions[start], fractions[end]];
        return { side: name, range, from: points[start], to: points[end] };
      });
    });
}

/** The sides of one outline follow each other in the domain's list. */
function closedLoops(runs: readonly EdgeRun[]): EdgeRun[][] {
  const loops: EdgeRun[][] = [];
  let loop: EdgeRun[] = [];
  for (const run of runs) {
    loop.push(run);
    if (String(run.to) !== String(loop[0].from)) continue;
    loops.push(loop);
    loop = [];
  }
  return loops;
}

/** Negative for a hole, which runs clockwise. */
function signedArea(loop: readonly EdgeRun[]): number {
  return loop.reduce((sum, { from, to }) => sum + doubleArea(loop[0].from, from, to) / 2, 0);
}

function withoutStraightCorners(loop: readonly Point[]): Point[] {
  return loop.filter((point, i) => {
    const [before, after] = [
      loop[(i + loop.length - 1) % loop.length],
      loop[(i + 1) % loop.length],
    ];
    return Math.abs(signedTurn(before, point, after)) > MIN_TURN;
  });
}

/** The surfaces that have coefficients of their own. Each must be one piece with no gap, as a shape is. */
function tracedRegions(scenario: Scenario): Polygon[] {
  const { domain } = scenario;
  const { regions } = uiOf(scenario).editor;
  const mesh = shownSurfaces(domain)?.mesh;
  const distinct = regionNamesOf(domain).filter((name) => regions?.text(scenario, name));
  return distinct.map((name) => {
    const loops = mesh && regionLoops(mesh).get(name);
    if (loops?.length === 1)
      return { name, kind: "polygon", points: withoutStraightCorners(loops[0]), region: true };
    const cause = `the surface “${name}” cannot be traced as one shape`;
    throw new InputError("", `${cause}; clear its coefficients, or keep the mesh`);
  });
}

/** The outline of an imported mesh as polygons that can be edited, with the same conditions. */
export function tracedDrawing(scenario: Scenario, domain: ImportedDomain): Scenario {
  // Larger outlines come first, so that a hole is cut after what surrounds it.
  const loops = closedLoops(straightRuns(domain))
    .map((runs) => ({ runs, area: signedArea(runs) }))
    .sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  const shapes = loops.map(({ runs, area }, index): Polygon => {
    const points = runs.map(({ from }) => from);
    if (area < 0) return { name: `hole${index}`, kind: "polygon", points, subtract: true };
    return { name: index === 0 ? "outline" : `island${index}`, kind: "polygon", points };
  });
  const links = loops.flatMap(({ runs }, index) =>
    runs.map(({ side, range }, number): SideLink => {
      const newSide = `${shapes[index].name}.${number}`;
      return { oldSide: side, oldRange: range, newSide, newRange: WHOLE };
    }),
  );
  const regions = tracedRegions(scenario);
  const groups = new Map(["all", ...regions.map(({ name }) => name)].map((name) => [name, name]));
  const drawing = { kind: "shapes", shapes: [...shapes, ...regions] } as const;
  const size = meshSizeFor(domainBox(domain));
  return {
    ...withLinkedDomain(scenario, drawing, links, groups),
    mesh: { kind: "unstructured", size, shape: "triangle" },
  };
}

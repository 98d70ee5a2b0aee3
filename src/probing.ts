import { InverseMap, type Location } from "./fem/inverse-map.ts";
import { ROUND_SIDE_SLACK } from "./fem/field-summary.ts";
import { locatorOf } from "./fem/locator.ts";
import { elementOf, type Space } from "./fem/space.ts";
import { layerAt } from "./flow/levels.ts";
import type { Point } from "./mesh/domain.ts";
import type { Frame } from "./problem/frame.ts";
import type { ProbeSeries } from "./problem/summary.ts";
import { probePoint, type Scenario } from "./scenario/scenario.ts";

/** Only the first probes have a history. A scenario may hold thousands, to sample its last field. */
export const MAX_FOLLOWED_PROBES = 100;

/** A probe's cell, and the weight of each of that cell's nodes. */
interface Stencil {
  readonly cell: number;
  readonly weights: ArrayLike<number>;
}

function mayHold({ cellNodes, nodesPerCell, coordinates }: Space, cell: number, point: Point) {
  const first = cell * nodesPerCell;
  for (let axis = 0; axis < 2; axis++) {
    let [isAbove, isBelow] = [false, false];
    for (let i = first; i < first + nodesPerCell; i++) {
      isAbove ||= point[axis] >= coordinates[axis][cellNodes[i]];
      isBelow ||= point[axis] <= coordinates[axis][cellNodes[i]];
    }
    if (!isAbove || !isBelow) return false;
  }
  return true;
}

/** A mesh that moves is asked only once, so going through its cells costs less than sorting them. */
function stencilInMoved(space: Space, point: Point): Stencil | undefined {
  const map = new InverseMap(space);
  let nearest: Location | undefined;
  for (let cell = 0; cell < space.mesh.cellCount && map.excess(nearest) > 0; cell++) {
    const location = mayHold(space, cell, point) ? map.invert(cell, point) : undefined;
    if (map.excess(location) < map.excess(nearest)) nearest = location;
  }
  if (!nearest || map.excess(nearest) > ROUND_SIDE_SLACK) return undefined;
  const shapes = elementOf(space).shapesAt(nearest.xi, nearest.eta);
  return { cell: nearest.cell, weights: shapes.map(({ value }) => value) };
}

function stencilInFixed(space: Space, point: Point): Stencil | undefined {
  const locator = locatorOf(space);
  const location = locator.locate(point, ROUND_SIDE_SLACK);
  return location && { cell: location.cell, weights: locator.shapesAt(location).slice() };
}

/** Reads the fields of one frame after another at some probes. */
export class ProbeReader {
  private readonly probes: Scenario["probes"];
  private located: { space: Space; stencils: (Stencil | undefined)[] } | undefined;

  constructor(probes: Scenario["probes"]) {
    this.probes = probes;
  }

  /** A field of the frame, or one derived from it, at each probe. NaN where the mesh is not. */
  read(frame: Frame, nodal: Float64Array): number[] {
    const { cellNodes, nodesPerCell, nodeCount } = frame.space;
    return this.stencilsIn(frame).map((stencil, index) => {
      if (!stencil) return NaN;
      const onLevel = (level: number): number => {
        let sum = 0;
        for (let i = 0; i < nodesPerCell; i++) {
          const node = cellNodes[stencil.cell * nodesPerCell + i];
          sum += stencil.weights[i] * nodal[level * nodeCount + node];
        }
        return sum;
      };
      const { below, share } = layerAt(frame, this.probes[index][2] ?? 0);
      return share === 0
        ? onLevel(below)
        : (1 - share) * onLevel(below) + share * onLevel(below + 1);
    });
  }

  private stencilsIn({ space, movingParts }: Frame): (Stencil | undefined)[] {
    if (this.located?.space !== space) {
      const find = movingParts?.mesh ? stencilInMoved : stencilInFixed;
      const stencils = this.probes.map((probe) => find(space, probePoint(probe)));
      this.located = { space, stencils };
    }
    return this.located.stencils;
  }
}

/** Gathers the probes' history from the frames of a run. */
export class ProbeRecorder {
  private readonly reader: ProbeReader;
  private readonly time: number[] = [];
  private readonly fields: Record<string, number[][]> = {};

  constructor(probes: Scenario["probes"]) {
    this.reader = new ProbeReader(probes.slice(0, MAX_FOLLOWED_PROBES));
  }

  note(frame: Frame): void {
    if (frame.time === undefined) return;
    this.time.push(frame.time);
    for (const [name, nodal] of Object.entries(frame.fields)) {
      const values = this.reader.read(frame, nodal);
      const histories = (this.fields[name] ??= values.map(() => []));
      // A probe that the fluid has left reads zero.
      values.forEach((value, probe) => histories[probe].push(Number.isNaN(value) ? 0 : value));
    }
  }

  get series(): ProbeSeries {
    return { time: this.time, fields: this.fields };
  }
}

export function probeSeriesOf(probes: Scenario["probes"], frames: readonly Frame[]): ProbeSeries {
  const recorder = new ProbeRecorder(probes);
  for (const frame of frames) recorder.note(frame);
  return recorder.series;
}

import { groupBy } from "../../core/group-by.ts";
import type { ImportedSide } from "../domain.ts";
import { signedTurn } from "../path.ts";
import { type BoundaryEdge, type Cells, pointOf } from "./cells.ts";

const DEGREE = Math.PI / 180;
/** A turn this sharp is always a corner. A hexagon's is not, for it may be a coarse circle. */
const SHARP_TURN = 65 * DEGREE;
/** A milder turn is a corner if it is several times sharper than a neighboring one. */
const MILD_TURN = 20 * DEGREE;
const CONTRAST = 3;
/** Sides that are in no group are called `side.0`, `side.1`, … */
const UNGROUPED = "side";

export interface GroupedEdge extends BoundaryEdge {
  readonly groups: readonly string[];
}

type Chain = readonly GroupedEdge[];

/** Divides a boundary into sides, at its corners and wherever its groups change. Inner lines follow. */
export function namedSides(
  cells: Cells,
  edges: readonly GroupedEdge[],
  innerEdges: readonly GroupedEdge[] = [],
): ImportedSide[] {
  const outer = loopsOf(edges).flatMap((loop) => splitLoop(cells, loop));
  const alike = groupBy(innerEdges, ({ groups }) => JSON.stringify(groups));
  const chains = [...outer, ...[...alike.values()].flatMap(pathsOf)];
  const names = namesFor(chains.map(([first]) => first.groups));
  return chains.map((chain, index) => {
    const name = names[index];
    const groups = chain[0].groups.filter((group) => group !== name);
    const vertices = [chain[0].from, ...chain.map(({ to }) => to)];
    const points = vertices.map((vertex) => pointOf(cells, vertex));
    return {
      name,
      ...(groups.length > 0 && { groups }),
      points,
      ...(index >= outer.length && { inner: true }),
    };
  });
}

/** The physical groups that `namedSides` found a side in. */
export function groupsOfSide({ name, groups = [] }: ImportedSide): readonly string[] {
  const isNumbered = [UNGROUPED, ...groups].includes(name.replace(/\.\d+$/, ""));
  return isNumbered ? groups : [...groups, name];
}

/** As many boundary edges leave a vertex as arrive there, so every walk returns to its start. */
function loopsOf(edges: readonly GroupedEdge[]): Chain[] {
  const leaving = groupBy(edges, ({ from }) => from);
  const loops: Chain[] = [];
  for (const { from } of edges) {
    const loop: GroupedEdge[] = [];
    for (let edge = leaving.get(from)?.pop(); edge; edge = leaving.get(edge.to)?.pop()) {
      loop.push(edge);
    }
    if (loop.length > 0) loops.push(loop);
  }
  return loops;
}

/** Joins edges that may run either way into paths, which end where they branch. */
function pathsOf(edges: readonly GroupedEdge[]): Chain[] {
  const bothWays = edges.flatMap((edge, index) => [
    { index, edge },
    { index, edge: { ...edge, from: edge.to, to: edge.from } },
  ]);
  const leaving = groupBy(bothWays, ({ edge }) => edge.from);
  const isPassage = (vertex: number): boolean => leaving.get(vertex)?.length === 2;
  const isTaken = new Uint8Array(edges.length);
  const paths: Chain[] = [];
  // What is left after the paths that have ends are loops.
  for (const first of [...bothWays.filter(({ edge }) => !isPassage(edge.from)), ...bothWays]) {
    const path: GroupedEdge[] = [];
    let step: typeof first | undefined = first;
    while (step && !isTaken[step.index]) {
      const { to }: GroupedEdge = step.edge;
      isTaken[step.index] = 1;
      path.push(step.edge);
      step = isPassage(to) ? leaving.get(to)?.find(({ index }) => !isTaken[index]) : undefined;
    }
    if (path.length > 0) paths.push(path);
  }
  return paths;
}

/** The lowest of the leftmost candidates, so that names do not depend on the order in the file. */
function firstOf(
  { coordinates: [x, y] }: Cells,
  loop: Chain,
  candidates: readonly number[],
): number {
  return candidates.reduce((best, index) => {
    const [a, b] = [loop[index].from, loop[best].from];
    return (x[a] - x[b] || y[a] - y[b]) < 0 ? index : best;
  });
}

function splitLoop(cells: Cells, loop: Chain): Chain[] {
  const before = (index: number): number => (index + loop.length - 1) % loop.length;
  const turns = loop.map(({ from, to }, index) => {
    const [a, b, c] = [loop[before(index)].from, from, to].map((vertex) => pointOf(cells, vertex));
    return Math.abs(signedTurn(a, b, c));
  });
  const startsSide = (index: number): boolean => {
    const groups = [index, before(index)].map((edge) => JSON.stringify(loop[edge].groups));
    const milderNeighbor = Math.min(turns[before(index)], turns[(index + 1) % loop.length]);
    const standsOut = turns[index] > Math.max(MILD_TURN, CONTRAST * milderNeighbor);
    return groups[0] !== groups[1] || turns[index] > SHARP_TURN || standsOut;
  };
  const starts = [...loop.keys()].filter(startsSide);
  const first = firstOf(cells, loop, starts.length > 0 ? starts : [...loop.keys()]);

  const chains: GroupedEdge[][] = [];
  for (let step = 0; step < loop.length; step++) {
    const index = (first + step) % loop.length;
    if (step === 0 || startsSide(index)) chains.push([]);
    chains[chains.length - 1].push(loop[index]);
  }
  return chains;
}

/** A side that is the whole of a group takes its name. The others are numbered within their group. */
function namesFor(groupsOfSides: readonly (readonly string[])[]): string[] {
  const sideCounts = new Map<string, number>();
  for (const group of groupsOfSides.flat()) sideCounts.set(group, (sideCounts.get(group) ?? 0) + 1);
  const nextNumbers = new Map<string, number>();
  return groupsOfSides.map((groups) => {
    const whole = groups.find((group) => sideCounts.get(group) === 1);
    if (whole !== undefined) return whole;
    const stem = groups.at(0) ?? UNGROUPED;
    let number = nextNumbers.get(stem) ?? 0;
    while (sideCounts.has(`${stem}.${number}`)) number++;
    nextNumbers.set(stem, number + 1);
    return `${stem}.${number}`;
  });
}

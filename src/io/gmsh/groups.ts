import { InputError } from "../../core/input-error.ts";
import { LIMITS } from "../../core/limits.ts";
import { type BoundaryEdge, cellsOfEdges } from "../../mesh/imported/cells.ts";
import type { GroupedEdge } from "../../mesh/imported/named-sides.ts";
import type { Contents } from "./contents.ts";
import type { PlaneCells } from "./plane-cells.ts";

const MAX_NAMES_IN_NOTE = 7;

export interface Grouping {
  readonly edges: readonly GroupedEdge[];
  /** The edges between cells that are in some group. */
  readonly innerEdges: readonly GroupedEdge[];
  readonly notes: readonly string[];
}

/** Gives each edge the names of the physical groups of the lines that lie on it. */
export function groupEdges(
  boundary: readonly BoundaryEdge[],
  { lines, groupNames }: Contents,
  { cells, vertexOfTag }: PlaneCells,
  key: string,
): Grouping {
  const givenNames = new Set(groupNames.values());
  const isNamed = (group: number): boolean => !["", "all"].includes(groupNames.get(group) ?? "");
  const nameOf = (group: number): string => {
    if (isNamed(group)) return groupNames.get(group) ?? "";
    return givenNames.has(String(group)) ? `group ${group}` : String(group);
  };
  const groupsOfEdge = new Map(
    boundary.map(({ from, to }) => [`${from} ${to}`, new Set<number>()]),
  );
  const lineEnds = new Set(lines.flatMap(({ ends }) => ends.map(vertexOfTag)));
  const cellOfEdge = cellsOfEdges(cells, (vertex) => lineEnds.has(vertex));
  const inner: BoundaryEdge[] = [];
  const strayGroups = new Set<number>();
  /** A line between two cells is added to the edges when it is first met. */
  function groupsBetween(from: number, to: number): Set<number> | undefined {
    const known = groupsOfEdge.get(`${from} ${to}`) ?? groupsOfEdge.get(`${to} ${from}`);
    const cell = cellOfEdge.get(`${from} ${to}`);
    if (known || cell === undefined) return known;
    const groups = new Set<number>();
    inner.push({ from, to, cell });
    groupsOfEdge.set(`${from} ${to}`, groups);
    return groups;
  }
  const tooMany = (): InputError =>
    new InputError(key, `a line is in more than ${LIMITS.sideGroups} physical groups; use fewer`);
  for (const { ends, groups } of lines) {
    if (groups.length > LIMITS.sideGroups) throw tooMany();
    const [from, to] = ends.map(vertexOfTag);
    if (groups.length === 0) continue;
    const onEdge = from === undefined || to === undefined ? undefined : groupsBetween(from, to);
    for (const group of groups) (onEdge ?? strayGroups).add(group);
    if (onEdge && onEdge.size > LIMITS.sideGroups) throw tooMany();
  }

  const groupLists = [...groupsOfEdge.values()].map((groups) => [...groups].sort((a, b) => a - b));
  const edges = [...boundary, ...inner].map((edge, index) => ({
    ...edge,
    groups: [...new Set(groupLists[index].map(nameOf))],
  }));
  const placedGroups = new Set(groupLists.flat());
  const notes: string[] = [];
  const lost = [...strayGroups].filter((group) => !placedGroups.has(group)).map(nameOf);
  if (lost.length > 0) {
    notes.push(
      `The lines of ${quoted(lost)} are no edges of the cells, so they name no side. In Gmsh, embed them with Curve{…} In Surface{…}.`,
    );
  }
  const carried = new Set([...placedGroups, ...strayGroups].map(nameOf));
  const empty = [...groupNames.keys()].map(nameOf).filter((name) => !carried.has(name));
  if (empty.length > 0) {
    const cause =
      carried.size === 0
        ? "Gmsh drops the groups when it writes MSH 2 with -save_all or Mesh.SaveAll; leave that out, or write MSH 4.1."
        : "Check the numbers of the curves in Gmsh, which a Boolean operation may change.";
    const them = empty.length === 1 ? "that name" : "those names";
    notes.push(`The file names ${quoted(empty)}, but no line carries ${them}. ${cause}`);
  }
  const numbered = [...placedGroups].filter((group) => !isNamed(group));
  const renamed = numbered.find((group) => groupNames.get(group) === "all");
  if (renamed !== undefined) {
    notes.push(
      `“all” stands for every side, so the group of that name is called “${nameOf(renamed)}”.`,
    );
  }
  const displaced = numbered.find((group) => givenNames.has(String(group)));
  if (displaced !== undefined) {
    notes.push(
      `One group is named “${displaced}”, so the group with that number is called “${nameOf(displaced)}”.`,
    );
  }
  return {
    edges: edges.slice(0, boundary.length),
    innerEdges: edges.slice(boundary.length),
    notes,
  };
}

function quoted(names: readonly string[]): string {
  const shown = names.slice(0, MAX_NAMES_IN_NOTE).map((name) => `“${name}”`);
  return [...shown, ...(names.length > shown.length ? ["…"] : [])].join(", ");
}

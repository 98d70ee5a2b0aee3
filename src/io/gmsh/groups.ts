import { InputError } from "../../core/input-error.ts";
import { LIMITS } from "../../core/limits.ts";
import type { BoundaryEdge } from "../../mesh/imported/cells.ts";
import type { GroupedEdge } from "../../mesh/imported/named-sides.ts";
import type { Contents } from "./contents.ts";
import type { PlaneCells } from "./plane-cells.ts";

const MOST_NAMES_IN_NOTE = 5;

export interface Grouping {
  readonly edges: readonly GroupedEdge[];
  readonly notes: readonly string[];
}

/** Gives each boundary edge the names of the physical groups of the lines that lie on it. */
export function groupEdges(
  boundary: readonly BoundaryEdge[],
  { lines, groupNames }: Contents,
  { vertexOfTag }: PlaneCells,
  key: string,
): Grouping {
  const nameOf = (group: number): string => {
    const name = groupNames.get(group);
    return name && name !== "all" ? name : String(group);
  };
  const groupsOfEdge = new Map(
    boundary.map(({ from, to }) => [`${from} ${to}`, new Set<number>()]),
  );
  const innerGroups = new Set<number>();
  const tooMany = (): InputError =>
    new InputError(key, `a line is in more than ${LIMITS.sideGroups} physical groups; use fewer`);
  for (const { ends, groups } of lines) {
    if (groups.length > LIMITS.sideGroups) throw tooMany();
    const [from, to] = ends.map(vertexOfTag);
    const onEdge = groupsOfEdge.get(`${from} ${to}`) ?? groupsOfEdge.get(`${to} ${from}`);
    for (const group of groups) (onEdge ?? innerGroups).add(group);
    if (onEdge && onEdge.size > LIMITS.sideGroups) throw tooMany();
  }

  const groupLists = [...groupsOfEdge.values()].map((groups) => [...groups].sort((a, b) => a - b));
  const edges = boundary.map((edge, index) => ({
    ...edge,
    groups: [...new Set(groupLists[index].map(nameOf))],
  }));
  const outerGroups = new Set(groupLists.flat());
  const notes: string[] = [];
  const lost = [...innerGroups].filter((group) => !outerGroups.has(group)).map(nameOf);
  if (lost.length > 0) {
    const shown = lost.slice(0, MOST_NAMES_IN_NOTE).map((name) => `“${name}”`);
    const list = [...shown, ...(lost.length > shown.length ? ["…"] : [])].join(", ");
    notes.push(`Lines that are not on the boundary take no conditions, so ${list} names no side.`);
  }
  const renamed = [...outerGroups].find((group) => groupNames.get(group) === "all");
  if (renamed !== undefined) {
    notes.push(`“all” stands for every side, so the group of that name is called “${renamed}”.`);
  }
  return { edges, notes };
}

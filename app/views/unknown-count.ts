import { memoized } from "../../src/core/memoized.ts";
import { numberDofs } from "../../src/fem/dofs.ts";
import { seamTies } from "../../src/fem/periodic-space.ts";
import type { Space } from "../../src/fem/space.ts";
import type { Summary } from "../../src/problem/summary.ts";

const tiedCountOf = memoized((space: Space) => numberDofs({ space, ties: seamTies(space) }).count);

/** One for each field at each node. Nodes that face each other across periodic sides count once. */
export function unknownCount({ nodes, fields }: Summary, space: Space | undefined): number {
  return (space?.seamNodes ? tiedCountOf(space) : nodes) * Object.keys(fields).length;
}

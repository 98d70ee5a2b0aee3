import type { Domain } from "../../../src/mesh/domain.ts";
import { domainSides } from "../../../src/mesh/sides.ts";
import type { Target } from "../../views/problem-ui.ts";
import type { SideSelection } from "../editor-store.ts";
import { WHOLE } from "../edits/ranges.ts";

/** What a condition chosen for this selection will be set on. */
export function targetOf(domain: Domain, { side, scope, part }: SideSelection): Target {
  if (scope !== "shape") return { on: side, part: scope === "part" ? part : WHOLE };
  const shape = domainSides(domain).find(({ name }) => name === side)?.shape;
  return { on: shape ?? "all", part: WHOLE };
}

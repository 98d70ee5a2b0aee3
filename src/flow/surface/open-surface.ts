import { namesSide } from "../../mesh/sides.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import { FormulaReader, type Rule } from "../equation.ts";
import type { PreparedFlow } from "../prepare.ts";
import type { FlowScenario } from "../../scenario/flow-spec.ts";

/** The boundary edges that the free surface stands over. */
export function surfaceEdges({ problem }: FlowScenario, { space, sides }: MeshedDomain): number[] {
  const { side } = space.mesh.boundary;
  const on = problem.surface?.on ?? [];
  return [...side.keys()].filter((edge) => namesSide(on, sides[side[edge]]));
}

/** The rules with one more, which opens the surface's edges whatever rule named them. */
export function openSurface({
  scenario,
  meshed,
  equation,
  facetRule,
}: Pick<PreparedFlow, "scenario" | "meshed" | "equation" | "facetRule">): Pick<
  PreparedFlow,
  "equation" | "facetRule"
> {
  const { surface } = scenario.problem;
  if (!surface) return { equation, facetRule };
  const read = new FormulaReader(scenario);
  const rule: Rule = {
    on: surface.on,
    kind: "surface",
    velocity: read.vector("problem.surface"),
    pressure: read.field("problem.surface"),
  };
  const opened = facetRule.slice();
  for (const edge of surfaceEdges(scenario, meshed)) opened[edge] = equation.rules.length;
  return { equation: { ...equation, rules: [...equation.rules, rule] }, facetRule: opened };
}

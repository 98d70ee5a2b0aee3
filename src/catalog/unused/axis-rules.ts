import { facetMidpoint } from "../../fem/facet-values.ts";
import { isOnAxis } from "../../mesh/axis.ts";
import type { Point } from "../../mesh/domain.ts";
import { namesSide } from "../../mesh/sides.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import type { Advice } from "../../scenario/advice.ts";
import { type BoundaryRule, type Scenario, sideNameList } from "../../scenario/scenario.ts";

/** A point of the axis, if the name stands for a part of the axis and for nothing else. */
function pointIfAxis(name: string, { space, sides }: MeshedDomain): Point | undefined {
  const { mesh } = space;
  const facets = [...mesh.boundary.side.keys()].filter((facet) =>
    namesSide(name, sides[mesh.boundary.side[facet]]),
  );
  if (facets.length === 0 || !facets.every((facet) => isOnAxis(mesh, facet))) return undefined;
  return facetMidpoint(space, facets[Math.floor(facets.length / 2)]);
}

/** No flux is what holds on the axis anyway. */
function isSymmetry(rule: BoundaryRule): boolean {
  return rule.kind === "flux" && Number(rule.value) === 0;
}

/** Notes each rule that names the axis of a body of revolution. `all` and a shape's name pass it by. */
export function axisRuleWarnings({ domain, boundary }: Scenario, meshed: MeshedDomain): Advice[] {
  if (!domain.axisymmetric) return [];
  return boundary.flatMap((rule, index) => {
    const names = sideNameList(rule.on);
    const points = names.map((name) => pointIfAxis(name, meshed));
    const first = points.findIndex((point) => point !== undefined);
    if (first < 0 || isSymmetry(rule)) return [];
    const others = names.filter((_, i) => !points[i]);
    const kept = others.length > 0 ? [{ ...rule, on: others }] : [];
    return {
      warning: `The rule boundary[${index}] has no effect on “${names[first]}”: that is the axis, which has no area and needs no condition. For a thin wire, start the domain at the wire's radius.`,
      point: points[first],
      remedy: {
        label: "Take it off the axis",
        changes: { boundary: boundary.toSpliced(index, 1, ...kept) },
      },
    };
  });
}

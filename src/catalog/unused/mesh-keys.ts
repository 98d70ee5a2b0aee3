import { readCoefficient } from "../../formula/coefficient.ts";
import { namesSide, type Side } from "../../mesh/sides.ts";
import { flowWindOf } from "../../scenario/flow-spec.ts";
import {
  type GridSpec,
  type MeshSpec,
  parameterValues,
  type Scenario,
  type UnstructuredSpec,
} from "../../scenario/scenario.ts";
import { listedNames } from "../../core/listed.ts";

const MAX_WARNINGS = 5;

/** A side of a grid takes the first grading that names it. */
function gridWarnings(key: string, { grading = [] }: GridSpec, sides: readonly Side[]): string[] {
  const firstOn = (side: Side): number => grading.findIndex(({ on }) => namesSide(on, side));
  return grading.flatMap(({ on, ratio }, index) => {
    const named = sides.filter((side) => namesSide(on, side));
    const lost = named.filter((side) => grading[firstOn(side)].ratio !== ratio);
    const isForTheRest = on === "all" && lost.length < named.length;
    if (lost.length === 0 || isForTheRest) return [];
    const names = listedNames(lost.map(({ name }) => name));
    return `The grading ${key}.grading[${index}] has no effect on ${names}: ${key}.grading[${firstOn(lost[0])}] comes first and hides it. Give each side one grading.`;
  });
}

/** The size at a point is the least that anything asks for. */
function unstructuredWarnings(
  key: string,
  { size, grading = [] }: UnstructuredSpec,
  sides: readonly Side[],
  scenario: Scenario,
): string[] {
  if (grading.length === 0) return [];
  const { constant = Infinity } = readCoefficient(`${key}.size`, size, parameterValues(scenario));
  const sidesOf = grading.map(({ on }) => sides.filter((side) => namesSide(on, side)));
  return grading.flatMap((near, index) => {
    const subject = `The grading ${key}.grading[${index}] has no effect`;
    if (near.size > constant) {
      return `${subject}: it can only make cells smaller, and its size is above ${key}.size.`;
    }
    const finer = grading.findIndex(
      (other) =>
        other.size < near.size &&
        other.growth <= near.growth &&
        sidesOf[index].every((side) => namesSide(other.on, side)),
    );
    return finer < 0 ? [] : `${subject}: ${key}.grading[${finer}] asks for smaller cells there.`;
  });
}

function hasPlaneShape(mesh: MeshSpec): boolean {
  const usual = mesh.kind === "grid" ? "quad" : "triangle";
  return (mesh.shape ?? usual) !== usual;
}

/** Keys of the mesh, and of the mesh of a wind that is a flow, that change no cell. */
export function unusedMeshWarnings(scenario: Scenario, sides: readonly Side[]): string[] {
  const { domain, mesh } = scenario;
  const gradingWarnings = (key: string, spec?: MeshSpec): string[] => {
    if (spec?.kind === "grid") return gridWarnings(key, spec, sides);
    return spec?.kind === "unstructured" ? unstructuredWarnings(key, spec, sides, scenario) : [];
  };
  const warnings = gradingWarnings("mesh", mesh);
  if (domain.kind === "interval" && hasPlaneShape(mesh)) {
    warnings.push("Here mesh.shape has no effect, because the cells of an interval are segments.");
  }
  const windMesh = flowWindOf(scenario)?.mesh;
  if (mesh.kind !== "imported") warnings.push(...gradingWarnings("problem.wind.mesh", windMesh));
  else if (windMesh) {
    warnings.push(
      "Here problem.wind.mesh has no effect, because the flow takes the imported mesh.",
    );
  }
  return warnings.slice(0, MAX_WARNINGS);
}

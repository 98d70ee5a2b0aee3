import type { RegionOverrides } from "../../../src/scenario/region-spec.ts";
import type { ScalarSpec } from "../../../src/scenario/scenario.ts";

/** The problem with these regions. Those that have nothing of their own are left out. */
export function withRegions(problem: ScalarSpec, all: RegionOverrides): ScalarSpec {
  const entries = Object.entries(all).flatMap(([name, own]) => {
    const given = Object.entries(own).filter(([, formula]) => formula !== undefined);
    return given.length > 0 ? [[name, Object.fromEntries(given)] as const] : [];
  });
  const changed = { ...problem, regions: Object.fromEntries(entries) };
  if (entries.length === 0) Reflect.deleteProperty(changed, "regions");
  return changed;
}

/** Each region's coefficients under its new name. One that has none is gone. */
export function withRegionsRenamed(
  problem: ScalarSpec,
  newNameOf: (name: string) => string | undefined,
): ScalarSpec {
  if (!problem.regions) return problem;
  const entries = Object.entries(problem.regions).flatMap(([name, own]) => {
    const newName = newNameOf(name);
    return newName === undefined ? [] : [[newName, own] as const];
  });
  return withRegions(problem, Object.fromEntries(entries));
}

import type { Coefficient, Formula, Sign } from "../formula/coefficient.ts";
import { regional } from "../formula/regional.ts";
import { checkRegionNames } from "../problem/check-regions.ts";
import { dimensionOf, type TransportScenario } from "../scenario/scenario.ts";
import { type Diffusion, readDiffusion } from "./diffusion.ts";

type Reader = (key: string, formula: Formula, sign?: Sign) => Coefficient;

/** The coefficients that a region may have of its own. */
export interface Materials extends Diffusion<Coefficient> {
  readonly absorption: Coefficient;
  readonly source: Coefficient;
}

/** Reads each of them as one coefficient, with the regions' formulas as its pieces. */
export function readMaterials(
  { domain, problem }: Pick<TransportScenario, "domain" | "problem">,
  read: Reader,
): Materials {
  const { regions = {} } = problem;
  checkRegionNames(domain, regions);
  const dimension = dimensionOf({ domain });
  const diffusion = readDiffusion("problem.diffusivity", problem.diffusivity, read, dimension);
  const diffusions = new Map<string, Diffusion<Coefficient>>();
  const inside = {
    absorption: new Map<string, Coefficient>(),
    source: new Map<string, Coefficient>(),
  };
  for (const [written, spec] of Object.entries(regions)) {
    const name = written.normalize();
    const key = `problem.regions.${written}`;
    if (spec.diffusivity !== undefined)
      diffusions.set(name, readDiffusion(`${key}.diffusivity`, spec.diffusivity, read, dimension));
    for (const term of ["absorption", "source"] as const) {
      const formula = spec[term];
      if (formula !== undefined) inside[term].set(name, read(`${key}.${term}`, formula));
    }
  }
  return {
    ...regionalDiffusion(diffusion, diffusions, read("problem.diffusivity", 0)),
    absorption: regional(read("problem.absorption", problem.absorption), inside.absorption),
    source: regional(read("problem.source", problem.source), inside.source),
  };
}

/** If any material has a tensor, the others' k stands for k I. */
function regionalDiffusion(
  outside: Diffusion<Coefficient>,
  inside: ReadonlyMap<string, Diffusion<Coefficient>>,
  zero: Coefficient,
): Diffusion<Coefficient> {
  const entry = (of: (diffusion: Diffusion<Coefficient>) => Coefficient): Coefficient =>
    regional(of(outside), new Map([...inside].map(([name, own]) => [name, of(own)])));
  const diffusivity = entry((own) => own.diffusivity);
  if (![outside, ...inside.values()].some(({ anisotropy }) => anisotropy)) return { diffusivity };
  const xy = entry((own) => own.anisotropy?.xy ?? zero);
  const yy = entry((own) => own.anisotropy?.yy ?? own.diffusivity);
  return { diffusivity, anisotropy: { xy, yy } };
}

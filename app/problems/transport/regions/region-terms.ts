import type { ScalarSpec, TransportSpec } from "../../../../src/scenario/scenario.ts";
import { isTensor } from "../../../../src/scenario/diffusivity.ts";
import type { Term } from "../../../panels/Equation.tsx";
import { isGivenInRegions, regionCoefficients } from "./region-edits.ts";

/** The right-hand side: f if there is any, and the point sources. `argument` follows f. */
export function sourceTerm(problem: TransportSpec, argument: string): Pick<Term, "tex" | "plain"> {
  const isNone =
    problem.source === 0 &&
    !problem.painted?.source?.length &&
    !isGivenInRegions(problem, "source");
  const f = `f${argument}`;
  if (!problem.pointSources?.length) return { tex: `{}=${isNone ? 0 : f}`, plain: `= ${f}` };
  const spread = isNone ? "" : `${f}+`;
  return { tex: String.raw`{}=${spread}\Sigma\,q_i\delta_i`, plain: `= ${spread}Σ qᵢδᵢ` };
}

/** A line under the equation that says which coefficients differ by region, if any do. */
export function regionTerms(problem: ScalarSpec): Term[][] {
  const symbols = regionCoefficients(problem)
    .filter(({ key }) => isGivenInRegions(problem, key))
    .map(({ symbol }) => (symbol === "k" && isTensor(problem.diffusivity) ? "K" : symbol));
  if (symbols.length === 0) return [];
  const words = `${symbols.length > 1 ? "differ" : "differs"} by region`;
  const term = {
    key: "problem.regions",
    name: "Regions",
    fold: "Equation",
    tex: String.raw`\scriptstyle ${symbols.join(",\\,")}\text{ ${words}}`,
    plain: `${symbols.join(", ")} ${words}`,
  };
  return [[term]];
}

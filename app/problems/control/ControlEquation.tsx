import {
  type ControlScenario,
  hasBounds,
  hasControlledSide,
} from "../../../src/scenario/control-spec.ts";
import { isTensor } from "../../../src/scenario/diffusivity.ts";
import { Equation, type Term } from "../../panels/Equation.tsx";
import { operatorTerms } from "../transport/setup/EquationLine.tsx";
import { regionTerms } from "../transport/regions/region-terms.ts";

// C is where the control acts inside the domain, Γ where it acts on the boundary, and O where the
// misfit counts.

function costTerm(scenario: ControlScenario): Term {
  const { controlIn, observeIn } = scenario.problem;
  const observed = observeIn === undefined ? "" : "O";
  const controlled = [controlIn !== undefined && "C", hasControlledSide(scenario) && "Γ"]
    .filter(Boolean)
    .join(",");
  const below = (place: string): string => place && `_{${place.replace("Γ", String.raw`\Gamma`)}}`;
  return {
    key: "problem.target",
    name: "Cost",
    fold: "Equation",
    tex: String.raw`\min_f\ \tfrac12\|u-\hat u\|^2${below(observed)}+\tfrac\beta2\|f\|^2${below(controlled)},`,
    plain: `min ½‖u − û‖²${observed && ` on ${observed}`} + ½β‖f‖²${controlled && ` on ${controlled}`},`,
  };
}

function sourceTerm(scenario: ControlScenario): Term {
  const { source = 0, controlIn, regions = {}, pointSources = [] } = scenario.problem;
  const sources = [source, ...Object.values(regions).map((region) => region.source ?? 0)];
  const hasSource = sources.some((formula) => formula !== 0) || pointSources.length > 0;
  const sumWith = (indicator: string): string => {
    const everywhere = hasControlledSide(scenario) ? "" : "f";
    const control = controlIn === undefined ? everywhere : `${indicator} f`;
    return [hasSource && "q", control].filter(Boolean).join(" + ") || "0";
  };
  return {
    key: "problem.source",
    name: "Source",
    fold: "Equation",
    tex: `{}=${sumWith(String.raw`\chi_C`)}`,
    plain: `= ${sumWith("χ")}`,
  };
}

function sideTerms({ boundary, problem }: ControlScenario): Term[] {
  const rules = boundary.filter((rule) => rule.kind === "control");
  if (rules.length === 0) return [];
  const k = isTensor(problem.diffusivity) ? "K" : "k";
  const hasAlpha = rules.some(({ alpha = 0 }) => alpha !== 0);
  const right = rules.some(({ value }) => value !== 0) ? "g + f" : "f";
  const flux = k === "K" ? String.raw`\mathbf n\!\cdot\!K\nabla u` : String.raw`k\,\partial_n u`;
  return [
    {
      key: "boundary",
      name: "Control through a side",
      fold: "Boundary",
      tex: String.raw`${flux}${hasAlpha ? String.raw`+\alpha u` : ""}=${right}\text{ on }\Gamma${hasBounds(problem) ? String.raw`,\ ` : ""}`,
      plain: `${k} ∂u/∂n${hasAlpha ? " + αu" : ""} = ${right} on Γ${hasBounds(problem) ? ", " : ""}`,
    },
  ];
}

function boundTerms({ problem: { bounds = [null, null] } }: ControlScenario): Term[] {
  const [hasLower, hasUpper] = bounds.map((bound) => bound !== null);
  if (!hasLower && !hasUpper) return [];
  return [
    {
      key: "problem.bounds",
      name: "Bounds",
      fold: "Control",
      tex: `${hasLower ? String.raw`f_{\min}\le ` : ""}f${hasUpper ? String.raw`\le f_{\max}` : ""}`,
      plain: `${hasLower ? "lower ≤ " : ""}f${hasUpper ? " ≤ upper" : ""}`,
    },
  ];
}

/** The cost, the state equation, and what else restrains the control. */
export function ControlEquation({ scenario }: { readonly scenario: ControlScenario }) {
  const operator = operatorTerms(scenario).filter(
    ({ key, isZero }) => !(key === "problem.absorption" && isZero),
  );
  const lines = [
    [costTerm(scenario)],
    [...operator, sourceTerm(scenario)],
    [...sideTerms(scenario), ...boundTerms(scenario)],
    ...regionTerms(scenario.problem),
  ];
  const isLong = scenario.domain.axisymmetric;
  return (
    <Equation lines={lines.filter((line) => line.length > 0)} fold="Equation" isLong={isLong} />
  );
}

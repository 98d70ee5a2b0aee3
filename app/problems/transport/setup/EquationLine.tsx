import { isTensor } from "../../../../src/scenario/diffusivity.ts";
import { dependsOnSolution, keysWithSolution } from "../../../../src/scenario/nonlinear.ts";
import type { ScalarScenario, TransportScenario } from "../../../../src/scenario/scenario.ts";
import { Equation, type Term } from "../../../panels/Equation.tsx";
import { regionTerms, sourceTerm } from "../regions/region-terms.ts";
import { isGivenInRegions } from "../regions/region-edits.ts";

/** "(u)" after a coefficient that holds u, in any region or entry. */
function argumentOf(scenario: ScalarScenario, name: string): string {
  const isOwn = new RegExp(String.raw`\.${name}(\[\d\])*$`);
  return keysWithSolution(scenario).some((key) => isOwn.test(key)) ? "(u)" : "";
}

/** In a body of revolution it is written out in r and y; with a tensor, ∇ is that of the section. */
function diffusionText(
  { domain, problem }: ScalarScenario,
  argument: string,
): Pick<Term, "tex" | "plain"> {
  const k = (isTensor(problem.diffusivity) ? "K" : "k") + argument;
  if (!domain.axisymmetric)
    return { tex: String.raw`-\nabla\!\cdot\!(${k}\nabla u)`, plain: `−∇·(${k}∇u)` };
  if (isTensor(problem.diffusivity))
    return {
      tex: String.raw`-\tfrac1r\nabla\!\cdot\!(r${k}\nabla u)`,
      plain: `−(1/r) ∇·(r${k}∇u)`,
    };
  const radial = {
    tex: String.raw`-\tfrac1r\partial_r(r${k}\,\partial_r u)`,
    plain: `−(1/r) ∂r(r${k} ∂r u)`,
  };
  if (domain.kind === "interval") return radial;
  return {
    tex: String.raw`${radial.tex}-\partial_y(${k}\,\partial_y u)`,
    plain: `${radial.plain} − ∂y(${k} ∂y u)`,
  };
}

/** The left side of the equation. */
export function operatorTerms(scenario: ScalarScenario): Term[] {
  const { problem, time } = scenario;
  const isCalm = Array.isArray(problem.wind) && problem.wind.every((part) => part === 0);
  const rate = {
    key: "problem.initial",
    name: "Change in time",
    fold: "Time",
    tex: String.raw`\partial_t u`,
    plain: "∂u/∂t",
  };
  const [k, w, s] = ["diffusivity", "wind", "absorption"].map((name) => argumentOf(scenario, name));
  const diffusion = diffusionText(scenario, k);
  return [
    ...(time ? [rate] : []),
    {
      key: "problem.diffusivity",
      name: "Diffusion",
      fold: "Equation",
      tex: `${time ? "{}" : ""}${diffusion.tex}`,
      plain: diffusion.plain,
      isZero: problem.diffusivity === 0 && !isGivenInRegions(problem, "diffusivity"),
    },
    {
      key: "problem.wind",
      name: "Convection",
      fold: "Wind",
      tex: String.raw`{}+\mathbf w${w}\!\cdot\!\nabla u`,
      plain: `+ w${w}·∇u`,
      isZero: isCalm,
    },
    {
      key: "problem.absorption",
      name: "Absorption",
      fold: "Equation",
      tex: `{}+s${s}u`,
      plain: `+ s${s}u`,
      isZero: (problem.absorption ?? 0) === 0 && !isGivenInRegions(problem, "absorption"),
    },
  ];
}

export function EquationLine({ scenario }: { readonly scenario: TransportScenario }) {
  const f = argumentOf(scenario, "source");
  const source = {
    key: "problem.source",
    name: "Source",
    fold: "Equation",
    ...sourceTerm(scenario.problem, f),
  };
  const lines = [[...operatorTerms(scenario), source], ...regionTerms(scenario.problem)];
  return (
    <Equation
      lines={lines}
      fold="Equation"
      isLong={scenario.domain.axisymmetric || dependsOnSolution(scenario)}
    />
  );
}

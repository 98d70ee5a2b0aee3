import { isTensor } from "../../../../src/scenario/diffusivity.ts";
import type { ScalarScenario } from "../../../../src/scenario/scenario.ts";
import { Equation, type Term } from "../../../panels/Equation.tsx";

const COST: Term = {
  key: "problem.target",
  name: "Cost",
  fold: "Equation",
  tex: String.raw`\min_f\ \tfrac12\|u-\hat u\|^2+\tfrac\beta2\|f\|^2,`,
  plain: "min ½‖u − û‖² + ½β‖f‖²,",
};

/** In a body of revolution it is written out in r and y; with a tensor, ∇ is that of the section. */
function diffusionText({ domain, problem }: ScalarScenario): Pick<Term, "tex" | "plain"> {
  const k = isTensor(problem.diffusivity) ? "K" : "k";
  if (!domain.axisymmetric)
    return { tex: String.raw`-\nabla\!\cdot\!(${k}\nabla u)`, plain: `−∇·(${k}∇u)` };
  if (k === "K")
    return { tex: String.raw`-\tfrac1r\nabla\!\cdot\!(rK\nabla u)`, plain: "−(1/r) ∇·(rK∇u)" };
  const radial = {
    tex: String.raw`-\tfrac1r\partial_r(rk\,\partial_r u)`,
    plain: "−(1/r) ∂r(rk ∂r u)",
  };
  if (domain.kind === "interval") return radial;
  return {
    tex: String.raw`${radial.tex}-\partial_y(k\,\partial_y u)`,
    plain: `${radial.plain} − ∂y(k ∂y u)`,
  };
}

export function EquationLine({ scenario }: { readonly scenario: ScalarScenario }) {
  const { problem, time } = scenario;
  const isCalm = Array.isArray(problem.wind) && problem.wind.every((part) => part === 0);
  const rate = {
    key: "problem.initial",
    name: "Change in time",
    fold: "Time",
    tex: String.raw`\partial_t u`,
    plain: "∂u/∂t",
  };
  const transport = problem.kind === "transport" ? problem : undefined;
  const diffusion = diffusionText(scenario);
  const terms: Term[] = [
    ...(time ? [rate] : []),
    {
      key: "problem.diffusivity",
      name: "Diffusion",
      fold: "Equation",
      tex: `${time ? "{}" : ""}${diffusion.tex}`,
      plain: diffusion.plain,
      isZero: problem.diffusivity === 0,
    },
    {
      key: "problem.wind",
      name: "Convection",
      fold: "Wind",
      tex: String.raw`{}+\mathbf w\!\cdot\!\nabla u`,
      plain: "+ w·∇u",
      isZero: isCalm,
    },
    {
      key: "problem.absorption",
      name: "Absorption",
      fold: "Equation",
      tex: "{}+su",
      plain: "+ su",
      isZero: transport?.absorption === 0,
    },
    {
      key: "problem.source",
      name: "Source",
      fold: "Equation",
      tex: `{}=${transport?.source === 0 ? 0 : "f"}`,
      plain: "= f",
    },
  ];
  const lines = transport ? [terms] : [[COST], terms.filter(({ name }) => name !== "Absorption")];
  return <Equation lines={lines} fold="Equation" isLong={scenario.domain.axisymmetric} />;
}

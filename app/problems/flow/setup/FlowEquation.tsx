import { Equation, type Term } from "../../../panels/Equation.tsx";
import type { FlowProps } from "./edit-flow.ts";

/** The Navier-Stokes equations. Terms that this flow lacks are faded. */
export function FlowEquation({ scenario: { problem, method, time } }: FlowProps) {
  const hasForce = problem.force?.some((component) => component !== 0) ?? false;
  const hasWeight = problem.water !== undefined;
  const loads = [...(hasForce ? ["b"] : []), ...(hasWeight ? ["ρg"] : [])];
  const loadTex = loads.map((load) =>
    load === "b" ? String.raw`\mathbf b` : String.raw`\rho\mathbf g`,
  );
  const terms: Term[] = [
    {
      key: "problem.initial",
      name: "Change in time",
      fold: "Time",
      tex: String.raw`\rho\,\partial_t\mathbf u`,
      plain: "ρ ∂u/∂t",
      isZero: !time,
    },
    {
      key: "problem.density",
      name: "Convection",
      fold: "Fluid",
      tex: String.raw`{}+\rho\,\mathbf u\!\cdot\!\nabla\mathbf u`,
      plain: "+ ρ u·∇u",
      isZero: method.kind === "stokes",
    },
    {
      key: "problem.viscosity",
      name: "Viscosity",
      fold: "Fluid",
      tex: String.raw`{}-\nabla\!\cdot\!2\mu\boldsymbol\varepsilon(\mathbf u)`,
      plain: "− ∇·2με(u)",
      isZero: problem.viscosity === 0 && !problem.smagorinsky,
    },
    {
      key: "problem.exact.pressure",
      name: "Pressure",
      fold: "Boundary",
      tex: String.raw`{}+\nabla p`,
      plain: "+ ∇p",
    },
    {
      key: "problem.force",
      name: "Body force",
      fold: "Fluid",
      tex: `{}=${loadTex.join("+") || "0"},`,
      plain: `= ${loads.join(" + ") || "0"},`,
    },
    {
      key: "boundary",
      name: "Mass",
      fold: "Boundary",
      tex: String.raw`\quad\nabla\!\cdot\!\mathbf u=0`,
      plain: "∇·u = 0",
    },
  ];
  return <Equation lines={[terms.slice(0, 3), terms.slice(3)]} fold="Fluid" />;
}

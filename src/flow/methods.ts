import {
  type MethodFacts,
  type Option,
  optionValues,
  type OptionValues,
} from "../scenario/choices.ts";
import type { MethodSpec } from "../scenario/scenario.ts";

// The schema and the page's menus read this file, so it holds no numerics.

type Switch = "on" | "off";

const SWITCH_WORDS = ["on", "off"];
const CITATION = "Oñate, García, Idelsohn and Del Pin 2003";

const pressureStabilization: Option<Switch> = {
  label: "Pressure stabilization",
  help: "Adds τ ∇q·(∇p + π) to the mass equation. Without it, linear velocities cannot feel a checkerboard of pressure.",
  default: "on",
  words: SWITCH_WORDS,
};

const convectiveStabilization: Option<Switch> = {
  label: "Convective stabilization",
  help: "Adds ½ (h·∇w)·(ρ u·∇u + c) to the momentum equation. Without it, the velocity wiggles once the cell Reynolds number passes 1.",
  default: "on",
  words: SWITCH_WORDS,
};

const theta: Option<number> = {
  label: "θ",
  help: "Where in the step the viscous and convective terms are taken: 0 at its start, 1 at its end.",
  default: 0.5,
  range: { min: 0, max: 1, slider: { max: 1, start: 0.5 } },
};

const passes: Option<number> = {
  label: "Passes",
  help: "How many times each step updates the velocity, the pressure and the projections.",
  default: 3,
  range: { min: 1, max: 20, isInteger: true, slider: { max: 10, start: 3 } },
};

const volumeControl: Option<Switch> = {
  label: "Volume control",
  help: "Feeds the volume that remeshing gains or loses back into the mass equation.",
  default: "off",
  words: SWITCH_WORDS,
};

const FLOW_OPTIONS = {
  pressureStabilization,
  convectiveStabilization,
  theta,
  passes,
  volumeControl,
};

function flowMethod(
  facts: Pick<MethodFacts, "kind" | "label" | "tex" | "description">,
  options: MethodFacts["options"],
  isSteady = true,
): MethodFacts {
  return { ...facts, family: "Flow", citation: CITATION, options, isSteady, isTransient: true };
}

/** The first is the default. */
export const FLOW_METHODS: readonly MethodFacts[] = [
  flowMethod(
    {
      kind: "fractional-step",
      label: "Fractional step",
      tex: String.raw`(\hat L+\tfrac{\Delta t}{\rho}L)\,\delta p=-G^{\mathsf T}u^*-\hat Lp-Q\pi`,
      description:
        "Predicts the velocity explicitly, solves one equation for the change of pressure, and corrects the velocity with it.",
    },
    { pressureStabilization, convectiveStabilization },
  ),
  flowMethod(
    {
      kind: "quasi-implicit",
      label: "Quasi-implicit",
      tex: String.raw`u^k=u^n+\tfrac{\Delta t}{\rho}M^{-1}R(u^\theta,p^{k-1})`,
      description:
        "Updates the velocity and the pressure in turn, several times within a step. It reaches the same steady state as the fractional step.",
    },
    { pressureStabilization, convectiveStabilization, theta, passes },
  ),
  flowMethod(
    {
      kind: "stokes",
      label: "Stokes",
      tex: String.raw`\begin{gathered}Ku-Gp=f\\G^{\mathsf T}u+\hat Lp+Q\pi=0\end{gathered}`,
      description:
        "Creeping flow: convection is left out, whatever the Reynolds number. A steady flow in the plane is then one linear system.",
    },
    { pressureStabilization },
  ),
  flowMethod(
    {
      kind: "lagrangian",
      label: "Lagrangian",
      tex: String.raw`\mathbf x^{n+1}=\mathbf x^n+\Delta t\,\mathbf u^{n+1}`,
      description:
        "The nodes are particles of water, meshed anew at every step. The surface may fold and break.",
    },
    { volumeControl },
    false,
  ),
];

/** Every option, as written or by default. The schema has checked each value. */
export function flowOptions(spec: MethodSpec): OptionValues<typeof FLOW_OPTIONS> {
  return optionValues(FLOW_OPTIONS, spec);
}

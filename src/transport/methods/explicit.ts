import { thetaScheme } from "../time/theta-scheme.ts";
import { defineMethod, lengthOption, massOption } from "./method.ts";
import { intrinsicTime } from "./upwinding.ts";

export const explicitFic = defineMethod({
  kind: "explicit-fic",
  label: "Explicit FIC",
  family: "In time",
  tex: String.raw`M\,\tfrac{u^{n+1}-u^n}{\Delta t} + r_{\text{SUPG}}(u^n)=0`,
  description:
    "A forward step on SUPG's steady residual. That residual lacks ∂u/∂t, so in time the stabilization acts as first-order upwinding, and flattens a pulse.",
  citation: "Oñate and Manzan 2000",
  weighting: "streamline",
  options: { mass: massOption, length: lengthOption },
  transient: ({ mass }) =>
    thetaScheme({ theta: 0, tau: (cell) => intrinsicTime(cell), isLumped: mass === "lumped" }),
});

export const taylorGalerkin = defineMethod({
  kind: "taylor-galerkin",
  label: "Taylor-Galerkin",
  family: "In time",
  tex: String.raw`M\,\tfrac{u^{n+1}-u^n}{\Delta t} + r_{\text{SUPG}}(u^n)=0,\quad \tau=\tfrac{\Delta t}{2}`,
  description:
    "The same explicit step with τ = Δt/2, which cancels its first-order error. For a constant wind it is also Lax-Wendroff and characteristic-Galerkin. The consistent mass is far more accurate, but needs shorter steps.",
  citation: "Oñate and Manzan 2000",
  weighting: "streamline",
  options: { mass: massOption },
  transient: ({ mass }) =>
    thetaScheme({ theta: 0, tau: (_cell, step) => step / 2, isLumped: mass === "lumped" }),
});

import { type Option, solverIterationsOption } from "../../scenario/choices.ts";
import type { MethodSpec } from "../../scenario/scenario.ts";

export type AlphaChoice = "optimal" | "critical" | number;

export const alphaOption: Option<AlphaChoice> = {
  label: "Upwinding α",
  help: "Optimal is coth Pe − 1/Pe, nodally exact in 1D. Critical is 1 − 1/Pe, the least that stops the wiggles there.",
  default: "optimal",
  words: ["optimal", "critical"],
  range: { min: 0, max: 100, slider: { max: 2, start: 0.5 } },
};

export const degreeOption: Option<number> = {
  label: "Elements",
  help: "Quadratic elements add a node on each edge, and keep the second derivatives in the residual.",
  default: 1,
  range: { min: 1, max: 2, isInteger: true },
  valueNames: ["Linear", "Quadratic"],
};

export type LengthChoice = "capped" | "extent" | "chord";

export const lengthOption: Option<LengthChoice> = {
  label: "Cell length ℓ",
  help: "The extent is a cell's shadow along the wind, and the chord its longest segment that way. On thin cells the extent upwinds far too much, so it is capped at twice the chord.",
  default: "capped",
  words: ["capped", "extent", "chord"],
  isForThinCells: true,
};

export function lengthChoiceOf({ length }: MethodSpec): LengthChoice {
  return length === "extent" || length === "chord" ? length : lengthOption.default;
}

export type ThetaChoice = "auto" | number;

export const thetaOption: Option<ThetaChoice> = {
  label: "Time weight θ",
  help: "0 is forward Euler, ½ is Crank-Nicolson and 1 is backward Euler. Auto is ½, with backward steps wherever a jump would make it ring.",
  default: "auto",
  words: ["auto"],
  range: { min: 0, max: 1, slider: { max: 1, start: 0.5 } },
  isTransient: true,
};

export const massOption: Option<"lumped" | "consistent"> = {
  label: "Mass matrix",
  help: "Lumping needs no solve and allows longer steps, but short waves lag behind.",
  default: "lumped",
  words: ["lumped", "consistent"],
};

export type StopChoice = "auto" | number;

export function iterationsOption(
  first: number,
  byDefault: StopChoice,
  help: string,
): Option<StopChoice> {
  return {
    label: "Stop at iterate",
    help,
    default: byDefault,
    words: ["auto"],
    range: { min: first, max: 1000, isInteger: true, slider: { max: 20, start: 2 } },
  };
}

export function maxIterationsOption(byDefault: number): Option<number> {
  return {
    ...solverIterationsOption(byDefault, 2 * byDefault),
    help: "The iteration gives up here, and the last iterate is shown with a warning.",
  };
}

import { existsSync } from "node:fs";

/**
 * What each input of test/fixtures/faults must give: its first probe with a tolerance,
 * a warning, or a refusal. Where no warning is named, there must be none.
 */
export const VERDICTS = {
  "absorption-step": { probe: [0, 1e-4] },
  "closed-drift-steady": { refusal: /total amount of u is not fixed/ },
  "danckwerts-warning": { probe: [0.8448, 1e-3] },
  "decomposed-accent": { probe: [0.5, 1e-9] },
  "drawn-inclusion": { warning: /diffusivity jumps inside cells/ },
  "duplicate-key": { warning: /source/ },
  "json-no-line": {},
  "narrow-inlet-flux": {},
  "no-solution": { warning: /no solution.*closed streamlines/ },
  "overlapping-surfaces": { warning: /overlap/ },
  "point-release": { probe: [19.95, 0.4] },
  "point-source-box": { probe: [0.098, 0.003] },
  "pulse-missed": { probe: [1, 0.05] },
  "quench-rings": { probe: [0, 0.1] },
  "rule-shadowed": { warning: /comes first and hides it/ },
  "rule-shadowed-lid": { warning: /comes first and hides it/ },
  "save-all-names": { refusal: /no line/ },
  "slow-wind-one-step": { probe: [0.00719, 2e-4] },
  "steady-with-t": { warning: /t is read as 0/ },
  "stretched-cells": { probe: [0.158, 0.04] },
  "thin-layer-missed": { warning: /diffusivity jumps inside cells/ },
  "touching-unmatched": { warning: /touch at/ },
};

/** The scenario, and its mesh if it has one. */
export function filesOf(name) {
  return ["json", "msh"]
    .map((ending) => `test/fixtures/faults/${name}.${ending}`)
    .filter(existsSync);
}

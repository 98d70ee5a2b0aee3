import { ABSORPTION_PAPER } from "./absorption.ts";
import { CONTROL_PAPER } from "./control.ts";
import { CAVITY_PAPER, CYLINDER_PAPER } from "./flow.ts";
import { SPECTRAL_PAPER } from "./spectral.ts";
import type { Paper } from "./table.ts";

/** The page and the tests read this list. */
export const PAPERS: readonly Paper[] = [
  ABSORPTION_PAPER,
  CONTROL_PAPER,
  SPECTRAL_PAPER,
  CAVITY_PAPER,
  CYLINDER_PAPER,
];

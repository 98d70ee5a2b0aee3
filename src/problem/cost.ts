import { unlessRefused } from "../core/input-error.ts";
import { extremes } from "../core/vectors.ts";
import { type Formula, readCoefficient, withTypicalSolution } from "../formula/coefficient.ts";
import { domainBox } from "../mesh/domain.ts";
import { parameterValues, type Scenario, type TimeSpec } from "../scenario/scenario.ts";
import { meshSize } from "./mesh-size.ts";

/** What the time of a solve depends on. */
export interface WorkSize {
  readonly nodes: number;
  /** 0 for a steady problem. */
  readonly steps: number;
  /** Whether the matrix changes in time, and so is factored anew at each step. */
  readonly factorsEachStep?: boolean;
}

/** How large and how slow a kind's solves are. docs/command-line.md has the runs that the rates are fitted to. */
export interface CostModel<Own extends Scenario> {
  /** For all but the meshing. */
  microseconds(scenario: Own, size: WorkSize): number;
  /** About how many steps the Courant number asks for. */
  stepCount(scenario: Own, time: TimeSpec): number;
  /** Whether a coefficient of the matrix holds t. */
  factorsEachStep?(scenario: Own): boolean;
  /** If it is less than the general limit. */
  maxNodes?(scenario: Own): number;
  /** How many times as many steps it takes on cells of half the size. 1 if left out. */
  readonly finerSteps?: number;
  /** 1 if left out. */
  readonly unknownsPerNode?: number;
}

const SAMPLES_EACH_WAY = 7;

/** The greatest size of any of the formulas over the domain's box, at the start and halfway. */
export function greatestValue(scenario: Scenario, formulas: readonly Formula[]): number {
  const { x, y } = domainBox(scenario.domain);
  const shares = Array.from({ length: SAMPLES_EACH_WAY }, (_, i) => (i + 0.5) / SAMPLES_EACH_WAY);
  const xs = shares.map((share) => x[0] + share * (x[1] - x[0]));
  const ys = shares.map((share) => y[0] + share * (y[1] - y[0]));
  const times = [0, (scenario.time?.end ?? 0) / 2];
  const magnitudesOf = (formula: Formula): number[] => {
    const { at } = readCoefficient("", formula, withTypicalSolution(parameterValues(scenario)));
    return times.flatMap((t) => xs.flatMap((x) => ys.map((y) => Math.abs(at(x, y, t)))));
  };
  // A formula need not have a value in the parts of the box that are outside the domain.
  const values = formulas.flatMap((formula) => unlessRefused(() => magnitudesOf(formula)) ?? []);
  return Math.max(0, extremes(values).max);
}

export function smallestCell(scenario: Scenario): number {
  const { mesh } = scenario;
  const graded = mesh.kind === "unstructured" ? (mesh.grading ?? []) : [];
  return Math.min(meshSize(scenario), ...graded.map(({ size }) => size));
}

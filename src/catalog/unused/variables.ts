import { unlessRefused } from "../../core/input-error.ts";
import { readCoefficient, withTypicalSolution } from "../../formula/coefficient.ts";
import { namesIn } from "../../formula/syntax.ts";
import { writtenFormulas } from "../../scenario/formulas.ts";
import { dimensionOf, parameterValues, type Scenario } from "../../scenario/scenario.ts";
import { kindOf } from "../kinds.ts";
import { listed } from "../../core/listed.ts";

const MESH_KEY = /mesh\.size$/;
const START_KEY = /\.(initial|elevation)(\[\d\])?$/;

function steadyRemedy(scenario: Scenario): string {
  return kindOf(scenario).isAlwaysSteady ? "Leave t out" : "Give it an end time, or leave t out";
}

/** Formulas that hold t where no time passes, or y on an interval. */
export function frozenVariableWarnings(scenario: Scenario): string[] {
  const parameters = withTypicalSolution(parameterValues(scenario));
  const formulas = writtenFormulas(scenario).map(([key, text]) => {
    // The solve has refused any bad formula that it needs.
    const tree = unlessRefused(() => readCoefficient(key, text, parameters).tree);
    return { key, text, names: tree ? [...namesIn(tree).keys()] : [] };
  });
  const inTime = formulas.filter(({ names }) => names.includes("t"));
  const ofMesh = inTime.filter(({ key }) => MESH_KEY.test(key));
  const ofStart = inTime.filter(({ key }) => START_KEY.test(key));
  const running = inTime.filter((one) => !ofMesh.includes(one) && !ofStart.includes(one));
  // It is usual to start from the formula of the exact solution, or of the boundary.
  const strayStarts = ofStart.filter(({ text }) => !running.some((other) => other.text === text));
  const acrossInterval =
    dimensionOf(scenario) === 1 ? formulas.filter(({ names }) => names.includes("y")) : [];

  const warnings: string[] = [];
  const warn = (found: typeof formulas, cause: string, name: string, mend: string): void => {
    if (found.length === 0) return;
    const keys = listed(found.map(({ key }) => key));
    warnings.push(`${cause}, so ${name} is read as 0 in ${keys}. ${mend}.`);
  };
  if (!scenario.time) warn(running, "The problem is steady", "t", steadyRemedy(scenario));
  const startMend = "Leave t out, or put what goes on in time in a source or a boundary rule";
  warn(strayStarts, "An initial state holds only at the start", "t", startMend);
  warn(ofMesh, "The mesh does not follow time", "t", "Leave t out");
  warn(acrossInterval, "An interval lies along x", "y", "Leave y out, or use a rectangle");
  return warnings;
}

import type { Formula } from "../../src/formula/coefficient.ts";
import { FormulaField } from "../controls/FormulaField.tsx";
import { editProblem } from "../store/edit-problem.ts";

interface ProblemFieldProps {
  /** The key within the problem. */
  readonly name: string;
  readonly label: string;
  readonly value: Formula | undefined;
  /** With it the field may be left empty, and the key is then left out. */
  readonly placeholder?: string;
}

/** One coefficient of the problem. */
export function ProblemField({ name, ...field }: ProblemFieldProps) {
  const set = (formula: Formula, gesture: string): void => {
    const isLeftOut = formula === "" && field.placeholder !== undefined;
    editProblem({ [name]: isLeftOut ? undefined : formula }, gesture);
  };
  return <FormulaField {...field} scenarioKey={`problem.${name}`} onChange={set} />;
}

import type { Formula } from "../../src/formula/coefficient.ts";
import { FormulaField } from "../controls/FormulaField.tsx";
import { useDocument } from "../store/document.ts";
import { editProblem } from "../store/edit-problem.ts";

interface ProblemFieldProps {
  /** The key within the problem, such as `source` or `dye.inflow`. */
  readonly name: string;
  readonly label: string;
  readonly value: Formula | undefined;
  /** With it the field may be left empty, and the key is then left out. */
  readonly placeholder?: string;
}

/** A copy with this value at the path. An object that is left empty is taken out. */
function withValueAt(
  parent: object,
  [key, ...rest]: readonly string[],
  value: unknown,
): object | undefined {
  const child = rest.length > 0 ? withValueAt(Reflect.get(parent, key) ?? {}, rest, value) : value;
  const changed = { ...parent, [key]: child };
  return Object.values(changed).some((part) => part !== undefined) ? changed : undefined;
}

/** One coefficient of the problem. */
export function ProblemField({ name, ...field }: ProblemFieldProps) {
  const set = (formula: Formula, gesture: string): void => {
    const isLeftOut = formula === "" && field.placeholder !== undefined;
    const { problem } = useDocument.getState().scenario;
    editProblem(
      { ...withValueAt(problem, name.split("."), isLeftOut ? undefined : formula) },
      gesture,
    );
  };
  return <FormulaField {...field} scenarioKey={`problem.${name}`} onChange={set} />;
}

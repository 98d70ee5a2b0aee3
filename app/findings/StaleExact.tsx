import { exactOf } from "../../src/catalog/kinds.ts";
import { editView, useDocument } from "../store/document.ts";
import { editProblem } from "../store/edit-problem.ts";

/** Warns once an edit may have made the exact solution wrong. Only the user can tell. */
export function StaleExact() {
  const isInDoubt = useDocument(
    ({ scenario, view }) => view.exactGivenFor !== undefined && exactOf(scenario) !== undefined,
  );
  if (!isInDoubt) return null;
  return (
    <div className="caution stack tight" role="note">
      <p>
        The problem has changed since its exact solution was given. The errors may now mean nothing.
      </p>
      <div className="row wrap">
        <button type="button" onClick={() => editProblem({ exact: undefined })}>
          Remove it
        </button>
        <button type="button" onClick={() => editView({ exactGivenFor: undefined })}>
          It still holds
        </button>
      </div>
    </div>
  );
}

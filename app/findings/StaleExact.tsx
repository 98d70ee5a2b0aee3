import { create } from "zustand";
import { shortJson } from "../../src/core/short-json.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { editProblem } from "../panels/edit-problem.ts";
import { useDocument, useScenario } from "../store/document.ts";

/** An exact solution, and the problem that it was given for. */
interface Claim {
  readonly exact?: string;
  readonly problem: string;
}

/** Parameters are left out, since an exact solution is written in terms of them. */
function claimOf({ problem, boundary, domain, time }: Scenario): Claim {
  const exact = problem.kind === "control" ? undefined : problem.exact;
  return {
    exact: exact === undefined ? undefined : shortJson(exact),
    problem: shortJson([problem, boundary, domain, time !== undefined]),
  };
}

const useClaim = create<Claim>()(() => claimOf(useDocument.getState().scenario));

useDocument.subscribe(({ scenario, opening }, before) => {
  if (scenario === before.scenario) return;
  const claim = claimOf(scenario);
  const isNewFormula = claim.exact !== undefined && claim.exact !== useClaim.getState().exact;
  if (opening !== before.opening || isNewFormula) useClaim.setState(claim);
});

/** Warns once an edit may have made the exact solution wrong. Only the user can tell. */
export function StaleExact() {
  const claim = claimOf(useScenario());
  const vouchedFor = useClaim(({ problem }) => problem);
  if (claim.exact === undefined || claim.problem === vouchedFor) return null;
  return (
    <div className="caution stack tight" role="note">
      <p>
        The problem has changed since its exact solution was given. The errors may now mean nothing.
      </p>
      <div className="row wrap">
        <button type="button" onClick={() => editProblem({ exact: undefined })}>
          Remove it
        </button>
        <button type="button" onClick={() => useClaim.setState(claim)}>
          It still holds
        </button>
      </div>
    </div>
  );
}

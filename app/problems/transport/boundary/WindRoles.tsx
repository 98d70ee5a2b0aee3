import type { Side } from "../../../../src/mesh/sides.ts";
import { isScalar } from "../../../../src/scenario/flow-spec.ts";
import {
  isDuctWind,
  type ScalarScenario,
  type Scenario,
} from "../../../../src/scenario/scenario.ts";
import { Segmented } from "../../../controls/choices.tsx";
import { applyEditInPlace } from "../../../editor/commit.ts";
import type { Target } from "../../../views/problem-ui.ts";
import { opens, roleOf, withSideOpen, withSideRole } from "../edits/openings.ts";

const ROLES = [
  { value: "inlet", label: "Inlet" },
  { value: "outlet", label: "Outlet" },
  { value: "wall", label: "Wall" },
] as const;

const DRAWN_ROLES = [
  { value: "open", label: "Open" },
  { value: "wall", label: "Wall" },
] as const;

interface WindRolesProps {
  readonly scenario: ScalarScenario;
  readonly side: Side;
  readonly target: Target;
}

/** What a side is to a wind that blows from inlets to outlets, or is drawn. */
export function WindRoles({ scenario, side, target }: WindRolesProps) {
  const { wind } = scenario.problem;
  const edit = (change: (before: ScalarScenario) => Scenario): boolean =>
    applyEditInPlace((before) => (isScalar(before) ? change(before) : before));
  if (!("speed" in wind)) return null;
  return (
    <div className="row">
      <span className="grow">Wind</span>
      {isDuctWind(wind) ? (
        <Segmented
          label="To the wind, this side is"
          value={roleOf(wind, side, target.part)}
          choices={ROLES}
          onChange={(role) => edit((before) => withSideRole(before, target, role))}
        />
      ) : (
        <Segmented
          label="To the wind, this side is"
          value={opens(wind.open, { side, range: target.part }) ? "open" : "wall"}
          choices={DRAWN_ROLES}
          onChange={(role) => edit((before) => withSideOpen(before, target, role === "open"))}
        />
      )}
    </div>
  );
}

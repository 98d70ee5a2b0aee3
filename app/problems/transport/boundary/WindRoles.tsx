import type { Side } from "../../../../src/mesh/sides.ts";
import { isScalar } from "../../../../src/scenario/flow-spec.ts";
import { isDuctWind, type ScalarScenario } from "../../../../src/scenario/scenario.ts";
import { Segmented } from "../../../controls/choices.tsx";
import { applyEditInPlace } from "../../../editor/commit.ts";
import type { Target } from "../../../views/problem-ui.ts";
import { holesAndRim } from "../../flow/setup/edits/outline-bits.ts";
import { roleOf, withSideRole } from "../edits/openings.ts";

const ROLES = [
  { value: "inlet", label: "Inlet" },
  { value: "outlet", label: "Outlet" },
  { value: "wall", label: "Wall" },
] as const;

interface WindRolesProps {
  readonly scenario: ScalarScenario;
  readonly side: Side;
  readonly target: Target;
}

/** What a side of the outer outline is to a wind that blows from inlets to outlets. */
export function WindRoles({ scenario, side, target }: WindRolesProps) {
  const { wind } = scenario.problem;
  if (!isDuctWind(wind)) return null;
  if (holesAndRim(scenario.domain).holes.some((bit) => bit.side.name === side.name)) return null;
  return (
    <div className="row">
      <span className="grow">Wind</span>
      <Segmented
        label="To the wind, this side is"
        value={roleOf(wind, side, target.part)}
        choices={ROLES}
        onChange={(role) =>
          applyEditInPlace((before) =>
            isScalar(before) ? withSideRole(before, target, role) : before,
          )
        }
      />
    </div>
  );
}

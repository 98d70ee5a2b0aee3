import type { Shape } from "../../../src/mesh/domain.ts";
import { Segmented } from "../../controls/choices.tsx";
import { useUi } from "../../views/ui-of.ts";
import { giveRole } from "../actions.ts";
import { type Role, ROLE_LABELS, roleOf } from "../edits/roles.ts";

const ROLES: readonly Role[] = ["domain", "hole", "region"];

/** What a shape that has been drawn is to the domain. */
export function RoleChoice({ shape, index }: { readonly shape: Shape; readonly index: number }) {
  const { regions } = useUi().editor;
  const offered = ROLES.filter((role) => role !== "region" || regions || shape.region);
  return (
    <Segmented
      label="Role of the shape"
      value={roleOf(shape)}
      choices={offered.map((value) => ({ value, label: ROLE_LABELS[value] }))}
      onChange={(role) => giveRole(index, role)}
    />
  );
}

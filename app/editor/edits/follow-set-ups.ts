import { isDeepEqual } from "../../../src/core/deep-equal.ts";
import { unlessRefused } from "../../../src/core/input-error.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import {
  asSetUp,
  type SetUp,
  setUpsOf,
  unpacked,
  withSetUps,
} from "../../../src/catalog/set-aside.ts";
import type { SharedState } from "../../../src/scenario/view.ts";
import { markedView } from "../../store/outdated.ts";

/**
 * The document after an edit. A change of its domain is made in the set-ups that are set aside too,
 * so that their rules stay on their sides. One that cannot follow, as a flow cannot into 1D, keeps
 * its domain until it is taken up again.
 */
export function editedWhole(
  before: SharedState,
  edit: (state: SharedState) => SharedState,
): SharedState {
  const after = edit(before);
  const { domain } = after.scenario;
  if (domain === before.scenario.domain) return after;

  const hasFollowed = (scenario: Scenario): boolean => isDeepEqual(scenario.domain, domain);
  const follow = (setUp: SetUp): SetUp => {
    if (setUp.domain) return setUp;
    const left = unpacked(setUp, before);
    const edited = unlessRefused(() => edit(left));
    return edited && hasFollowed(edited.scenario)
      ? asSetUp(edited.scenario, markedView(left, edited))
      : { ...setUp, domain: before.scenario.domain };
  };
  return { ...after, scenario: withSetUps(after.scenario, setUpsOf(before.scenario).map(follow)) };
}

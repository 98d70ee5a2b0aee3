import { memoized } from "../../../../src/core/memoized.ts";
import { type PublishedFlow, publishedFor } from "../../../../src/published/flow-data.ts";
import { isFlow } from "../../../../src/scenario/flow-spec.ts";
import type { Scenario } from "../../../../src/scenario/scenario.ts";
import { figureNumber } from "../../../charts/ticks.ts";

export type Published<Kind extends PublishedFlow["kind"]> = Extract<PublishedFlow, { kind: Kind }>;

/** A running flow asks with every frame. */
const entriesOf = memoized((scenario: Scenario) =>
  isFlow(scenario) ? publishedFor(scenario) : [],
);

export function publishedOfKind<Kind extends PublishedFlow["kind"]>(
  scenario: Scenario,
  kind: Kind,
): Published<Kind>[] {
  return entriesOf(scenario).filter((entry): entry is Published<Kind> => entry.kind === kind);
}

/** "5.58", or "3.22 to 3.24". */
export function levelText({ range: [low, high] }: Published<"level">): string {
  return low === high ? figureNumber(low) : `${figureNumber(low)} to ${figureNumber(high)}`;
}

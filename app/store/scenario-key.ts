import { memoized } from "../../src/core/memoized.ts";
import { shortJson } from "../../src/core/short-json.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";

/** Equal for scenarios with equal results. The keys left out decide no number of a solve. */
export const scenarioKey = memoized((scenario: Scenario) =>
  shortJson({ ...scenario, title: "", sweep: undefined, setAside: undefined }),
);

import type { Scenario } from "../../src/scenario/scenario.ts";
import { foldId, type Presentable, sliderId } from "../store/presented.ts";
import { uiOf } from "../views/ui-of.ts";

interface OwnParts {
  readonly sliders: readonly Presentable[];
  readonly buttons?: readonly Presentable[];
  /** Their titles. */
  readonly folds: readonly string[];
}

/** A kind's own parts among those that all kinds have, in the order of the page. */
export function presentablesWith(
  scenario: Scenario,
  { sliders, buttons = [], folds }: OwnParts,
): Presentable[] {
  const onTop = uiOf(scenario).setup.topParameter?.(scenario);
  const parameters = Object.keys(scenario.parameters).filter((name) => name !== onTop);
  return [
    { id: "equation", label: "The equation" },
    ...sliders,
    ...parameters.map((name) => ({ id: sliderId(name), label: `Slider ${name}` })),
    { id: "method", label: "Method" },
    ...buttons,
    ...folds.map((title) => ({ id: foldId(title), label: `${title} settings` })),
    { id: "findings", label: "Numbers and charts" },
  ];
}

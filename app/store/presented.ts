import { betaParameter } from "../../src/scenario/parameters.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { reynoldsParameter } from "../panels/reynolds-parameter.ts";
import { useDocument } from "./document.ts";

export interface Presentable {
  /** As it is written in a link. */
  readonly id: string;
  readonly label: string;
}

export const sliderId = (parameter: string): string => `parameter:${parameter}`;
export const foldId = (title: string): string => `fold:${title}`;

/** All that a presentation of this scenario can show beside the picture. */
export function presentables(scenario: Scenario): Presentable[] {
  const parameters = Object.keys(scenario.parameters).filter(
    (name) => name !== (betaParameter(scenario) ?? reynoldsParameter(scenario)),
  );
  const isFlow = scenario.problem.kind === "flow";
  const folds = isFlow
    ? ["Mesh", "Fluid", "Time", "Motion"]
    : ["Mesh", "Wind", "Equation", ...(scenario.time ? ["Time"] : []), "Solver"];
  return [
    { id: "equation", label: "The equation" },
    ...(scenario.problem.kind === "control" ? [{ id: "beta", label: "Price of effort β" }] : []),
    { id: "peclet", label: isFlow ? "Reynolds number" : "Péclet number" },
    ...(scenario.time && !isFlow ? [{ id: "step", label: "Time step" }] : []),
    ...parameters.map((name) => ({ id: sliderId(name), label: `Slider ${name}` })),
    { id: "method", label: "Method" },
    ...(isFlow ? [{ id: "wind", label: "Use as wind" }] : []),
    ...folds.map((title) => ({ id: foldId(title), label: `${title} settings` })),
    { id: "findings", label: "Numbers and charts" },
  ];
}

/** What a presentation shows until the presenter chooses. Part of the link format. */
export const FIRST_PRESENTED: readonly string[] = ["equation", "beta", "peclet", "step", "method"];

/** Tells whether a part is on the page. Outside a presentation, all are. */
export function useIsShown(): (id: string) => boolean {
  const shown = useDocument(({ view }) =>
    view.isPresenting ? (view.presentedControls ?? FIRST_PRESENTED) : undefined,
  );
  return (id) => shown?.includes(id) ?? true;
}

import type { Scenario } from "../../src/scenario/scenario.ts";
import type { ControlProps } from "../views/problem-ui.ts";
import { type FoldEntry, FoldOf } from "./Folds.tsx";
import { CellCount, GridShape, GradingRatios } from "./GridFields.tsx";
import { MethodOption } from "./MethodDetails.tsx";
import { MethodPanel } from "./MethodPanel.tsx";
import { ParameterSlider } from "./ParameterSlider.tsx";
import { CellSize, UnstructuredShape } from "./UnstructuredFields.tsx";

interface SharedControlProps<Kind extends Scenario> extends ControlProps<Kind> {
  readonly folds: readonly FoldEntry<Kind>[];
}

/** A named control that every kind of problem has. */
export function SharedControl<Kind extends Scenario>(props: SharedControlProps<Kind>) {
  const { id, scenario, folds } = props;
  const { mesh } = scenario;
  const [group, name] = id.split(":");
  if (group === "parameter") return <ParameterSlider name={name} />;
  if (group === "option") return <MethodOption index={0} spec={scenario.method} name={name} />;
  if (group === "fold") {
    const fold = folds.find(({ title }) => title === name);
    return fold && <FoldOf fold={fold} scenario={scenario} />;
  }
  if (id === "method") return <MethodPanel />;
  if (mesh.kind === "grid") {
    if (id === "cells") return <CellCount mesh={mesh} />;
    if (id === "cellShape") return <GridShape mesh={mesh} />;
    if (id === "grading") return <GradingRatios mesh={mesh} />;
  }
  if (mesh.kind === "unstructured") {
    if (id === "cells") return <CellSize mesh={mesh} label="Cell size" />;
    if (id === "cellShape") return <UnstructuredShape mesh={mesh} />;
  }
  return null;
}

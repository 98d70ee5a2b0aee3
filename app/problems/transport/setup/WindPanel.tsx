import { useState } from "react";
import type { Formula } from "../../../../src/formula/coefficient.ts";
import { periodicAxes } from "../../../../src/mesh/domain.ts";
import {
  dimensionOf,
  isDrawnWind,
  isDuctWind,
  isFlowWind,
  isPotentialWind,
  type ScalarScenario,
  windFormulas,
} from "../../../../src/scenario/scenario.ts";
import { isSpectral } from "../../../../src/scenario/spectral-spec.ts";
import { LinkButton } from "../../../controls/choices.tsx";
import { FormulaField } from "../../../controls/FormulaField.tsx";
import {
  WIND_LABELS,
  type WindKind,
  windKindOf,
  windOfKind,
} from "../../../editor/edits/wind-presets.ts";
import { editMethods, editScenario, editView, useView } from "../../../store/document.ts";
import { editProblem, withProblem } from "../../../store/edit-problem.ts";
import { flowPart } from "../../flow/flow-part.ts";
import { chooseFlowWind } from "../../flow/setup/switch-kind.ts";
import { EMPTY_DUCT, withBothEnds } from "../edits/openings.ts";
import { blankDrawnWind } from "../edits/wind.ts";
import { DrawnWindFields } from "./DrawnWindFields.tsx";

const KINDS: Readonly<Record<1 | 2, readonly WindKind[]>> = {
  1: ["uniform", "formula"],
  2: [
    "uniform",
    "recirculating",
    "rotating",
    "shear",
    "duct",
    "drawn",
    "potential",
    "flow",
    "formula",
  ],
};

const FlowWindFields = flowPart((parts) => parts.FlowWindFields);

function startDrawing(scenario: ScalarScenario): void {
  if (!isDrawnWind(scenario.problem.wind)) editProblem({ wind: blankDrawnWind(scenario) });
  editView({ mode: "draw" });
}

export function WindPanel({ scenario }: { readonly scenario: ScalarScenario }) {
  const mode = useView("mode");
  // A preset is a formula too, so asking for "Formula" changes nothing until one is typed.
  const [wantsFormula, setWantsFormula] = useState(false);
  const { wind } = scenario.problem;
  const kind = windKindOf(scenario);
  const isPotential = isPotentialWind(wind);
  const components = "speed" in wind ? [] : windFormulas(wind);
  const needsFormulas = isSpectral(scenario.method) && dimensionOf(scenario) === 2;
  const isPeriodic = dimensionOf(scenario) === 2 && periodicAxes(scenario.domain).length > 0;
  const isRevolved = dimensionOf(scenario) === 2 && scenario.domain.axisymmetric;
  const shownKind = wantsFormula && Array.isArray(wind) ? "formula" : kind;

  const setComponent = (axis: number, value: Formula, gesture: string): void => {
    const changed = components.with(axis, value);
    editProblem(
      { wind: isPotential ? { ...wind, velocity: [changed[0], changed[1]] } : changed },
      gesture,
    );
  };
  const choose = (chosen: WindKind): void => {
    setWantsFormula(chosen === "formula");
    if (chosen === "flow") chooseFlowWind(scenario);
    else if (chosen === "drawn") startDrawing(scenario);
    else if (chosen !== "duct") editProblem({ wind: windOfKind(chosen, scenario) });
    else if (!isDuctWind(wind))
      editScenario(() => withBothEnds(withProblem(scenario, { wind: EMPTY_DUCT })));
  };

  return (
    <>
      <div className="choice-grid" role="group" aria-label="Kind of wind">
        {KINDS[dimensionOf(scenario)].map((choice) => (
          <button
            key={choice}
            type="button"
            aria-pressed={choice === shownKind}
            disabled={
              (["flow", "duct", "drawn"].includes(choice) && needsFormulas) ||
              (choice === "flow" && (isPeriodic || isRevolved)) ||
              (choice === "rotating" && isRevolved)
            }
            onClick={() => choose(choice)}
          >
            {choice === "shear" && isRevolved ? "Pipe flow" : WIND_LABELS[choice]}
          </button>
        ))}
      </div>
      {needsFormulas && (
        <p className="hint">
          Spectral elements need the wind as formulas, so they take no computed flow.{" "}
          <LinkButton onClick={() => editMethods((methods) => methods.with(0, { kind: "supg" }))}>
            Use SUPG
          </LinkButton>
        </p>
      )}
      {isPeriodic && !needsFormulas && (
        <p className="hint">A computed flow takes no periodic sides.</p>
      )}
      {isRevolved && (
        <p className="hint">
          A rotation and a computed flow are plane, so a body of revolution takes neither.
        </p>
      )}
      {isFlowWind(wind) && <FlowWindFields scenario={scenario} wind={wind} />}
      {isDrawnWind(wind) && <DrawnWindFields wind={wind} />}
      {isDuctWind(wind) && (
        <>
          <p className="hint">
            Ideal flow, computed on the mesh. In the Draw view, click a side to make it an inlet, an
            outlet or a wall.
          </p>
          <FormulaField
            label="Speed at the inlets"
            scenarioKey="problem.wind.speed"
            value={wind.speed}
            onChange={(speed, gesture) => editProblem({ wind: { ...wind, speed } }, gesture)}
          />
        </>
      )}
      {isPotential && (
        <p className="hint">
          Ideal flow, computed on the mesh. It passes through the outermost sides, and goes around
          holes and recesses.
        </p>
      )}
      {components.map((component, axis) => (
        <FormulaField
          key={axis}
          label={`${isPotential ? "Arriving wind" : "Wind"} along ${"xy"[axis]}`}
          scenarioKey={`problem.wind${isPotential ? ".velocity" : ""}[${axis}]`}
          value={component}
          onChange={(value, gesture) => setComponent(axis, value, gesture)}
        />
      ))}
      {(kind === "uniform" || isPotential) && mode !== "draw" && (
        <LinkButton onClick={() => editView({ mode: "draw" })}>
          Drag the wind’s arrow in the Draw view
        </LinkButton>
      )}
    </>
  );
}

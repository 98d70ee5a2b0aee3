import type { DrawnWindSpec } from "../../../../src/scenario/scenario.ts";
import { LinkButton } from "../../../controls/choices.tsx";
import { FormulaField } from "../../../controls/FormulaField.tsx";
import { startPlacingWind } from "../../../editor/actions.ts";
import { plural } from "../../../panels/fold-summaries.ts";
import { editView, useView } from "../../../store/document.ts";
import { editProblem } from "../../../store/edit-problem.ts";

export function DrawnWindFields({ wind }: { readonly wind: DrawnWindSpec }) {
  const mode = useView("mode");
  const count = wind.strokes.length;
  return (
    <>
      <p className="hint">
        The wind follows your strokes, with no divergence. It runs along the walls, and passes the
        sides that you open.
      </p>
      {mode !== "draw" && (
        <LinkButton onClick={() => editView({ mode: "draw" })}>Draw it in the Draw view</LinkButton>
      )}
      <FormulaField
        label="Speed along the strokes"
        scenarioKey="problem.wind.speed"
        value={wind.speed}
        onChange={(speed, gesture) => editProblem({ wind: { ...wind, speed } }, gesture)}
      />
      <LinkButton onClick={startPlacingWind}>Add a stroke point by point</LinkButton>
      {count > 0 && (
        <LinkButton onClick={() => editProblem({ wind: { ...wind, strokes: [] } })}>
          Remove {plural(count, "stroke")}
        </LinkButton>
      )}
    </>
  );
}

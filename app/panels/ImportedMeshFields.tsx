import { MAX_REFINEMENTS } from "../../src/scenario/geometry-schema.ts";
import type { ImportedSpec } from "../../src/scenario/scenario.ts";
import { Slider } from "../controls/Slider.tsx";
import { convertTo } from "../editor/actions.ts";
import { editScenario } from "../store/document.ts";
import { useUi } from "../views/ui-of.ts";

export function ImportedMeshFields({ mesh }: { readonly mesh: ImportedSpec }) {
  const { needsSimplices } = useUi().setup;
  const setRefinements = (count: number, gesture: string): void => {
    const refined = { ...mesh, refinements: count || undefined };
    editScenario((scenario) => ({ ...scenario, mesh: refined }), gesture);
  };
  return (
    <>
      <p className="hint">
        The {mesh.shape === "quad" ? "quadrilaterals" : "triangles"} come from the file. Each
        refinement splits every cell in four
        {needsSimplices ? "." : ", and gives multigrid a level."}
      </p>
      <Slider
        label={<span className="field-label">Refinements</span>}
        name="Refinements"
        value={mesh.refinements ?? 0}
        from={0}
        to={4}
        rules={{ isInteger: true, min: 0, max: MAX_REFINEMENTS }}
        onChange={setRefinements}
      />
      <button type="button" onClick={() => convertTo("shapes")}>
        Draw the outline and mesh it anew
      </button>
    </>
  );
}

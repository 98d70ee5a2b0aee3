import { Plus } from "lucide-react";
import { formatNumber, roundToDigits } from "../../src/core/format.ts";
import { boxSize, domainBox } from "../../src/mesh/domain.ts";
import { domainSides } from "../../src/mesh/sides.ts";
import { dimensionOf, type Grading, type UnstructuredSpec } from "../../src/scenario/scenario.ts";
import { LabeledSegments } from "../controls/choices.tsx";
import { FormulaField } from "../controls/FormulaField.tsx";
import { NumberField } from "../controls/NumberField.tsx";
import { Slider } from "../controls/Slider.tsx";
import { typicalCellSize } from "../editor/edits/mesh-edits.ts";
import { useScenario } from "../store/document.ts";
import { useUi } from "../views/ui-of.ts";
import { GradingCard } from "./GradingCard.tsx";
import { setMesh } from "./set-mesh.ts";

const UNSTRUCTURED_SHAPES = [
  { value: "triangle", label: "Triangles" },
  { value: "quad", label: "Quadrilaterals" },
] as const;

const GRADING_NUMBERS = [
  { key: "size", label: "Size there" },
  { key: "growth", label: "Growth" },
] as const;

interface UnstructuredProps {
  readonly mesh: UnstructuredSpec;
}

export function CellSize({ mesh, label }: UnstructuredProps & { readonly label: string }) {
  const { domain } = useScenario();
  const extent = domainSides(domain).length > 0 ? boxSize(domainBox(domain)) : 1;
  if (typeof mesh.size !== "number" || !(mesh.size > 0 && extent > 0)) return null;
  return (
    <Slider
      label={label}
      name="Cell size"
      value={mesh.size}
      from={extent / 200}
      to={extent / 4}
      isLog
      onChange={(size, gesture) => setMesh({ ...mesh, size }, gesture)}
    />
  );
}

export function UnstructuredShape({ mesh }: UnstructuredProps) {
  const scenario = useScenario();
  const { needsSimplices } = useUi().setup;
  if (dimensionOf(scenario) === 1 || (needsSimplices && mesh.shape !== "quad")) return null;
  return (
    <LabeledSegments
      label="Cell shape"
      value={mesh.shape}
      choices={UNSTRUCTURED_SHAPES}
      onChange={(shape) => setMesh({ ...mesh, shape })}
    />
  );
}

export function UnstructuredFields({ mesh }: UnstructuredProps) {
  const scenario = useScenario();
  const { needsSimplices } = useUi().setup;
  const sides = domainSides(scenario.domain);
  const grading = mesh.grading ?? [];
  const setGrading = (entries: readonly Grading[], gesture?: string): void =>
    setMesh({ ...mesh, grading: entries.length > 0 ? entries : undefined }, gesture);
  const addGrading = (): void => {
    const size = roundToDigits(typicalCellSize(scenario) / 4, 2);
    setGrading([...grading, { on: sides[sides.length - 1].name, size, growth: 0.3 }]);
  };

  return (
    <>
      <FormulaField
        label="Cell size, as a number or a formula"
        scenarioKey="mesh.size"
        value={mesh.size}
        onChange={(size, gesture) => setMesh({ ...mesh, size }, gesture)}
      />
      <CellSize mesh={mesh} label="Fine to coarse" />
      <UnstructuredShape mesh={mesh} />
      {(!needsSimplices || mesh.refinements !== undefined) && (
        <div title="The mesh is made coarser, and then each cell is halved this many times. Multigrid uses those levels.">
          <Slider
            label={<span className="field-label">Nested refinements</span>}
            name="Nested refinements"
            value={mesh.refinements ?? 0}
            from={0}
            to={5}
            rules={{ isInteger: true, min: 0, max: 8 }}
            onChange={(count, gesture) =>
              setMesh({ ...mesh, refinements: count || undefined }, gesture)
            }
          />
        </div>
      )}
      {grading.map((entry, index) => (
        <GradingCard
          key={index}
          on={entry.on}
          onPick={(on) => setGrading(grading.with(index, { ...entry, on }))}
          onRemove={() => setGrading(grading.toSpliced(index, 1))}
        >
          {GRADING_NUMBERS.map(({ key, label }) => (
            <NumberField
              key={key}
              label={label}
              value={entry[key]}
              isPositive
              onChange={(value, gesture) =>
                setGrading(grading.with(index, { ...entry, [key]: value }), gesture)
              }
            />
          ))}
        </GradingCard>
      ))}
      {mesh.zones?.length ? (
        <p className="hint">
          Refined where the data jump, to cells of{" "}
          {formatNumber(Math.min(...mesh.zones.map(({ size }) => size)), 2)}.{" "}
          <button
            type="button"
            className="link"
            onClick={() => setMesh({ ...mesh, zones: undefined })}
          >
            Remove this refinement
          </button>
        </p>
      ) : null}
      <button type="button" disabled={sides.length === 0} onClick={addGrading}>
        <Plus aria-hidden /> Grade toward a side
      </button>
    </>
  );
}

import { Plus } from "lucide-react";
import { useState } from "react";
import { roundToDigits } from "../../src/core/format.ts";
import type { GridGrading, GridSpec } from "../../src/scenario/scenario.ts";
import { Checkbox, LabeledSegments } from "../controls/choices.tsx";
import { NumberField } from "../controls/NumberField.tsx";
import { Slider } from "../controls/Slider.tsx";
import { useUi } from "../views/ui-of.ts";
import { GradingCard } from "./GradingCard.tsx";
import { setMesh } from "./set-mesh.ts";

const GRID_SHAPES = [
  { value: "quad", label: "Quads" },
  { value: "triangle-sw-ne", label: "Triangles ╱" },
  { value: "triangle-nw-se", label: "Triangles ╲" },
] as const;

/** Where triangles are needed, the quadrilaterals of a grid are cut by turns. */
const SIMPLEX_GRID_SHAPES = GRID_SHAPES.map(({ value, label }) => ({
  value,
  label: value === "quad" ? "Alternating" : label.replace("Triangles", "All"),
}));

const MAX_GRADED_SIDES = 4;

export function GridFields({ mesh }: { readonly mesh: GridSpec }) {
  const { needsSimplices } = useUi().setup;
  const [columns, rows] = mesh.cells;
  const [wantsSquare, setWantsSquare] = useState(columns === rows);
  const isSquare = wantsSquare && columns === rows;
  const setColumns = (count: number, gesture: string): void =>
    setMesh({ ...mesh, cells: isSquare ? [count, count] : mesh.cells.with(0, count) }, gesture);
  const setSquare = (shouldBe: boolean): void => {
    setWantsSquare(shouldBe);
    if (shouldBe) setMesh({ ...mesh, cells: [columns, columns] });
  };
  const slider = { from: 1, to: 128, rules: { isInteger: true, min: 1 } };
  if (rows === undefined)
    return <Slider label="Cells" name="Cells" value={columns} {...slider} onChange={setColumns} />;
  return (
    <>
      <Slider
        label={isSquare ? "Cells each way" : "Cells along x"}
        name="Cells along x"
        value={columns}
        {...slider}
        onChange={setColumns}
      />
      {!isSquare && (
        <Slider
          label="Cells along y"
          name="Cells along y"
          value={rows}
          {...slider}
          onChange={(count, gesture) => setMesh({ ...mesh, cells: [columns, count] }, gesture)}
        />
      )}
      <Checkbox label="As many each way" isChecked={isSquare} onChange={setSquare} />
      <LabeledSegments
        label={needsSimplices ? "Diagonals that cut the cells into triangles" : "Cell shape"}
        value={mesh.shape ?? "quad"}
        choices={needsSimplices ? SIMPLEX_GRID_SHAPES : GRID_SHAPES}
        onChange={(shape) => setMesh({ ...mesh, shape })}
      />
    </>
  );
}

export function GridGradingFields({ mesh }: { readonly mesh: GridSpec }) {
  const grading = mesh.grading ?? [];
  const setGrading = (entries: readonly GridGrading[], gesture?: string): void =>
    setMesh({ ...mesh, grading: entries.length > 0 ? entries : undefined }, gesture);
  return (
    <>
      {grading.map((entry, index) => (
        <GradingCard
          key={index}
          on={entry.on}
          onPick={(on) => setGrading(grading.with(index, { ...entry, on }))}
          onRemove={() => setGrading(grading.toSpliced(index, 1))}
        >
          <NumberField
            label="Ratio of neighboring cells"
            value={entry.ratio}
            min={1}
            max={100}
            onChange={(ratio, gesture) =>
              setGrading(grading.with(index, { ...entry, ratio }), gesture)
            }
          />
        </GradingCard>
      ))}
      <button
        type="button"
        disabled={grading.length >= MAX_GRADED_SIDES}
        onClick={() => setGrading([...grading, { on: "right", ratio: firstRatio(mesh) }])}
      >
        <Plus aria-hidden /> Grade toward a side
      </button>
    </>
  );
}

/** The ratio that makes the last cell ten times as wide as the first. */
function firstRatio({ cells }: GridSpec): number {
  return roundToDigits(10 ** (1 / Math.max(2, cells[0] - 1)), 3);
}

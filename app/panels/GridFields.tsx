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
const RATIOS = { min: 1, max: 100 };

interface GridProps {
  readonly mesh: GridSpec;
}

const COUNTS = { from: 1, to: 128, rules: { isInteger: true, min: 1 } };

/** One slider for a grid, whose rows keep their proportion to its columns. */
export function CellCount({ mesh }: GridProps) {
  const [columns, rows] = mesh.cells;
  // Rounding would lose the proportion in the course of a drag.
  const [proportion, setProportion] = useState(rows / columns);
  const rowsFor = (count: number): number => Math.max(1, Math.round(proportion * count));
  if (rows !== undefined && rowsFor(columns) !== rows) setProportion(rows / columns);
  const isLine = rows === undefined;
  const name = isLine ? "Cells" : "Cells along x";
  return (
    <Slider
      label={rows === columns ? "Cells each way" : name}
      name={name}
      value={columns}
      {...COUNTS}
      onChange={(count, gesture) =>
        setMesh({ ...mesh, cells: isLine ? [count] : [count, rowsFor(count)] }, gesture)
      }
    />
  );
}

export function GridShape({ mesh }: GridProps) {
  const { needsSimplices } = useUi().setup;
  return (
    <LabeledSegments
      label={needsSimplices ? "Diagonals that cut the cells into triangles" : "Cell shape"}
      value={mesh.shape ?? "quad"}
      choices={needsSimplices ? SIMPLEX_GRID_SHAPES : GRID_SHAPES}
      onChange={(shape) => setMesh({ ...mesh, shape })}
    />
  );
}

export function GridFields({ mesh }: GridProps) {
  const [columns, rows] = mesh.cells;
  const [wantsSquare, setWantsSquare] = useState(columns === rows);
  const isSquare = wantsSquare && columns === rows;
  const setSquare = (shouldBe: boolean): void => {
    setWantsSquare(shouldBe);
    if (shouldBe) setMesh({ ...mesh, cells: [columns, columns] });
  };
  if (rows === undefined) return <CellCount mesh={mesh} />;
  return (
    <>
      {isSquare ? (
        <CellCount mesh={mesh} />
      ) : (
        ["Cells along x", "Cells along y"].map((name, axis) => (
          <Slider
            key={name}
            label={name}
            name={name}
            value={mesh.cells[axis]}
            {...COUNTS}
            onChange={(count, gesture) =>
              setMesh({ ...mesh, cells: mesh.cells.with(axis, count) }, gesture)
            }
          />
        ))
      )}
      <Checkbox label="As many each way" isChecked={isSquare} onChange={setSquare} />
      <GridShape mesh={mesh} />
    </>
  );
}

/** A slider for each side that the grid is graded toward. */
export function GradingRatios({ mesh }: GridProps) {
  return mesh.grading?.map((entry, index, grading) => (
    <Slider
      key={index}
      label="Ratio of neighboring cells"
      name="Ratio of neighboring cells"
      value={entry.ratio}
      from={1}
      to={6}
      rules={RATIOS}
      onChange={(ratio, gesture) =>
        setMesh({ ...mesh, grading: grading.with(index, { ...entry, ratio }) }, gesture)
      }
    />
  ));
}

export function GridGradingFields({ mesh }: GridProps) {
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
            {...RATIOS}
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

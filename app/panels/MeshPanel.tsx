import { Plus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { formatCount, roundToDigits } from "../../src/core/format.ts";
import { boxSize, domainBox } from "../../src/mesh/domain.ts";
import { domainSides } from "../../src/mesh/sides.ts";
import {
  dimensionOf,
  type Grading,
  type GridGrading,
  type GridSpec,
  type SideNames,
  type MeshSpec,
  type UnstructuredSpec,
} from "../../src/scenario/scenario.ts";
import { crookedSide } from "../../src/spectral/spec.ts";
import { Checkbox, IconButton, LabeledSegments, Segmented } from "../controls/choices.tsx";
import { FormulaField } from "../controls/FormulaField.tsx";
import { NumberField } from "../controls/NumberField.tsx";
import { Slider } from "../controls/Slider.tsx";
import { SidePicker } from "../editor/SidePicker.tsx";
import { editScenario, useScenario } from "../store/document.ts";
import { usePicture } from "../store/results.ts";
import { ImportedMeshFields } from "./ImportedMeshFields.tsx";
import { meshOfKind, typicalCellSize } from "./mesh-edits.ts";

const KINDS = [
  { value: "grid", label: "Grid" },
  { value: "unstructured", label: "Unstructured" },
] as const;

const GRID_SHAPES = [
  { value: "quad", label: "Quads" },
  { value: "triangle-sw-ne", label: "Triangles ╱" },
  { value: "triangle-nw-se", label: "Triangles ╲" },
] as const;

/** A flow is always on triangles, and cuts the quadrilaterals of a grid by turns. */
const FLOW_GRID_SHAPES = GRID_SHAPES.map(({ value, label }) => ({
  value,
  label: value === "quad" ? "Alternating" : label.replace("Triangles", "All"),
}));

const UNSTRUCTURED_SHAPES = [
  { value: "triangle", label: "Triangles" },
  { value: "quad", label: "Quadrilaterals" },
] as const;

const GRADING_NUMBERS = [
  { key: "size", label: "Size there" },
  { key: "growth", label: "Growth" },
] as const;

const MOST_GRADED_SIDES = 4;

function setMesh(mesh: MeshSpec, gesture?: string): void {
  editScenario((scenario) => ({ ...scenario, mesh }), gesture);
}

export default function MeshPanel() {
  const { mesh, problem } = useScenario();
  const depth = problem.kind === "flow" ? problem.depth : undefined;
  const space = usePicture()?.backdrop.space;
  return (
    <>
      {mesh.kind === "imported" ? (
        <ImportedMeshFields mesh={mesh} />
      ) : (
        <MadeMeshFields mesh={mesh} />
      )}
      {space && (
        <p className="hint">
          {formatCount(space.mesh.cellCount)} {problem.kind === "flow" ? "triangles" : "cells"},{" "}
          {formatCount(space.nodeCount)} nodes
          {depth && ` on each of ${depth.layers + 1} levels`}
        </p>
      )}
    </>
  );
}

function MadeMeshFields({ mesh }: { readonly mesh: GridSpec | UnstructuredSpec }) {
  const scenario = useScenario();
  const { domain } = scenario;
  const crooked = crookedSide(scenario);
  return (
    <>
      {crooked && mesh.kind === "unstructured" ? (
        <p className="hint">A grid needs level and upright sides, and {crooked}.</p>
      ) : (
        <Segmented
          label="Kind of mesh"
          value={mesh.kind}
          choices={KINDS}
          onChange={(kind) => setMesh(meshOfKind(kind, scenario))}
        />
      )}
      {mesh.kind === "grid" ? <GridFields mesh={mesh} /> : <UnstructuredFields mesh={mesh} />}
      {mesh.kind === "grid" && domain.kind !== "shapes" && <GridGradingFields mesh={mesh} />}
    </>
  );
}

function GridFields({ mesh }: { readonly mesh: GridSpec }) {
  const isFlow = useScenario().problem.kind === "flow";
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
        label={isFlow ? "Diagonals that cut the cells into triangles" : "Cell shape"}
        value={mesh.shape ?? "quad"}
        choices={isFlow ? FLOW_GRID_SHAPES : GRID_SHAPES}
        onChange={(shape) => setMesh({ ...mesh, shape })}
      />
    </>
  );
}

function GridGradingFields({ mesh }: { readonly mesh: GridSpec }) {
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
        disabled={grading.length >= MOST_GRADED_SIDES}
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

function UnstructuredFields({ mesh }: { readonly mesh: UnstructuredSpec }) {
  const scenario = useScenario();
  const isFlow = scenario.problem.kind === "flow";
  const sides = domainSides(scenario.domain);
  const extent = sides.length > 0 ? boxSize(domainBox(scenario.domain)) : 1;
  const grading = mesh.grading ?? [];
  const setGrading = (entries: readonly Grading[], gesture?: string): void =>
    setMesh({ ...mesh, grading: entries.length > 0 ? entries : undefined }, gesture);
  const addGrading = (): void => {
    const size = roundToDigits(typicalCellSize(scenario) / 4, 2);
    setGrading([...grading, { on: sides[sides.length - 1].name, size, growth: 0.3 }]);
  };
  const setSize = (size: number | string, gesture: string): void =>
    setMesh({ ...mesh, size }, gesture);

  return (
    <>
      <FormulaField
        label="Cell size, as a number or a formula"
        scenarioKey="mesh.size"
        value={mesh.size}
        onChange={setSize}
      />
      {typeof mesh.size === "number" && mesh.size > 0 && extent > 0 && (
        <Slider
          label="Fine to coarse"
          name="Cell size"
          value={mesh.size}
          from={extent / 200}
          to={extent / 4}
          isLog
          onChange={setSize}
        />
      )}
      {dimensionOf(scenario) === 2 && (!isFlow || mesh.shape === "quad") && (
        <LabeledSegments
          label="Cell shape"
          value={mesh.shape}
          choices={UNSTRUCTURED_SHAPES}
          onChange={(shape) => setMesh({ ...mesh, shape })}
        />
      )}
      {(!isFlow || mesh.refinements !== undefined) && (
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
      <button type="button" disabled={sides.length === 0} onClick={addGrading}>
        <Plus aria-hidden /> Grade toward a side
      </button>
    </>
  );
}

interface GradingCardProps {
  readonly on: SideNames;
  readonly onPick: (on: SideNames) => void;
  readonly onRemove: () => void;
  readonly children: ReactNode;
}

function GradingCard({ on, onPick, onRemove, children }: GradingCardProps) {
  return (
    <div className="card stack tight">
      <div className="row">
        <div className="grow">
          <SidePicker label="Finer toward" value={on} onChange={onPick} />
        </div>
        <IconButton icon={X} label="Remove this grading" onClick={onRemove} />
      </div>
      <div className="columns">{children}</div>
    </div>
  );
}

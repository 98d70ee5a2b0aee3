import { Plus, X } from "lucide-react";
import { formatCount } from "../../src/core/format.ts";
import { boxSize, domainBox } from "../../src/mesh/domain.ts";
import { domainSides } from "../../src/mesh/sides.ts";
import {
  dimensionOf,
  type Grading,
  type GridSpec,
  type MeshSpec,
  type UnstructuredSpec,
} from "../../src/scenario/scenario.ts";
import { IconButton, LabeledSegments, Segmented } from "../controls/choices.tsx";
import { FormulaField } from "../controls/FormulaField.tsx";
import { NumberField } from "../controls/NumberField.tsx";
import { roundToDigits } from "../controls/read-number.ts";
import { Slider } from "../controls/Slider.tsx";
import { SidePicker } from "../editor/SidePicker.tsx";
import { editScenario, useScenario } from "../store/document.ts";
import { usePicture } from "../store/results.ts";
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

const UNSTRUCTURED_SHAPES = [
  { value: "triangle", label: "Triangles" },
  { value: "quad", label: "Quadrilaterals" },
] as const;

function setMesh(mesh: MeshSpec, gesture?: string): void {
  editScenario((scenario) => ({ ...scenario, mesh }), gesture);
}

export default function MeshPanel() {
  const scenario = useScenario();
  const space = usePicture()?.backdrop.space;
  const { mesh, domain } = scenario;
  return (
    <>
      {domain.kind === "shapes" && mesh.kind === "unstructured" ? (
        <p className="hint">
          A drawn domain has an unstructured mesh. Grids need a rectangle or an interval.
        </p>
      ) : (
        <Segmented
          label="Kind of mesh"
          value={mesh.kind}
          choices={KINDS}
          onChange={(kind) => setMesh(meshOfKind(kind, scenario))}
        />
      )}
      {mesh.kind === "grid" ? <GridFields mesh={mesh} /> : <UnstructuredFields mesh={mesh} />}
      {space && (
        <p className="hint">
          {formatCount(space.mesh.cellCount)} cells, {formatCount(space.nodeCount)} nodes
        </p>
      )}
    </>
  );
}

function GridFields({ mesh }: { readonly mesh: GridSpec }) {
  const [columns, rows] = mesh.cells;
  const setColumns = (count: number, gesture: string): void => {
    // A square grid stays square; change the rows to part them.
    setMesh(
      { ...mesh, cells: columns === rows ? [count, count] : mesh.cells.with(0, count) },
      gesture,
    );
  };
  const slider = { from: 1, to: 128, rules: { isInteger: true, min: 1 } };
  if (rows === undefined)
    return <Slider label="Cells" name="Cells" value={columns} {...slider} onChange={setColumns} />;
  return (
    <>
      <Slider
        label={columns === rows ? "Cells each way" : "Cells along x"}
        name="Cells along x"
        value={columns}
        {...slider}
        onChange={setColumns}
      />
      <Slider
        label="Cells along y"
        name="Cells along y"
        value={rows}
        {...slider}
        onChange={(count, gesture) => setMesh({ ...mesh, cells: [columns, count] }, gesture)}
      />
      <LabeledSegments
        label="Cell shape"
        value={mesh.shape ?? "quad"}
        choices={GRID_SHAPES}
        onChange={(shape) => setMesh({ ...mesh, shape })}
      />
    </>
  );
}

function UnstructuredFields({ mesh }: { readonly mesh: UnstructuredSpec }) {
  const scenario = useScenario();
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
      {dimensionOf(scenario) === 2 && (
        <LabeledSegments
          label="Cell shape"
          value={mesh.shape}
          choices={UNSTRUCTURED_SHAPES}
          onChange={(shape) => setMesh({ ...mesh, shape })}
        />
      )}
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
      {grading.map((entry, index) => (
        <GradingFields
          key={index}
          entry={entry}
          onChange={(change, gesture) =>
            setGrading(grading.with(index, { ...entry, ...change }), gesture)
          }
          onRemove={() => setGrading(grading.toSpliced(index, 1))}
        />
      ))}
      <button type="button" disabled={sides.length === 0} onClick={addGrading}>
        <Plus aria-hidden /> Grade toward a side
      </button>
    </>
  );
}

interface GradingFieldsProps {
  readonly entry: Grading;
  readonly onChange: (change: Partial<Grading>, gesture?: string) => void;
  readonly onRemove: () => void;
}

function GradingFields({ entry, onChange, onRemove }: GradingFieldsProps) {
  return (
    <div className="card stack tight">
      <div className="row">
        <div className="grow">
          <SidePicker label="Finer toward" value={entry.on} onChange={(on) => onChange({ on })} />
        </div>
        <IconButton icon={X} label="Remove this grading" onClick={onRemove} />
      </div>
      <div className="columns">
        <NumberField
          label="Size there"
          value={entry.size}
          isPositive
          onChange={(size, gesture) => onChange({ size }, gesture)}
        />
        <NumberField
          label="Growth"
          value={entry.growth}
          isPositive
          onChange={(growth, gesture) => onChange({ growth }, gesture)}
        />
      </div>
    </div>
  );
}

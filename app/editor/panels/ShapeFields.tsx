import { useId, useState } from "react";
import type { Point, Polygon, Shape } from "../../../src/mesh/domain.ts";
import { capitalized } from "../../controls/formula-check.ts";
import { NumberField } from "../../controls/NumberField.tsx";
import { endGesture, useScenario } from "../../store/document.ts";
import { useUi } from "../../views/ui-of.ts";
import { applyShapeEdit } from "../commit.ts";
import { useDrawnScenario } from "../drawn-layer.ts";
import { select, useEditor } from "../editor-store.ts";
import { renameShape, resizeCircle, whyNotRename, withShape } from "../edits/shapes.ts";
import { moveVertex } from "../edits/vertices.ts";
import { RoleChoice } from "./RoleChoice.tsx";

const LONGEST_NAME = 100;

interface ShapeProps<Kind extends Shape = Shape> {
  readonly shape: Kind;
  readonly index: number;
}

/** An acceptable name takes effect as it is typed. Any other stays here, with a message. */
function NameField({ shape, index }: ShapeProps) {
  const id = useId();
  const scenario = useDrawnScenario();
  const [draft, setDraft] = useState<string>();
  const fault = draft === undefined ? undefined : whyNotRename(scenario, index, draft.trim());
  const type = (text: string): void => {
    setDraft(text);
    if (whyNotRename(scenario, index, text.trim())) return;
    applyShapeEdit((before) => renameShape(before, index, text.trim()), id);
  };
  return (
    <div className="field">
      <label htmlFor={id}>Name</label>
      <input
        id={id}
        type="text"
        autoComplete="off"
        autoCapitalize="off"
        maxLength={LONGEST_NAME}
        aria-invalid={fault !== undefined}
        value={draft ?? shape.name}
        onChange={({ target }) => type(target.value)}
        onBlur={() => {
          setDraft(undefined);
          endGesture();
        }}
      />
      {fault && <p className="fault">{capitalized(fault)}.</p>}
    </div>
  );
}

interface PointFieldsProps {
  readonly name: string;
  readonly point: Point;
  readonly onChange: (point: Point, gesture: string) => void;
}

function PointFields({ name, point: [x, y], onChange }: PointFieldsProps) {
  return (
    <>
      <NumberField label={`${name} x`} value={x} onChange={(to, id) => onChange([to, y], id)} />
      <NumberField label={`${name} y`} value={y} onChange={(to, id) => onChange([x, to], id)} />
    </>
  );
}

function VertexFields({ shape: { points }, index }: ShapeProps<Polygon>) {
  const selected = useEditor(({ selection }) =>
    selection?.kind === "vertex" ? selection.vertex : 0,
  );
  const place = { shape: index, vertex: Math.min(selected, points.length - 1) };
  return (
    <div className="columns">
      <NumberField
        label="Vertex"
        value={place.vertex}
        min={0}
        max={points.length - 1}
        isInteger
        onChange={(vertex) => select({ kind: "vertex", shape: index, vertex })}
      />
      <PointFields
        key={place.vertex}
        name="Vertex"
        point={points[place.vertex]}
        onChange={(to, gesture) =>
          applyShapeEdit((before) => moveVertex(before, place, to), gesture)
        }
      />
    </div>
  );
}

export function ShapeFields({ shape, index }: ShapeProps) {
  const scenario = useScenario();
  const { HoleFields, regions } = useUi().editor;
  const isOfDomain = useEditor(({ layer }) => layer === "domain");
  const replace = (changed: Shape, gesture?: string): boolean =>
    applyShapeEdit((before) => withShape(before, index, changed), gesture);
  return (
    <>
      <NameField shape={shape} index={index} />
      <RoleChoice shape={shape} index={index} />
      {shape.kind === "polygon" ? (
        <VertexFields shape={shape} index={index} />
      ) : (
        <div className="columns">
          <PointFields
            name="Center"
            point={shape.center}
            onChange={(center, gesture) => replace({ ...shape, center }, gesture)}
          />
          <NumberField
            label="Radius"
            value={shape.radius}
            isPositive
            onChange={(radius, gesture) =>
              applyShapeEdit((before) => resizeCircle(before, index, radius), gesture)
            }
          />
        </div>
      )}
      {shape.region && regions && <regions.Fields scenario={scenario} name={shape.name} />}
      {isOfDomain && shape.subtract && HoleFields && (
        <HoleFields scenario={scenario} shape={shape} />
      )}
    </>
  );
}

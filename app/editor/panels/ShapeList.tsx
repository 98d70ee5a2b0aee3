import type { Shape } from "../../../src/mesh/domain.ts";
import { applyShapeEdit } from "../commit.ts";
import { select, useEditor } from "../editor-store.ts";
import { deleteShape, reorderShape } from "../edits/shapes.ts";
import { EntryList } from "./EntryList.tsx";
import { ShapeFields } from "./ShapeFields.tsx";
import { roleOf } from "../edits/roles.ts";

/** The shapes in order. The one that is open here is the one selected in the drawing. */
export function ShapeList({ shapes }: { readonly shapes: readonly Shape[] }) {
  const open = useEditor(({ selection }) =>
    selection?.kind === "side" ? undefined : selection?.shape,
  );

  if (shapes.length === 0) return <p className="hint">Nothing is drawn yet.</p>;
  const entries = shapes.map((shape, index) => ({
    name: shape.name,
    title: (
      <>
        <span className="clipped">{shape.name}</span>
        <span className="hint clipped">{roleOf(shape)}</span>
      </>
    ),
    fields: <ShapeFields shape={shape} index={index} />,
  }));
  return (
    <div className="stack tight">
      <EntryList
        label="Shapes"
        scenarioKey="domain.shapes"
        entries={entries}
        open={open}
        onOpen={(shape) => select(shape === undefined ? undefined : { kind: "shape", shape })}
        onMove={(from, to) => applyShapeEdit((before) => reorderShape(before, from, to))}
        onDelete={(index) => applyShapeEdit((before) => deleteShape(before, index))}
      />
      {shapes.length > 1 && <p className="hint">Each shape is laid over those above it.</p>}
    </div>
  );
}

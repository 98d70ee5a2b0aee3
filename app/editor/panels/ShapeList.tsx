import type { Shape } from "../../../src/mesh/domain.ts";
import { useRefusal } from "../../store/results.ts";
import { applyShapeEdit } from "../commit.ts";
import { select, useEditor } from "../editor-store.ts";
import { deleteShape, reorderShape } from "../edits/shapes.ts";
import { Entry } from "./Entry.tsx";
import { ShapeFields } from "./ShapeFields.tsx";

/** The shapes in order. The one that is open here is the one selected in the drawing. */
export function ShapeList({ shapes }: { readonly shapes: readonly Shape[] }) {
  const open = useEditor(({ selection }) =>
    selection?.kind === "side" ? undefined : selection?.shape,
  );
  const refusal = useRefusal();
  if (shapes.length === 0) return <p className="hint">Nothing is drawn yet.</p>;
  const move = (index: number, newIndex: number): void => {
    applyShapeEdit((before) => reorderShape(before, index, newIndex));
    select(open === index ? { kind: "shape", shape: newIndex } : undefined);
  };
  const remove = (index: number): void => {
    applyShapeEdit((before) => deleteShape(before, index));
    select(undefined);
  };
  return (
    <div className="stack tight">
      <ol className="entry-list stack tight" aria-label="Shapes">
        {shapes.map((shape, index) => (
          <Entry
            key={index}
            name={shape.name}
            title={
              <>
                <span className="clipped">{shape.name}</span>
                <span className="hint clipped">{shape.subtract ? "cut out" : "added"}</span>
              </>
            }
            index={index}
            count={shapes.length}
            isOpen={open === index}
            isRefused={refusal?.key.startsWith(`domain.shapes[${index}]`) ?? false}
            onToggle={() => select(open === index ? undefined : { kind: "shape", shape: index })}
            onMove={(newIndex) => move(index, newIndex)}
            onDelete={() => remove(index)}
          >
            <ShapeFields shape={shape} index={index} />
          </Entry>
        ))}
      </ol>
      {shapes.length > 1 && <p className="hint">Each shape is laid over those above it.</p>}
    </div>
  );
}

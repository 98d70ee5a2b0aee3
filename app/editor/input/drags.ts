import type { Point, Range } from "../../../src/mesh/domain.ts";
import type { Side } from "../../../src/mesh/sides.ts";
import type { Plane } from "../../views/plane/plane.ts";
import { currentScenario, DragEdit, type Edit } from "../commit.ts";
import { select, type Selection, sideSelection, useEditor } from "../editor-store.ts";
import { movePart } from "../edits/conditions.ts";
import { middleOf, placeOfSide } from "../edits/geometry.ts";
import { roundPoint } from "../edits/rounding.ts";
import { moveShape, resizeCircle } from "../edits/shapes.ts";
import { insertVertex, moveVertex, polygonAt, type VertexPlace } from "../edits/vertices.ts";
import { draftPoint, finishDraft, snapRadius, tankAnchors } from "./drafting.ts";
import type { Hit } from "./hit-test.ts";
import { anchorsOf, snapFraction, snapPoint, snapStep } from "./snap.ts";
import { changeSource, sourcesOf } from "../edits/point-sources.ts";
import { probePoint } from "../../../src/scenario/scenario.ts";

export interface Drag {
  readonly move: (plane: Plane, to: Point) => void;
  readonly finish: () => void;
  readonly cancel: () => void;
}

/** A drag that may edit the scenario. Canceled, it also brings back what was selected. */
function undoableDrag(move: (edits: DragEdit, plane: Plane, to: Point) => void): Drag {
  const edits = new DragEdit();
  const selected = useEditor.getState().selection;
  return {
    move: (plane, to) => move(edits, plane, to),
    finish: () => edits.finish(),
    cancel() {
      edits.cancel();
      select(selected);
    },
  };
}

/** A drag that selects what it moves. */
function editingDrag(selection: Selection, editAt: (plane: Plane, to: Point) => Edit): Drag {
  return undoableDrag((edits, plane, to) => edits.apply(editAt(plane, to)) && select(selection));
}

/** A vertex snaps to other shapes only: on a vertex of its own polygon it would spoil a side. */
function anchorsBeside(shape: number): Point[] {
  const { domain } = currentScenario();
  if (domain.kind !== "shapes") return [];
  return [
    ...anchorsOf({ kind: "shapes", shapes: domain.shapes.toSpliced(shape, 1) }),
    ...tankAnchors(),
  ];
}

function vertexDrag({ shape, vertex }: VertexPlace, from: Point): Drag {
  const anchors = anchorsBeside(shape);
  // A finger lands beside the vertex, which should not jump under it.
  const [x, y] = polygonAt(currentScenario(), shape).points[vertex];
  return editingDrag({ kind: "vertex", shape, vertex }, (plane, to) => {
    const point = snapPoint(plane, [x + to[0] - from[0], y + to[1] - from[1]], anchors);
    useEditor.setState({ cursor: point });
    return (scenario) => moveVertex(scenario, { shape, vertex }, point);
  });
}

function midpointDrag(after: VertexPlace): Drag {
  const anchors = anchorsBeside(after.shape);
  const selection = { kind: "vertex", shape: after.shape, vertex: after.vertex + 1 } as const;
  return editingDrag(selection, (plane, to) => {
    const point = snapPoint(plane, to, anchors);
    useEditor.setState({ cursor: point });
    return (scenario) => insertVertex(scenario, after, point);
  });
}

function shapeDrag(shape: number, from: Point): Drag {
  return editingDrag({ kind: "shape", shape }, (plane, to) => {
    const shift = roundPoint([to[0] - from[0], to[1] - from[1]], snapStep(plane));
    return (scenario) => moveShape(scenario, shape, shift);
  });
}

function sourceDrag(index: number, from: Point): Drag {
  const [x, y] = probePoint(sourcesOf(currentScenario())[index].at);
  return undoableDrag((edits, plane, to) => {
    const at = snapPoint(plane, [x + to[0] - from[0], y + to[1] - from[1]], []);
    useEditor.setState({ cursor: at });
    if (edits.apply((scenario) => changeSource(scenario, index, { at })))
      select(undefined, { kind: "source", index, isOpen: false });
  });
}

function rimDrag(name: string, center: Point): Drag {
  const { shape } = placeOfSide(currentScenario().domain, name);
  return editingDrag({ kind: "shape", shape }, (plane, to) => {
    return (scenario) => resizeCircle(scenario, shape, snapRadius(plane, center, to));
  });
}

/** Selects the part of a side between a fixed fraction and the pointer. A rule on `held` follows. */
function partDrag(side: Side, fixed: number, held?: Range): Drag {
  return undoableDrag((drag, plane, to) => {
    const moving = snapFraction(plane, side, to);
    if (moving === fixed) return;
    const part: Range = [Math.min(fixed, moving), Math.max(fixed, moving)];
    if (held) drag.apply((scenario) => movePart(scenario, { on: side.name, part: held }, part));
    select(sideSelection(side.name, { at: middleOf(part), scope: "part", part }));
  });
}

/** The drag that starts on a hit. Without one, the picture is panned. */
export function selectingDrag(plane: Plane, hit: Hit | undefined, from: Point): Drag | undefined {
  const { selection, layer } = useEditor.getState();
  switch (hit?.kind) {
    case "source":
      return sourceDrag(hit.index, from);
    case "vertex":
      return vertexDrag(hit, from);
    case "midpoint":
      return midpointDrag(hit);
    case "side":
      if (hit.side.kind === "circle") return rimDrag(hit.side.name, hit.side.center);
      // Water takes no conditions, and a small region is nearly all outline.
      if (layer === "water" || (hit.side.isInner && hit.side.kind === "segment"))
        return shapeDrag(placeOfSide(currentScenario().domain, hit.side.name).shape, from);
      return partDrag(hit.side, snapFraction(plane, hit.side, from));
    case "part end":
      if (selection?.kind !== "side") return undefined;
      return partDrag(hit.side, selection.part[1 - hit.end], selection.part);
    case "shape": {
      // The first shape fills most of the picture, so it moves only once it is selected.
      const isSelected = selection?.kind === "shape" && selection.shape === hit.shape;
      return hit.shape > 0 || isSelected || layer === "water"
        ? shapeDrag(hit.shape, from)
        : undefined;
    }
    default:
      return undefined;
  }
}

/** The drag that draws a shape. With the tools that place points by clicks, a drag pans. */
export function drawingDrag(plane: Plane, from: Point): Drag | undefined {
  const { tool } = useEditor.getState();
  if (tool === "polygon" || tool === "source" || tool === "wind") return undefined;
  useEditor.setState({ draft: [] });
  const start = tool === "freehand" ? from : draftPoint(plane, from, 0);
  useEditor.setState({ draft: [start], cursor: start, isDragging: true });
  return {
    move(latestPlane, to) {
      if (tool === "freehand")
        useEditor.setState(({ draft }) => ({ draft: [...draft, to], cursor: to }));
      else useEditor.setState({ cursor: draftPoint(latestPlane, to, 0) });
    },
    finish() {
      const { draft, cursor = start } = useEditor.getState();
      finishDraft(tool === "freehand" ? draft : [start, cursor]);
      useEditor.setState({ draft: [], isDragging: false });
    },
    cancel: () => useEditor.setState({ draft: [], isDragging: false }),
  };
}

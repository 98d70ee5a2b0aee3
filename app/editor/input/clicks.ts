import type { Point } from "../../../src/mesh/domain.ts";
import { sideLength } from "../../../src/mesh/outline/side-geometry.ts";
import { domainSides, type Side } from "../../../src/mesh/sides.ts";
import { type Scenario, sideNameList } from "../../../src/scenario/scenario.ts";
import type { Plane } from "../../views/plane/plane.ts";
import { applyEditInPlace, currentScenario } from "../commit.ts";
import {
  openShape,
  select,
  type SideSelection,
  sideSelection,
  useEditor,
} from "../editor-store.ts";
import { placeOfSide, shapesOf } from "../edits/geometry.ts";
import { partKey } from "../edits/ranges.ts";
import { stretchAt } from "../edits/stretches.ts";
import { insertVertex } from "../edits/vertices.ts";
import { draftPoint, placePoint } from "./drafting.ts";
import { type Hit, hitTest, sideHit } from "./hit-test.ts";
import { snapAlongSide } from "./snap.ts";
import { surfaceAt } from "../surfaces.ts";

/** A polygon with more sides than this, and short ones, reads as one curve. */
const MAX_DISTINCT_SIDES = 12;
const SHORT_SIDE_PIXELS = 120;
/** A side that is shorter than this many reaches of the pointer is mostly covered by its ends. */
const CROWDED_REACHES = 4;

/** What a click on a side most likely means: the rule's part, a whole curve or group, or just the side. */
export function selectionAt(
  scenario: Scenario,
  plane: Plane,
  side: Side,
  at: number,
): SideSelection {
  const { rule, range } = stretchAt(scenario, side, at);
  const held = rule === undefined ? undefined : scenario.boundary[rule];
  const part = held?.part ?? (held?.where === undefined ? undefined : partKey(range).part);
  if (part) return sideSelection(side.name, { at, scope: "part", part });
  if (side.kind === "path") {
    const isGroupHeld =
      side.shape !== undefined && (!held || !sideNameList(held.on).includes(side.name));
    return sideSelection(side.name, { at, scope: isGroupHeld ? "shape" : "side" });
  }
  if (side.isInner) {
    const isOwn = side.kind === "circle" || (held && sideNameList(held.on).includes(side.name));
    return sideSelection(side.name, { at, scope: isOwn ? "side" : "shape" });
  }
  const siblings = domainSides(scenario.domain).filter(({ shape }) => shape === side.shape);
  const isCurve =
    siblings.length > MAX_DISTINCT_SIDES &&
    sideLength(side) * plane.pixelsPerUnit < SHORT_SIDE_PIXELS;
  return sideSelection(side.name, { at, scope: isCurve ? "shape" : "side" });
}

/**
 * A click is more often meant for a side than a drag is. So the side wins over the handle at its
 * midpoint, and over vertices that crowd it out, unless a shape or a vertex is being worked on.
 */
function clickedHit(
  scenario: Scenario,
  plane: Plane,
  point: Point,
  reach: number,
): Hit | undefined {
  const { selection } = useEditor.getState();
  const hit = hitTest(scenario, selection, plane, point, reach);
  const near = sideHit(scenario, point, reach / plane.pixelsPerUnit);
  if (hit?.kind === "midpoint") return near;
  const isShaping = selection !== undefined && selection.kind !== "side";
  if (hit?.kind !== "vertex" || near?.kind !== "side" || isShaping) return hit;
  return sideLength(near.side) * plane.pixelsPerUnit < CROWDED_REACHES * reach ? near : hit;
}

function isInRegion({ domain }: Scenario, hit: Hit | undefined): boolean {
  return hit?.kind === "shape" && shapesOf(domain)[hit.shape].region === true;
}

/** A click, a tap, or Enter at the crosshair. */
export function clickAt(plane: Plane, point: Point, reach: number): void {
  const { tool, selection, picked, layer } = useEditor.getState();
  if (tool !== "select") return placePoint(draftPoint(plane, point, reach));
  const scenario = currentScenario();
  const hit = clickedHit(scenario, plane, point, reach);
  if (hit?.kind === "part end") return undefined;
  if (hit?.kind === "source") return select(undefined, { ...hit, isOpen: true });
  if (hit?.kind === "side" && layer === "water") {
    return select({ kind: "shape", shape: placeOfSide(scenario.domain, hit.side.name).shape });
  }
  if (hit?.kind === "side") return select(selectionAt(scenario, plane, hit.side, hit.at));
  if (hit?.kind === "vertex") return select({ ...hit, kind: "vertex" });
  // A click beside the popover only closes it.
  if (selection?.kind === "side" || (picked && !isInRegion(scenario, hit)))
    return select(undefined);
  if (hit) return openShape(scenario.domain, hit.shape, point);
  const index = surfaceAt(scenario.domain, point);
  return select(undefined, index === undefined ? undefined : { kind: "region", index, at: point });
}

/** Splits a straight side where it was clicked, and selects the new vertex. */
export function splitSide(plane: Plane, side: Side, at: number): void {
  if (side.kind !== "segment") return;
  const place = placeOfSide(currentScenario().domain, side.name);
  const point = snapAlongSide(plane, side, at);
  if (applyEditInPlace((scenario) => insertVertex(scenario, place, point))) {
    select({ kind: "vertex", shape: place.shape, vertex: place.vertex + 1 });
  }
}

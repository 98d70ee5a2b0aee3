import * as z from "zod/mini";
import { _default as withDefault, literal, optional } from "zod/mini";
import { LIMITS } from "../core/limits.ts";
import { MAX_ZONES } from "./zones.ts";
import {
  flag,
  formula,
  list,
  name,
  numberIn,
  oneOf,
  point,
  positive,
  range,
  record,
  sideNames,
  text,
  variants,
} from "./schema-parts.ts";

const shapeKeys = { name, subtract: optional(flag), region: optional(flag) };

export const shape = variants([
  record({ ...shapeKeys, kind: literal("polygon"), points: list(point, 3, LIMITS.vertices) }),
  record({ ...shapeKeys, kind: literal("circle"), center: point, radius: positive }),
]);

const importedSide = record({
  name,
  groups: optional(list(name, 0, LIMITS.sideGroups)),
  points: list(point, 2, LIMITS.outlineEdges + 1),
  inner: optional(flag),
});

const periodic = optional(z.array(oneOf(["x", "y"]), { error: '["x"], ["y"] or ["x", "y"]' }));
const axisymmetric = optional(flag);

export const domain = variants([
  record({ kind: literal("interval"), x: range, periodic: optional(flag), axisymmetric }),
  record({ kind: literal("rectangle"), x: range, y: range, periodic, axisymmetric }),
  record({
    kind: literal("shapes"),
    shapes: list(shape, 0, LIMITS.shapes),
    periodic,
    axisymmetric,
  }),
  record({
    kind: literal("imported"),
    name: withDefault(text(200), "mesh"),
    sides: list(importedSide, 1, LIMITS.vertices),
    regions: optional(list(name, 0, LIMITS.importedRegions)),
    periodic,
    axisymmetric,
  }),
]);

const wholeCount = { error: "a whole number of 1 or more" };
const cellCount = z.number(wholeCount).check(z.gte(1, wholeCount), z.multipleOf(1, wholeCount));

const grading = record({ on: sideNames, size: positive, growth: withDefault(positive, 0.3) });

/** Its ends may be equal, which refines toward a line or a point. */
const zone = record({ x: point, y: optional(point), size: positive });

/** More would take even a single square past the limit on nodes. */
export const MAX_REFINEMENTS = 10;

const numberText = z.string({ error: 'numbers in one text, such as "0 1 2"' });

/** The meshes that are made from a domain. */
export const generatedMeshes = [
  record({
    kind: literal("grid"),
    cells: list(cellCount, 1, 2),
    shape: optional(oneOf(["quad", "triangle-sw-ne", "triangle-nw-se"])),
    grading: optional(list(record({ on: sideNames, ratio: numberIn(1, 100) }), 0, 4)),
  }),
  record({
    kind: literal("unstructured"),
    size: formula,
    shape: withDefault(oneOf(["triangle", "quad"]), "triangle"),
    grading: optional(list(grading, 0, LIMITS.boundaryRules)),
    zones: optional(list(zone, 0, MAX_ZONES)),
    refinements: optional(numberIn(0, MAX_REFINEMENTS, true)),
  }),
] as const;

export const mesh = variants([
  ...generatedMeshes,
  record({
    kind: literal("imported"),
    refinements: optional(numberIn(0, MAX_REFINEMENTS, true)),
    notes: optional(list(text(1000), 0, 10)),
    shape: oneOf(["triangle", "quad"]),
    nodes: numberText,
    cells: numberText,
    regions: optional(list(numberText, 0, LIMITS.importedRegions)),
  }),
]);

export const rulePlaceKeys = {
  on: sideNames,
  where: optional(z.string({ error: 'a condition such as "y > 0.75"' })),
  part: optional(range),
};

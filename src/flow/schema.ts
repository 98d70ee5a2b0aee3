import { _default as withDefault, literal, optional } from "zod/mini";
import { LIMITS } from "../core/limits.ts";
import { defineCondition } from "../problem/condition.ts";
import { shape } from "../scenario/geometry-schema.ts";
import {
  formula,
  list,
  name,
  numberIn,
  oneOf,
  range,
  record,
  sideNames,
  variants,
} from "../scenario/schema-parts.ts";
import { FLOW_LIMITS } from "../scenario/flow-spec.ts";
import { dabList } from "../scenario/dabs.ts";

const vector = list(formula, 2, 3, "[1, 0]");

export const FLOW_CONDITIONS = [
  // Dirichlet; a no-slip wall if the value is zero.
  defineCondition("Velocity", { kind: literal("velocity"), value: vector }),
  defineCondition("Slip", { kind: literal("slip") }),
  // Neumann; the value is the pressure there.
  defineCondition("Outflow", { kind: literal("outflow"), value: optional(formula) }),
];

const [firstRule, ...otherRules] = FLOW_CONDITIONS.map(({ schema }) => schema);
export const flowRule = variants([firstRule, ...otherRules]);

const body = variants([
  record({
    shape: name,
    kind: literal("driven"),
    velocity: optional(list(formula, 2, 2, "[1, 0]")),
    spin: optional(formula),
  }),
  record({
    shape: name,
    kind: literal("free"),
    density: formula,
    freedom: optional(list(oneOf(["x", "y", "rotation"]), 1, 3)),
  }),
]);

/** What a flow problem shares with a wind that is a flow. */
export const fluidKeys = {
  kind: literal("flow"),
  viscosity: formula,
  density: withDefault(formula, 1),
  force: optional(vector),
  smagorinsky: optional(numberIn(0, 1)),
};

export const flowProblem = record({
  ...fluidKeys,
  initial: optional(vector),
  exact: optional(record({ velocity: vector, pressure: optional(formula) })),
  reference: optional(record({ speed: optional(formula), length: optional(formula) })),
  forcesOn: optional(sideNames),
  depth: optional(
    record({
      z: range,
      layers: numberIn(1, FLOW_LIMITS.layers, true),
      ends: optional(oneOf(["wall", "slip"])),
    }),
  ),
  dye: optional(
    record({
      diffusivity: optional(formula),
      source: optional(formula),
      inflow: optional(formula),
      initial: optional(formula),
      dabs: optional(dabList),
    }),
  ),
  gravity: optional(formula),
  bodies: optional(list(body, 0, FLOW_LIMITS.bodies)),
  surface: optional(
    record({ on: sideNames, initial: optional(formula), damping: optional(formula) }),
  ),
  water: optional(record({ shapes: list(shape, 0, LIMITS.shapes), elevation: optional(formula) })),
});

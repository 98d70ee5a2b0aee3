import * as z from "zod/mini";
import { _default as withDefault, literal, optional } from "zod/mini";
import { CONTROL_LIMITS } from "../control/spec.ts";
import { LIMITS } from "../core/limits.ts";
import { sweepSchema } from "../sweep/schema.ts";
import type { Method, Option } from "../transport/methods/method.ts";
import { METHODS } from "../transport/methods/table.ts";
import { ALL_SOLVERS, allOptionsOf } from "./catalog.ts";
import { type MethodSpec, SCENARIO_VERSION, type Scenario, type SolverSpec } from "./scenario.ts";
import {
  flag,
  formula,
  list,
  number,
  numberIn,
  oneOf,
  point,
  positive,
  quoteAll,
  range,
  record,
  text,
  variants,
} from "./schema-parts.ts";

// These schemas check a document's form. Whether it makes sense (formulas, side names, geometry)
// is checked when it is solved, so that unfinished work can still be saved and shared.

const parameter = record({
  value: number(),
  min: optional(number()),
  max: optional(number()),
  scale: optional(oneOf(["linear", "log"])),
});

const shapeKeys = { name: text(100), subtract: optional(flag) };

const shape = variants([
  record({ ...shapeKeys, kind: literal("polygon"), points: list(point, 3, LIMITS.vertices) }),
  record({ ...shapeKeys, kind: literal("circle"), center: point, radius: positive }),
]);

const importedSide = record({
  name: text(100),
  groups: optional(list(text(100), 0, LIMITS.sideGroups)),
  points: list(point, 2, LIMITS.outlineEdges + 1),
});

const domain = variants([
  record({ kind: literal("interval"), x: range, periodic: optional(flag) }),
  record({ kind: literal("rectangle"), x: range, y: range }),
  record({ kind: literal("shapes"), shapes: list(shape, 0, LIMITS.shapes) }),
  record({
    kind: literal("imported"),
    name: withDefault(text(200), "mesh"),
    sides: list(importedSide, 1, LIMITS.vertices),
  }),
]);

const sideNames = z.union([z.string(), z.array(z.string()).check(z.minLength(1))], {
  error: 'a side\'s name, a list of names, or "all"',
});

const wholeCount = { error: "a whole number of 1 or more" };
const cellCount = z.number(wholeCount).check(z.gte(1, wholeCount), z.multipleOf(1, wholeCount));

const grading = record({ on: sideNames, size: positive, growth: withDefault(positive, 0.3) });

/** More would take even a single square past the limit on nodes. */
export const MOST_REFINEMENTS = 10;

const numberText = z.string({ error: 'numbers in one text, such as "0 1 2"' });

const mesh = variants([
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
    refinements: optional(numberIn(0, MOST_REFINEMENTS, true)),
  }),
  record({
    kind: literal("imported"),
    refinements: optional(numberIn(0, MOST_REFINEMENTS, true)),
    notes: optional(list(text(1000), 0, 10)),
    shape: oneOf(["triangle", "quad"]),
    nodes: numberText,
    cells: numberText,
  }),
]);

const wind = z.union(
  [
    list(formula, 1, 2),
    record({ kind: literal("potential"), velocity: z.tuple([formula, formula]) }),
  ],
  { error: 'a list [wx, wy] ([w] in 1D), or { "kind": "potential", "velocity": [wx, wy] }' },
);

const stroke = record({
  value: number(),
  radius: positive,
  points: list(point, 1, CONTROL_LIMITS.strokePoints),
});

const problem = variants([
  record({
    kind: literal("transport"),
    diffusivity: formula,
    wind,
    absorption: withDefault(formula, 0),
    source: withDefault(formula, 0),
    exact: optional(formula),
    initial: optional(formula),
  }),
  record({
    kind: literal("control"),
    diffusivity: formula,
    wind,
    beta: formula,
    target: formula,
    strokes: optional(list(stroke, 0, CONTROL_LIMITS.strokes)),
  }),
]);

const ruleKeys = {
  on: sideNames,
  where: optional(z.string({ error: 'a condition such as "y > 0.75"' })),
  part: optional(range),
  value: formula,
};

const boundaryRule = variants([
  record({ ...ruleKeys, kind: literal("value") }),
  record({ ...ruleKeys, kind: literal("flux") }),
  record({ ...ruleKeys, kind: literal("robin"), alpha: formula }),
]);

const time = record({ end: positive, step: optional(positive), courant: optional(positive) });

function optionSchema({ words, range: allowed }: Option) {
  const numeric = allowed && numberIn(allowed.min, allowed.max, allowed.isInteger);
  if (!words) return numeric ?? z.never();
  if (!numeric) return oneOf(words);
  const error = `${quoteAll(words)} or a number from ${allowed.min} to ${allowed.max}`;
  return z.union([oneOf(words), numeric], { error });
}

/** An entry of the table of methods or of solvers: its kind, with any of its options. */
function kindSchema({ kind, options }: Pick<Method, "kind" | "options">) {
  const optionKeys = Object.entries(options).map(([name, option]) => [
    name,
    optional(optionSchema(option)),
  ]);
  return record({ kind: literal(kind), ...(Object.fromEntries(optionKeys) as object) });
}

const [firstMethod, ...otherMethods] = METHODS.map((entry) =>
  kindSchema({ ...entry, options: allOptionsOf(entry) }),
);
export const methodSchema: z.ZodMiniType<MethodSpec> = variants([firstMethod, ...otherMethods]);

const [firstSolver, ...otherSolvers] = ALL_SOLVERS.map(kindSchema);
const solver = variants([firstSolver, ...otherSolvers]) as z.ZodMiniType<SolverSpec>;

/** The default method and solver depend on the problem, so the reader fills them in. */
type Written = Omit<Scenario, "method" | "solver"> & Partial<Pick<Scenario, "method" | "solver">>;

export const scenarioSchema: z.ZodMiniType<Written> = record({
  $schema: optional(z.string()),
  version: literal(SCENARIO_VERSION, { error: `the number ${SCENARIO_VERSION}` }),
  title: withDefault(text(1000), ""),
  parameters: withDefault(
    z.record(z.string(), parameter, { error: 'an object such as { "eps": { "value": 0.01 } }' }),
    {},
  ),
  domain,
  mesh,
  problem,
  boundary: list(
    boundaryRule,
    0,
    LIMITS.boundaryRules,
    '[{ "on": "all", "kind": "value", "value": 0 }]',
  ),
  time: optional(time),
  method: optional(methodSchema),
  solver: optional(solver),
  probes: withDefault(
    list(list(number(), 1, 2, "[x, y], or [x] in 1D"), 0, LIMITS.probes, "[[0.5, 0.5]]"),
    [],
  ),
  sweep: optional(sweepSchema(methodSchema)),
});

import * as z from "zod/mini";
import { _default as withDefault, literal, optional } from "zod/mini";
import type { MethodFacts, Option } from "../scenario/choices.ts";
import { CONTROL_LIMITS } from "../scenario/control-spec.ts";
import { LIMITS } from "../core/limits.ts";
import { flowProblem, flowRules, fluidKeys } from "../flow/schema.ts";
import { sweepSchema } from "./sweep-schema.ts";
import { ALL_METHODS, ALL_SOLVERS, allOptionsOf } from "./catalog.ts";
import {
  domain,
  generatedMeshes,
  mesh,
  MAX_REFINEMENTS,
  rulePlaceKeys,
} from "../scenario/geometry-schema.ts";
import {
  type MethodSpec,
  SCENARIO_VERSION,
  type Scenario,
  type SolverSpec,
} from "../scenario/scenario.ts";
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
  record,
  text,
  variants,
} from "../scenario/schema-parts.ts";
import type { WholeScenario } from "../scenario/set-aside.ts";
import {
  COLOR_MAPS,
  DEFAULT_VIEW,
  LONGEST_CAPTION,
  MAX_COMPARED_METHODS,
  VIEW_MODES,
} from "../scenario/view.ts";

// These schemas check a document's form. Whether it makes sense (formulas, side names, geometry)
// is checked when it is solved, so that unfinished work can still be saved and shared.

const parameter = record({
  value: number(),
  min: optional(number()),
  max: optional(number()),
  scale: optional(oneOf(["linear", "log"])),
});

function optionSchema({ words, range: allowed }: Option) {
  const numeric = allowed && numberIn(allowed.min, allowed.max, allowed.isInteger);
  if (!words) return numeric ?? z.never();
  if (!numeric) return oneOf(words);
  const error = `${quoteAll(words)} or a number from ${allowed.min} to ${allowed.max}`;
  return z.union([oneOf(words), numeric], { error });
}

/** An entry of the table of methods or of solvers: its kind, with any of its options. */
function kindSchema({ kind, options }: Pick<MethodFacts, "kind" | "options">) {
  const optionKeys = Object.entries(options).map(([name, option]) => [
    name,
    optional(optionSchema(option)),
  ]);
  return record({ kind: literal(kind), ...(Object.fromEntries(optionKeys) as object) });
}

const [firstMethod, ...otherMethods] = ALL_METHODS.map((entry) =>
  kindSchema({ ...entry, options: allOptionsOf(entry) }),
);
export const methodSchema: z.ZodMiniType<MethodSpec> = variants([firstMethod, ...otherMethods]);

const [firstSolver, ...otherSolvers] = ALL_SOLVERS.map(kindSchema);
const solver = variants([firstSolver, ...otherSolvers]) as z.ZodMiniType<SolverSpec>;

const wind = z.union(
  [
    list(formula, 1, 2),
    variants([
      record({ kind: literal("potential"), velocity: z.tuple([formula, formula]) }),
      record({
        ...fluidKeys,
        boundary: list(variants(flowRules), 0, LIMITS.boundaryRules),
        mesh: optional(variants(generatedMeshes)),
        method: optional(methodSchema),
      }),
    ]),
  ],
  {
    error:
      'a list [wx, wy] ([w] in 1D), { "kind": "potential", "velocity": [wx, wy] }, or { "kind": "flow", "viscosity": 0.01, "boundary": […] }',
  },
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
  flowProblem,
]);

const ruleKeys = { ...rulePlaceKeys, value: formula };

const boundaryRule = variants([
  record({ ...ruleKeys, kind: literal("value") }),
  record({ ...ruleKeys, kind: literal("flux") }),
  record({ ...ruleKeys, kind: literal("robin"), alpha: formula }),
  ...flowRules,
]);

const time = record({ end: positive, step: optional(positive), courant: optional(positive) });

const parameters = withDefault(
  z.record(z.string(), parameter, { error: 'an object such as { "eps": { "value": 0.01 } }' }),
  {},
);
const boundary = list(
  boundaryRule,
  0,
  LIMITS.boundaryRules,
  '[{ "on": "all", "kind": "value", "value": 0 }]',
);
const probes = withDefault(
  list(list(number(), 1, 3, "[x, y], or [x] in 1D"), 0, LIMITS.probes, "[[0.5, 0.5]]"),
  [],
);
const sweep = optional(sweepSchema(methodSchema));

export const ownViewKeys = {
  mode: withDefault(oneOf(VIEW_MODES), DEFAULT_VIEW.mode),
  caption: withDefault(text(LONGEST_CAPTION), DEFAULT_VIEW.caption),
  isCaptionStale: optional(flag),
  exactGivenFor: optional(text(100)),
  colorMap: withDefault(oneOf(COLOR_MAPS), DEFAULT_VIEW.colorMap),
  showMesh: withDefault(flag, DEFAULT_VIEW.showMesh),
  compare: withDefault(list(methodSchema, 0, MAX_COMPARED_METHODS - 1), []),
  moment: optional(number()),
};

const sharedMesh = record({
  kind: literal("imported"),
  refinements: optional(numberIn(0, MAX_REFINEMENTS, true)),
});

const setUp = record({
  parameters,
  domain: optional(domain),
  mesh: variants([...generatedMeshes, sharedMesh]),
  problem,
  boundary,
  time: optional(time),
  method: methodSchema,
  solver,
  probes,
  sweep,
  view: record(ownViewKeys),
});

/** The default method and solver depend on the problem, so the reader fills them in. */
type Written = Omit<WholeScenario, "method" | "solver"> &
  Partial<Pick<Scenario, "method" | "solver">> & { view?: object };

export const scenarioSchema: z.ZodMiniType<Written> = record({
  $schema: optional(z.string()),
  version: literal(SCENARIO_VERSION, { error: `the number ${SCENARIO_VERSION}` }),
  title: withDefault(text(1000), ""),
  parameters,
  domain,
  mesh,
  problem,
  boundary,
  time: optional(time),
  method: optional(methodSchema),
  solver: optional(solver),
  probes,
  sweep,
  setAside: optional(list(setUp, 0, 2)),
  view: optional(z.looseObject({}, { error: 'an object such as { "mode": "map" }' })),
});

import * as z from "zod/mini";
import { _default as withDefault, literal, optional } from "zod/mini";
import type { MethodFacts, Option } from "../scenario/choices.ts";
import { LIMITS } from "../core/limits.ts";
import { windSchema } from "../transport/schema.ts";
import { NAMED_KINDS } from "./kinds.ts";
import { sweepSchema } from "./sweep-schema.ts";
import { ALL_CONDITIONS, ALL_METHODS, ALL_SOLVERS, allOptionsOf } from "./catalog.ts";
import { domain, generatedMeshes, MAX_REFINEMENTS, mesh } from "../scenario/geometry-schema.ts";
import {
  type MethodSpec,
  SCENARIO_VERSION,
  type Scenario,
  type SolverSpec,
} from "../scenario/scenario.ts";
import {
  flag,
  list,
  number,
  numberIn,
  oneOf,
  positive,
  quoteAll,
  record,
  sideName,
  text,
  variants,
} from "../scenario/schema-parts.ts";
import type { WholeScenario } from "./set-aside.ts";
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

export const methodSchema: z.ZodMiniType<MethodSpec> = variants(
  ALL_METHODS.map((entry) => kindSchema({ ...entry, options: allOptionsOf(entry) })),
);

const solver = variants(ALL_SOLVERS.map(kindSchema)) as z.ZodMiniType<SolverSpec>;

const shared = { wind: windSchema(methodSchema) };
const problem = variants(NAMED_KINDS.map((kind) => kind.schema(shared)));

const boundaryRule = variants(ALL_CONDITIONS.map(({ schema }) => schema));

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
const fluxes = optional(list(sideName, 0, LIMITS.fluxes, '["left", "right"]'));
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
  fluxes,
  sweep,
  view: record(ownViewKeys),
});

/** The default method and solver depend on the problem, so the reader fills them in. */
export type WrittenScenario = Omit<WholeScenario, "method" | "solver"> &
  Partial<Pick<Scenario, "method" | "solver">> & { view?: object };

export const scenarioSchema: z.ZodMiniType<WrittenScenario> = record({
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
  fluxes,
  sweep,
  setAside: optional(list(setUp, 0, 2)),
  view: optional(z.looseObject({}, { error: 'an object such as { "mode": "map" }' })),
});

import { _default as withDefault, optional, type ZodMiniType } from "zod/mini";
import {
  flag,
  list,
  number,
  numberIn,
  oneOf,
  point,
  positive,
  range,
  record,
  text,
} from "../scenario/schema-parts.ts";
import { ownViewKeys, scenarioSchema, type WrittenScenario } from "./schema.ts";
import {
  CELL_MAPS,
  CUT_AXES,
  DEFAULT_VIEW,
  FIELD_CHOICES,
  FIGURE_CHARTS,
  FLOW_FIELDS,
  FLOW_MARKS,
  type Ghost,
  MAX_GHOST_LABEL,
  MAX_LESSON_SOURCE,
  MAX_PINNED_POINTS,
  MAX_PINS,
  type View,
} from "../scenario/view.ts";

const pinned = list(number(), 0, MAX_PINNED_POINTS);
const pin = record({
  label: text(200),
  iterations: pinned,
  milliseconds: pinned,
  residuals: pinned,
});

const ghost = record({
  label: text(MAX_GHOST_LABEL),
  scenario: scenarioSchema,
  moment: optional(number()),
  isHidden: optional(flag),
});

/** The reader completes the ghost's scenario as it does any other. */
interface WrittenView extends Omit<View, "ghost"> {
  readonly ghost?: Omit<Ghost, "scenario"> & { readonly scenario: WrittenScenario };
}

export const viewSchema: ZodMiniType<WrittenView> = record({
  ...ownViewKeys,
  orbit: withDefault(
    record({ azimuth: number(), elevation: number(), zoom: positive, pan: point }),
    { ...DEFAULT_VIEW.orbit, pan: [0, 0] },
  ),
  window: optional(record({ center: point, span: positive })),
  slice: optional(record({ from: point, to: point })),
  showContours: withDefault(flag, DEFAULT_VIEW.showContours),
  showStreamlines: withDefault(flag, DEFAULT_VIEW.showStreamlines),
  showMirror: optional(flag),
  showBounds: withDefault(flag, DEFAULT_VIEW.showBounds),
  compareAs: withDefault(oneOf(["surface", "map", "auto"]), DEFAULT_VIEW.compareAs),
  difference: withDefault(flag, DEFAULT_VIEW.difference),
  ghost: optional(ghost),
  range: optional(range),
  chart: optional(oneOf(FIGURE_CHARTS)),
  restsAt: optional(number()),
  cellMap: optional(oneOf(CELL_MAPS)),
  glyphs: withDefault(oneOf(["none", "diffusion", "lengths"]), DEFAULT_VIEW.glyphs),
  stencilAt: optional(point),
  field: withDefault(oneOf(FIELD_CHOICES), DEFAULT_VIEW.field),
  flowField: optional(oneOf(FLOW_FIELDS)),
  flowMarks: optional(oneOf(FLOW_MARKS)),
  cuts: optional(list(number(), 3, 3)),
  hiddenCuts: optional(list(oneOf(CUT_AXES), 0, 3)),
  slowMotion: withDefault(flag, DEFAULT_VIEW.slowMotion),
  iterateAs: withDefault(oneOf(["iterate", "error"]), DEFAULT_VIEW.iterateAs),
  residualsAgainst: withDefault(oneOf(["iterations", "time"]), DEFAULT_VIEW.residualsAgainst),
  pins: withDefault(list(pin, 0, MAX_PINS), []),
  lesson: optional(
    record({
      id: text(100),
      step: numberIn(0, 1000, true),
      isRevealed: optional(flag),
      source: optional(text(MAX_LESSON_SOURCE)),
    }),
  ),
  isPresenting: withDefault(flag, DEFAULT_VIEW.isPresenting),
  presentedControls: optional(list(text(100), 0, 100)),
});

import { roundToDigits } from "../../../../../src/core/format.ts";
import type { FlowScenario } from "../../../../../src/scenario/flow-spec.ts";
import { type Box, cornersOf } from "../../../../../src/mesh/domain.ts";
import { defaultMethod } from "../../../../../src/catalog/catalog.ts";
import { convertDomain } from "../../../../editor/edits/convert.ts";
import { drawingBox, isBlank } from "../../../../editor/edits/geometry.ts";
import { withProblem } from "../../../../store/edit-problem.ts";
import { FIRST_NODES, meshWith } from "./first-mesh.ts";
import { lidRules, withCalmViscosity } from "./first-rules.ts";
import { withDepth } from "./flow-edits.ts";
import { EARTH_GRAVITY } from "./moving-parts.ts";
import { numberOf } from "./rough-scales.ts";
import { stillFlow } from "./side-conditions.ts";
import { withUsedParameters } from "./used-parameters.ts";

const FIRST_PARTICLES = 600;
/** The first column of water, as shares of the tank's width and height. */
const COLUMN = { width: 0.3, height: 0.6 };
/** The run lasts for this many of the times in which a wave crosses the tank. */
const FIRST_CROSSINGS = 4;

function columnIn({ x, y }: Box): Box {
  const upTo = ([from, to]: Box["x"], share: number) =>
    [from, roundToDigits(from + share * (to - from), 6)] as const;
  return { x: upTo(x, COLUMN.width), y: upTo(y, COLUMN.height) };
}

/** The domain as a tank, in which a column of water is about to collapse. Bodies stay. */
export function asLagrangian(anyFlow: FlowScenario): FlowScenario {
  const drawn =
    anyFlow.domain.kind === "imported" ? stillFlow(convertDomain(anyFlow, "shapes")) : anyFlow;
  const flow = withDepth(drawn, undefined);
  const box = drawingBox(flow.domain);
  const column = columnIn(box);
  const [width, height] = [column.x[1] - column.x[0], column.y[1] - column.y[0]];
  const { density, bodies } = flow.problem;
  const gravity = numberOf(flow, flow.problem.gravity) || EARTH_GRAVITY;
  const reach = Math.max(box.x[1] - box.x[0], 2 * height);
  const water = {
    shapes: [{ name: "water", kind: "polygon", points: cornersOf(column) }],
  } as const;
  return withUsedParameters({
    ...flow,
    mesh: {
      kind: "unstructured",
      shape: "triangle",
      size: roundToDigits(Math.sqrt((width * height) / FIRST_PARTICLES), 2),
    },
    problem: { kind: "flow", viscosity: 0, density, gravity, water, ...(bodies && { bodies }) },
    boundary: [],
    method: { kind: "lagrangian" },
    time: { end: roundToDigits((FIRST_CROSSINGS * reach) / Math.sqrt(gravity * height), 2) },
    sweep: undefined,
  });
}

/** The tank full of fluid, which its bodies stir, or else a lid. */
export function asEulerian(flow: FlowScenario): FlowScenario {
  const hasBodies = Boolean(flow.problem.bodies?.length);
  const gravity = hasBodies ? flow.problem.gravity : undefined;
  const filled: FlowScenario = {
    ...withProblem(flow, { water: undefined, gravity }),
    mesh: meshWith(FIRST_NODES, flow),
    boundary: hasBodies || isBlank(flow.domain) ? [] : lidRules(flow.domain, 1),
    method: defaultMethod("flow"),
    time: hasBodies ? flow.time : undefined,
    sweep: undefined,
  };
  return withUsedParameters(withCalmViscosity(filled));
}

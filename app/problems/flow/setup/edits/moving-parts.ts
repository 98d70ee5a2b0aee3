import { roundToDigits } from "../../../../../src/core/format.ts";
import type { BodySpec, FlowScenario } from "../../../../../src/scenario/flow-spec.ts";
import { boxSize, domainBox, type Shape } from "../../../../../src/mesh/domain.ts";
import { domainSides, namesSide, type Side } from "../../../../../src/mesh/sides.ts";
import { sideNameList } from "../../../../../src/scenario/scenario.ts";
import { drawingBox } from "../../../../editor/edits/geometry.ts";
import { asSideNames } from "../../../../editor/edits/side-names.ts";
import { meshOfKind } from "../../../../editor/edits/mesh-edits.ts";
import { measuredFrom } from "../../../../editor/edits/wind-presets.ts";
import { withProblem } from "../../../../store/edit-problem.ts";
import { inTime, withDepth } from "./flow-edits.ts";
import { bitsOf, holesAndRim } from "./outline-bits.ts";
import { crossingTime, drivenBits, isInlet, numberOf, roughScales } from "./rough-scales.ts";

export const EARTH_GRAVITY = 9.81;

export type Motion = "fixed" | BodySpec["kind"];

function withGravity(flow: FlowScenario): FlowScenario {
  return numberOf(flow, flow.problem.gravity)
    ? flow
    : withProblem(flow, { gravity: EARTH_GRAVITY });
}

export function feelsGravity({ problem: { water, surface, bodies = [] } }: FlowScenario): boolean {
  return Boolean(water || surface) || bodies.some(({ kind }) => kind === "free");
}

/** Gravity goes with the last thing that it acts on. */
function withoutIdleGravity(flow: FlowScenario): FlowScenario {
  return feelsGravity(flow) ? flow : withProblem(flow, { gravity: undefined });
}

export function bodyOf({ problem }: FlowScenario, shape: string): BodySpec | undefined {
  return problem.bodies?.find((body) => body.shape === shape);
}

export function whyFixed({ domain }: FlowScenario, { name }: Shape): string | undefined {
  const { holes, rim } = holesAndRim(domain);
  const isOwn = ({ side }: { readonly side: Side }): boolean => side.shape === name;
  return holes.some(isOwn) && !rim.some(isOwn)
    ? undefined
    : "To move, a shape needs room all around it.";
}

/** Replaces what is said of a shape's motion, or with no body, lets it be fixed. */
export function withBody(flow: FlowScenario, shape: string, body?: BodySpec): FlowScenario {
  const before = flow.problem.bodies ?? [];
  const index = before.findIndex((other) => other.shape === shape);
  const bodies = before.toSpliced(index < 0 ? before.length : index, 1, ...(body ? [body] : []));
  return withoutIdleGravity(withProblem(flow, { bodies: bodies.length > 0 ? bodies : undefined }));
}

/** A circle swings up and down by a quarter of its size, and any other shape turns. */
function firstDriven(flow: FlowScenario, shape: Shape): BodySpec {
  const size = boxSize(domainBox({ kind: "shapes", shapes: [{ ...shape, subtract: false }] }));
  const rate = roundToDigits(roughScales(flow).speed / size, 2);
  const body = { shape: shape.name, kind: "driven" } as const;
  if (shape.kind === "polygon") return { ...body, spin: rate };
  return { ...body, velocity: [0, `${roundToDigits((rate * size) / 4, 2)} cos(${rate} t)`] };
}

/** In a stream it keeps its place along x, or it would be carried out at once. */
function firstFree(flow: FlowScenario, shape: Shape): BodySpec {
  const { density, water } = flow.problem;
  const ofFluid = numberOf(flow, density) ?? 1;
  const body = { shape: shape.name, kind: "free", density: (water ? 0.5 : 2) * ofFluid } as const;
  return drivenBits(flow).some(isInlet) ? { ...body, freedom: ["y", "rotation"] } : body;
}

/** A body moves in time, in the plane, and on a mesh that can be made anew around it. */
export function withMotion(flow: FlowScenario, shape: Shape, motion: Motion): FlowScenario {
  if (motion === (bodyOf(flow, shape.name)?.kind ?? "fixed")) return flow;
  if (motion === "fixed") return withBody(flow, shape.name);
  const isStirred = drivenBits(flow).length > 0;
  const body = motion === "driven" ? firstDriven(flow, shape) : firstFree(flow, shape);
  const plane = withDepth(flow, undefined);
  const mesh = flow.problem.water ? flow.mesh : meshOfKind("unstructured", flow);
  const moving = withBody({ ...plane, mesh }, shape.name, body);
  const pulled = motion === "free" && !isStirred ? withGravity(moving) : moving;
  return inTime(pulled, crossingTime(pulled, 4));
}

/** Whether the side is level, and nothing of the domain lies above it. */
export function canBeSurface({ domain }: FlowScenario, { name }: Side): boolean {
  const box = drawingBox(domain);
  const isOnTop = (y: number): boolean => box.y[1] - y <= 1e-9 * boxSize(box);
  const bits = bitsOf(domain, { on: name });
  return bits.length > 0 && bits.every(({ from, to }) => isOnTop(from[1]) && isOnTop(to[1]));
}

/** Half a wave across the domain, which sets still water sloshing. */
function firstElevation({ domain }: FlowScenario): string {
  const { x, y } = drawingBox(domain);
  const height = roundToDigits(Math.min(y[1] - y[0], x[1] - x[0]) / 25, 1);
  const width = roundToDigits(x[1] - x[0], 9);
  return `${height} cos(pi ${measuredFrom("x", x[0])}${width === 1 ? "" : `/${width}`})`;
}

export function withSurfaceOn(flow: FlowScenario, side: string): FlowScenario {
  const { surface } = flow.problem;
  const on = asSideNames([...sideNameList(surface?.on ?? []), side]);
  const initial = drivenBits(flow).length > 0 ? {} : { initial: firstElevation(flow) };
  const open = withProblem(withDepth(flow, undefined), {
    surface: { ...(surface ?? initial), on },
  });
  return inTime(withGravity(open), crossingTime(withGravity(open), 10));
}

export function withoutSurfaceOn(flow: FlowScenario, sides: string): FlowScenario {
  const { surface } = flow.problem;
  const open = domainSides(flow.domain).filter((side) => namesSide(surface?.on ?? [], side));
  const kept = open.filter((side) => !namesSide(sides, side)).map(({ name }) => name);
  if (!surface || kept.length === open.length) return flow;
  const rest = kept.length > 0 ? { ...surface, on: asSideNames(kept) } : undefined;
  return withoutIdleGravity(withProblem(flow, { surface: rest }));
}

import { createSpace, type Space } from "../../src/fem/space.ts";
import { layerAt, levelOf, type Stack } from "../../src/flow/levels.ts";
import type { Scene } from "../../src/problem/scene.ts";
import type { Mesh } from "../../src/mesh/mesh.ts";
import type { Fields } from "../../workers/protocol.ts";
import type { Picture } from "../store/results.ts";
import { indexAt } from "./field.ts";

/** A snapshot of a flow, or its result. */
export interface FlowState {
  readonly fields: Fields;
  readonly scene?: Scene;
  /** The time, or the step on the way to a steady state. */
  readonly moment: number;
}

/** Every state that a picture holds. A flow that was solved in one go has only its result. */
export function statesOf({ snapshots, fields = {}, scene }: Picture): FlowState[] {
  if (snapshots.length === 0) return [{ fields, scene, moment: 0 }];
  return snapshots.map(({ fields = {}, scene, moment }) => ({ fields, scene, moment }));
}

/** The state that stands for a moment, or the last. */
export function stateAt(picture: Picture, moment: number | undefined): FlowState {
  return statesOf(picture)[Math.max(0, indexAt(picture.snapshots, moment))];
}

/** A space collects a locator and a tessellation, so only those of the meshes on show are kept. */
const MAX_SPACES = 8;
const spaces = new Map<Mesh, Space>();

/** The plane space that a state's fields lie on. */
export function spaceOf({ backdrop }: Picture, { scene }: FlowState): Space {
  if (!scene?.mesh) return backdrop.space;
  const space = spaces.get(scene.mesh) ?? createSpace(scene.mesh, 1, []);
  spaces.set(scene.mesh, space);
  const [oldest] = spaces.keys();
  if (spaces.size > MAX_SPACES) spaces.delete(oldest);
  return space;
}

/** A field on the plane at the height z, linearly between the two nearest levels. */
export function cutAt(stack: Stack, nodal: Float64Array, z: number): Float64Array {
  if (stack.levels.length === 1) return nodal;
  const { below, share } = layerAt(stack, z);
  const above = levelOf(stack, nodal, below + 1);
  return levelOf(stack, nodal, below).map((value, node) => value + share * (above[node] - value));
}

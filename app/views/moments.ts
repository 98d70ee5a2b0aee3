import type { Space } from "../../src/fem/space.ts";
import type { Frame } from "../../src/problem/frame.ts";
import type { Picture } from "../store/results.ts";

/** Every frame that a picture holds. A problem that was solved in one go has only its result. */
export function framesOf({ snapshots, frame }: Picture): Frame[] {
  return snapshots.length === 0 ? [frame] : snapshots.map((snapshot) => snapshot.frame);
}

/** A space collects a locator and a tessellation, so only those of the meshes on show are kept. */
const MAX_SPACES = 8;
const spaces = new Map<Space, Space>();

/** The frame's space, or a copy of it that can be let go while the frame is kept. */
export function spaceOf({ meshContext }: Picture, frame: Frame): Space {
  if (frame.space === meshContext.space) return frame.space;
  const space = spaces.get(frame.space) ?? { ...frame.space };
  spaces.set(frame.space, space);
  const [oldest] = spaces.keys();
  if (spaces.size > MAX_SPACES) spaces.delete(oldest);
  return space;
}

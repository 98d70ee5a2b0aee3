import type { SparsePattern } from "../sparse.ts";
import type { Factors } from "./factors.ts";
import type { Workspace } from "./workspace.ts";

/** Storage up to this size is kept for any matrix that comes next. */
const MAX_SHARED_BYTES = 128e6;

let shared: Workspace | undefined;
/** Larger storage serves its own pattern, and is freed with it. */
const ofPattern = new WeakMap<SparsePattern, Workspace>();

/** Gives the storage to a later factorization. The factors cannot solve afterwards. */
export function release(factors: Factors): void {
  const workspace = factors.surrender();
  if (!workspace) return;
  const { byteLength } = workspace.floats;
  if (byteLength > MAX_SHARED_BYTES) ofPattern.set(factors.analysis.pattern, workspace);
  else if (byteLength > (shared?.floats.byteLength ?? 0)) shared = workspace;
}

/** Released storage, if there is any. It then belongs to the caller alone. */
export function takeSpare(pattern: SparsePattern): Workspace | undefined {
  const own = ofPattern.get(pattern);
  if (ofPattern.delete(pattern)) return own;
  const taken = shared;
  shared = undefined;
  return taken;
}

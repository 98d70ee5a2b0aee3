import { isLoadError } from "../src/core/load-error.ts";
import { isSandboxed } from "./start-worker.ts";

/** The end of a job whose worker failed. The next job gets a new one. */
export interface Crash {
  readonly kind: "crashed";
  /** A clause, such as "it stopped answering". */
  readonly reason: string;
  /** Whole sentences for the user: what happened, and what may help. */
  readonly message: string;
}

const NOT_LOADED =
  "The solver's code could not be loaded. Your work is kept: check the connection and solve again, or reload the page.";
const HOST_MUST_ALLOW = isSandboxed
  ? 'If that does not help, the page around this frame must add "allow-same-origin" to its sandbox.'
  : "If that does not help, the site's host must allow workers.";

export function crashOf(error: unknown, hasStarted: boolean): Crash {
  const reason = error instanceof Error ? error.message : String(error);
  if (isLoadError(error)) {
    const message = hasStarted ? NOT_LOADED : `${NOT_LOADED} ${HOST_MUST_ALLOW}`;
    return { kind: "crashed", reason, message };
  }
  const message = `The solver failed (${reason}), and has been replaced. Your work is kept: try again, or try a coarser mesh.`;
  return { kind: "crashed", reason, message };
}

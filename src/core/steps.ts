import { LoadError } from "./load-error.ts";

/** How far a stage of the work has come. */
export interface Progress {
  readonly kind: "progress";
  readonly stage: "mesh" | "order" | "assemble" | "factor" | "iterate" | "step";
  /** From 0 to 1. */
  readonly fraction: number;
  /** How many steps a flow has taken so far. */
  readonly steps?: number;
  /** Set when the work cannot go on before this has settled. */
  readonly waitsFor?: Promise<unknown>;
}

/**
 * Long work is a generator that yields every few milliseconds. Whoever drives it can report the
 * progress, let other events in, or stop it by not asking for more.
 */
export type Steps<Result, Event = Progress> = Generator<Event, Result, void>;

export function progress(stage: Progress["stage"], fraction: number): Progress {
  return { kind: "progress", stage, fraction };
}

/** A module that is fetched at its first use, so that the page loads only what its scenario needs. */
export function onDemand<Module>(load: () => Promise<Module>): () => Steps<Module> {
  let module: Module | undefined;
  async function fetchModule(): Promise<void> {
    try {
      module = await load();
    } catch (error) {
      throw new LoadError(error);
    }
  }
  return function* () {
    if (!module) yield { ...progress("mesh", 0), waitsFor: fetchModule() };
    if (!module) throw new Error("Work that loads a module must be run by `drive`");
    return module;
  };
}

/** Runs the work without a pause and ignores its events. */
export function runToEnd<Result>(steps: Steps<Result, unknown>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** The same work, with each of its events or pauses replaced. */
export function* mapEvents<Result, From, To>(
  steps: Steps<Result, From>,
  replace: (event: From) => To,
): Steps<Result, To> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield replace(step.value);
  }
}

/** The same work with its other events left out, for a solve that serves another. */
export function* onlyProgress<Result>(
  steps: Steps<Result, { readonly kind: string }>,
): Steps<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (step.value.kind === "progress") yield step.value as Progress;
  }
}

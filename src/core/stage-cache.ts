import type { Steps } from "./steps.ts";

/**
 * Remembers the last result of each stage, with a key made from what the stage read. A slider
 * step then reuses the mesh, the sparsity pattern and the ordering.
 */
export class StageCache {
  private readonly entries = new Map<string, { key: string; value: unknown }>();

  get<Value>(stage: string, key: string, build: () => Value): Value {
    if (!this.holds(stage, key)) this.entries.set(stage, { key, value: build() });
    return this.entries.get(stage)?.value as Value;
  }

  /** The same for a stage that takes long. Work that is stopped leaves nothing behind. */
  *getInSteps<Value>(stage: string, key: string, build: () => Steps<Value>): Steps<Value> {
    if (this.holds(stage, key)) return this.entries.get(stage)?.value as Value;
    const value = yield* build();
    this.entries.set(stage, { key, value });
    return value;
  }

  /** Drops a stale entry at once, so that its memory is free while the new one is built. */
  private holds(stage: string, key: string): boolean {
    if (this.entries.get(stage)?.key === key) return true;
    this.entries.delete(stage);
    return false;
  }
}

import type { Snapshot } from "../../src/core/events.ts";

/** Nodal values kept for one run: 64 MB. */
const MOST_VALUES = 8_000_000;
const MOST_SNAPSHOTS = 600;

/** Keeps a run's snapshots in bounded memory: when full it drops every second one. */
export class SnapshotReel {
  private kept: Snapshot[] = [];
  private latest: Snapshot | undefined;
  private seen = 0;
  private stride = 1;

  add(snapshot: Snapshot): void {
    this.latest = snapshot;
    if (this.seen++ % this.stride === 0) this.kept.push(snapshot);
    const capacity = Math.min(MOST_SNAPSHOTS, Math.max(2, MOST_VALUES / snapshot.values.length));
    if (this.kept.length <= capacity) return;
    this.kept = this.kept.filter((_, index) => index % 2 === 0);
    this.stride *= 2;
  }

  /** Evenly spaced, and always ending with the latest. */
  snapshots(): Snapshot[] {
    const { kept, latest } = this;
    return !latest || kept.at(-1) === latest ? [...kept] : [...kept, latest];
  }
}

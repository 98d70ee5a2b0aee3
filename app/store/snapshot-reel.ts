import type { Snapshot } from "../../src/problem/events.ts";

/** What is kept for one run. */
const MAX_BYTES = 64_000_000;
const MAX_SNAPSHOTS = 600;

/** The size of all typed arrays within plain data. */
function bytesOf(data: unknown): number {
  if (ArrayBuffer.isView(data)) return data.byteLength;
  if (typeof data !== "object" || data === null) return 0;
  return Object.values(data).reduce((sum: number, part) => sum + bytesOf(part), 0);
}

/** A space is shared by all frames, or else its mesh is among the moving parts. */
function sizeOf({ frame: { fields, movingParts } }: Snapshot): number {
  return bytesOf([fields, movingParts]);
}

/** Keeps a run's snapshots in bounded memory: when full it drops every second one. */
export class SnapshotReel {
  private kept: Snapshot[] = [];
  private bytes = 0;
  private latest: Snapshot | undefined;
  private seen = 0;
  private stride = 1;

  add(snapshot: Snapshot): void {
    this.latest = snapshot;
    if (this.seen++ % this.stride !== 0) return;
    this.kept.push(snapshot);
    this.bytes += sizeOf(snapshot);
    const isFull = this.kept.length > MAX_SNAPSHOTS || this.bytes > MAX_BYTES;
    if (!isFull || this.kept.length <= 2) return;
    this.kept = this.kept.filter((_, index) => index % 2 === 0);
    this.bytes = this.kept.reduce((sum, kept) => sum + sizeOf(kept), 0);
    this.stride *= 2;
  }

  /** Evenly spaced, and always ending with the latest. */
  snapshots(): Snapshot[] {
    const { kept, latest } = this;
    return !latest || kept.at(-1) === latest ? [...kept] : [...kept, latest];
  }
}

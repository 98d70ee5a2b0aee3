import { transfer } from "comlink";
import type { Snapshot, SolveEvent } from "../src/core/events.ts";
import type { Progress } from "../src/core/steps.ts";
import type { BackdropMessage, Update } from "./protocol.ts";

/** A job shorter than this sends no update of its own, so a slider never flickers. */
const FIRST_UPDATE_AFTER = 150;
const MILLISECONDS_PER_UPDATE = 80;

/** Gathers a job's events, and sends them in batches. */
export class Outbox {
  private backdrop: BackdropMessage | undefined;
  private progress: Progress | undefined;
  private snapshots: Snapshot[] = [];
  private dueAt = performance.now() + FIRST_UPDATE_AFTER;
  private lastDelivery: unknown;
  private readonly send: (update: Update<BackdropMessage>) => unknown;

  constructor(send: (update: Update<BackdropMessage>) => unknown) {
    this.send = send;
  }

  setBackdrop(backdrop: BackdropMessage): void {
    this.backdrop = backdrop;
  }

  add(event: SolveEvent): void {
    if (event.kind === "progress") this.progress = event;
    else if ("values" in event) this.snapshots.push(event);
    if (performance.now() < this.dueAt) return;
    const update = this.take();
    this.lastDelivery = this.send(transfer(update, buffersOf(update)));
    this.dueAt = performance.now() + MILLISECONDS_PER_UPDATE;
  }

  /** What is left. It waits for the updates before it, which travel on another channel. */
  async close(): Promise<Update<BackdropMessage>> {
    await this.lastDelivery;
    return this.take();
  }

  private take(): Update<BackdropMessage> {
    const { backdrop, progress, snapshots } = this;
    this.backdrop = undefined;
    this.snapshots = [];
    return { backdrop, progress, snapshots };
  }
}

export function buffersOf({ snapshots }: Update<BackdropMessage>): Transferable[] {
  return snapshots.map(({ values }) => values.buffer as ArrayBuffer);
}

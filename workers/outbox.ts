import { transfer } from "comlink";
import type { Space } from "../src/fem/space.ts";
import type { Residual, SolverEvent } from "../src/problem/events.ts";
import type { Frame } from "../src/problem/frame.ts";
import type { ContextMessage, FrameMessage, UpdateMessage } from "./protocol.ts";

/** A job shorter than this sends no update of its own, so a slider never flickers. */
const FIRST_UPDATE_AFTER = 150;
const MILLISECONDS_PER_UPDATE = 80;
/** The frames of a live run go out this much sooner, but never faster than the page draws them. */
const LIVE_HEAD_START = 45;

/** The parts of an update of which only the latest matters. */
type News = Pick<
  UpdateMessage,
  "meshContext" | "progress" | "preview" | "findings" | "isContinued"
>;

/** Gathers a job's events, and sends them in batches. */
export class Outbox {
  private news: News = {};
  private snapshots: UpdateMessage["snapshots"][number][] = [];
  private contextSpace: Space | undefined;
  private residuals: Residual[] = [];
  private dueAt = performance.now() + FIRST_UPDATE_AFTER;
  private lastDelivery: unknown;
  private undelivered = 0;
  private readonly send: (update: UpdateMessage) => unknown;
  private readonly isLive: boolean;

  constructor(send: (update: UpdateMessage) => unknown, isLive = false) {
    this.send = send;
    this.isLive = isLive;
  }

  /** Frames on this space need not carry it from now on. */
  postContext(meshContext: ContextMessage, space: Space): void {
    this.post({ meshContext });
    this.contextSpace = space;
  }

  packed(frame: Frame): FrameMessage {
    return frame.space === this.contextSpace ? { ...frame, space: undefined } : frame;
  }

  post(news: News): void {
    this.news = { ...this.news, ...news };
  }

  add(event: SolverEvent): void {
    if (event.kind === "progress") this.post({ progress: event });
    else if (event.kind === "residual") this.residuals.push(event);
    else this.snapshots.push({ ...event, frame: this.packed(event.frame) });
    if (!this.isDue()) return;
    const update = this.take();
    this.undelivered++;
    const delivery = Promise.resolve(this.send(transfer(update, buffersOf(update))));
    this.lastDelivery = delivery.finally(() => this.undelivered--);
    this.dueAt = performance.now() + MILLISECONDS_PER_UPDATE;
  }

  /** What is left. It waits for the updates before it, which travel on another channel. */
  async close(): Promise<UpdateMessage> {
    await this.lastDelivery;
    return { ...this.take(), preview: undefined };
  }

  private isDue(): boolean {
    if (!this.isLive || this.snapshots.length === 0) return performance.now() >= this.dueAt;
    return this.undelivered === 0 && performance.now() >= this.dueAt - LIVE_HEAD_START;
  }

  private take(): UpdateMessage {
    const update = { ...this.news, snapshots: this.snapshots, residuals: this.residuals };
    this.news = { progress: update.progress };
    this.snapshots = [];
    this.residuals = [];
    return update;
  }
}

/** Moving parts are copied and not handed over, since the solver may keep them for its result. */
export function buffersOf({ snapshots }: UpdateMessage): Transferable[] {
  const arrays = snapshots.flatMap(({ frame }) => Object.values(frame.fields));
  return [...new Set(arrays.map(({ buffer }) => buffer as ArrayBuffer))];
}

import { transfer } from "comlink";
import type { Residual, Snapshot, SolveEvent } from "../src/problem/events.ts";
import type { BackdropMessage, Update } from "./protocol.ts";

/** A job shorter than this sends no update of its own, so a slider never flickers. */
const FIRST_UPDATE_AFTER = 150;
const MILLISECONDS_PER_UPDATE = 80;
/** A flow is watched like a film, so its frames go out this much sooner, but never faster than the page draws them. */
const FLOW_HEAD_START = 45;

type Message = Update<BackdropMessage>;
/** The parts of an update of which only the latest matters. */
type News = Pick<Message, "backdrop" | "progress" | "preview" | "findings" | "isContinued">;

/** Gathers a job's events, and sends them in batches. */
export class Outbox {
  private news: News = {};
  private snapshots: Snapshot[] = [];
  private residuals: Residual[] = [];
  private dueAt = performance.now() + FIRST_UPDATE_AFTER;
  private lastDelivery: unknown;
  private undelivered = 0;
  private readonly send: (update: Message) => unknown;

  constructor(send: (update: Message) => unknown) {
    this.send = send;
  }

  post(news: News): void {
    this.news = { ...this.news, ...news };
  }

  add(event: SolveEvent): void {
    if (event.kind === "progress") this.post({ progress: event });
    else if (event.kind === "residual") this.residuals.push(event);
    else this.snapshots.push(event);
    if (!this.isDue()) return;
    const update = this.take();
    this.undelivered++;
    const delivery = Promise.resolve(this.send(transfer(update, buffersOf(update))));
    this.lastDelivery = delivery.finally(() => this.undelivered--);
    this.dueAt = performance.now() + MILLISECONDS_PER_UPDATE;
  }

  /** What is left. It waits for the updates before it, which travel on another channel. */
  async close(): Promise<Message> {
    await this.lastDelivery;
    return { ...this.take(), preview: undefined };
  }

  private isDue(): boolean {
    const hasFlow = this.snapshots[0]?.fields !== undefined;
    if (!hasFlow) return performance.now() >= this.dueAt;
    return this.undelivered === 0 && performance.now() >= this.dueAt - FLOW_HEAD_START;
  }

  private take(): Message {
    const update = { ...this.news, snapshots: this.snapshots, residuals: this.residuals };
    this.news = { progress: update.progress };
    this.snapshots = [];
    this.residuals = [];
    return update;
  }
}

/** A scene is copied and not handed over, since the solver may keep it for its result. */
export function buffersOf({ snapshots }: Message): Transferable[] {
  const arrays = snapshots.flatMap(({ values, fields = {} }) => [values, ...Object.values(fields)]);
  return [...new Set(arrays.map(({ buffer }) => buffer as ArrayBuffer))];
}

import type { Frame } from "../src/problem/frame.ts";
import { type Crash, crashOf } from "./crash.ts";
import type {
  MeshContextData,
  FrameMessage,
  Outcome,
  Request,
  Update,
  UpdateMessage,
} from "./protocol.ts";
import { SolverThread } from "./solver-thread.ts";

/** A job this young may finish although a newer one waits, so that a dragged slider shows pictures. */
const GRACE_MILLISECONDS = 120;
/** A job that has not stopped this long after being asked loses its worker. */
const PATIENCE_MILLISECONDS = 400;
/** A worker that holds the state to go on from is worth a longer wait, as when the page is busy. */
const LIVE_PATIENCE_MILLISECONDS = 5000;
/** A worker that dies of memory may say nothing. One that is silent this long counts as dead. */
const SILENCE_MILLISECONDS = 15_000;
const IDLE_MILLISECONDS = 20_000;

export type Ending = Outcome | Crash;

export interface JobListener {
  onUpdate(update: Update): void;
  /** `isLatest` is false if a newer request already waits. A job that was cut off never ends. */
  onEnd(lastUpdate: Update, ending: Ending, isLatest: boolean): void;
}

interface Ticket {
  readonly id: number;
  readonly request: Request;
  readonly listener: JobListener;
  startedAt: number;
  isCutOff: boolean;
}

/** A worker and its queue of one: the latest request wins. */
export class Lane {
  private thread: SolverThread | undefined;
  private running: Ticket | undefined;
  private waiting: Ticket | undefined;
  private meshContext: MeshContextData | undefined;
  private nextId = 0;
  private isResting = false;
  private stopTimer: ReturnType<typeof setTimeout> | undefined;
  private idleTimer: ReturnType<typeof setTimeout> | undefined;
  private silenceTimer: ReturnType<typeof setTimeout> | undefined;

  submit(request: Request, listener: JobListener): void {
    clearTimeout(this.idleTimer);
    this.idleTimer = undefined;
    this.waiting = { id: this.nextId++, request, listener, startedAt: 0, isCutOff: false };
    if (!this.running) {
      void this.runWaiting();
      return;
    }
    const age = performance.now() - this.running.startedAt;
    this.stopTimer ??= setTimeout(() => this.cutOff(), Math.max(0, GRACE_MILLISECONDS - age));
  }

  /** Drops all work. Nothing more is heard of it, and unless more comes the worker's memory is freed. */
  stop(): void {
    this.waiting = undefined;
    this.cutOff();
    this.idleTimer ??= setTimeout(() => this.thread?.terminate("it was idle"), IDLE_MILLISECONDS);
  }

  /** Pauses the running job, or lets it go on. */
  setResting(isResting: boolean): void {
    if (!this.running) return;
    this.isResting = isResting;
    this.thread?.setResting(isResting);
    if (this.thread?.hasLoaded) this.watchForSilence();
  }

  /** Also ends the worker. The next request starts a new one. */
  close(): void {
    this.stop();
    this.thread?.terminate("it was closed");
  }

  private cutOff(): void {
    const { running, thread } = this;
    if (!running || running.isCutOff) return;
    running.isCutOff = true;
    thread?.stop();
    clearTimeout(this.stopTimer);
    if (!thread?.hasLoaded) return;
    const holdsState = running.request.isLive && this.waiting?.request.mayContinue !== false;
    const patience = holdsState ? LIVE_PATIENCE_MILLISECONDS : PATIENCE_MILLISECONDS;
    this.stopTimer = setTimeout(() => thread.terminate("it did not stop"), patience);
  }

  private async runWaiting(): Promise<void> {
    while (this.waiting) {
      const ticket = this.waiting;
      this.waiting = undefined;
      this.running = ticket;
      this.isResting = false;
      ticket.startedAt = performance.now();
      const { update, ending } = await this.runOnThread(ticket);
      // The listener may submit again; that request then waits for this loop.
      if (!ticket.isCutOff) ticket.listener.onEnd(update, ending, !this.waiting);
      clearTimeout(this.silenceTimer);
      clearTimeout(this.stopTimer);
      this.stopTimer = undefined;
      this.running = undefined;
    }
  }

  private async runOnThread(ticket: Ticket): Promise<{ update: Update; ending: Ending }> {
    const { id, request } = ticket;
    const { meshContext } = this;
    const known = meshContext && { spaceKey: meshContext.spaceKey, windKey: meshContext.windKey };
    let thread: SolverThread | undefined;
    try {
      thread = this.livingThread();
      if (thread.hasLoaded) this.watchForSilence();
      const { update, outcome } = await thread.run({ ...request, id, known });
      const completed = this.completed(update);
      const ending =
        outcome.kind === "solved" ? { ...outcome, frame: this.unpacked(outcome.frame) } : outcome;
      return { update: completed, ending };
    } catch (error) {
      if (thread?.diedIdle && !ticket.isCutOff) return this.runOnThread(ticket);
      const crash = crashOf(error, thread?.hasLoaded ?? false);
      thread?.terminate(crash.reason);
      return { update: { snapshots: [], residuals: [] }, ending: crash };
    }
  }

  private livingThread(): SolverThread {
    if (!this.thread?.isAlive)
      this.thread = new SolverThread((jobId, update) => this.receive(jobId, update));
    return this.thread;
  }

  private receive(jobId: number, message: UpdateMessage): void {
    const { running, waiting } = this;
    if (running?.id !== jobId) return;
    this.watchForSilence();
    const update = this.completed(message);
    // The next job goes on from this run, which therefore stays alive under a dragged slider.
    const isOfUse = !waiting || waiting.request.mayContinue;
    if (!running.isCutOff && isOfUse) running.listener.onUpdate(update);
  }

  /** Fills in what the worker left out because it was known here. */
  private completed({ meshContext: message, ...update }: UpdateMessage): Update {
    const space = message?.space ?? this.meshContext?.space;
    const streamlines = message?.streamlines ?? this.meshContext?.streamlines;
    const meshContext = message && space && streamlines && { ...message, space, streamlines };
    this.meshContext = meshContext ?? this.meshContext;
    const snapshots = update.snapshots.map((snapshot) => ({
      ...snapshot,
      frame: this.unpacked(snapshot.frame),
    }));
    return { ...update, snapshots, ...(meshContext && { meshContext }) };
  }

  private unpacked({ space = this.meshContext?.space, ...frame }: FrameMessage): Frame {
    if (!space) throw new Error("A frame has come before its mesh context");
    return { ...frame, space };
  }

  private watchForSilence(): void {
    const { thread } = this;
    clearTimeout(this.silenceTimer);
    if (this.isResting) return;
    this.silenceTimer = setTimeout(
      () => thread?.terminate("it stopped answering"),
      SILENCE_MILLISECONDS,
    );
  }
}
